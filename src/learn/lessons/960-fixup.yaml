title: Fix an earlier commit
chapter: Changing history
teaches: [--fixup, -i, --autosquash]
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Aple pie'; commit 'Add pie'
  write tea.txt 'Mint tea'; commit 'Add tea'
  write pie.txt 'Apple pie'; git add pie.txt
work: [Apple pie, Mint tea]
steps:
  - say: >-
      The staged typo fix belongs in "Add pie", but an amend reaches only "Add tea". Press {commits}, which finds the commit that wrote that line, then {amend} and y to fold the fix into it.
    goals:
      - { text: Add pie has the fix, commits: 3, has: { "HEAD~:pie.txt": Apple pie } }
    wrong:
      - { text: That amended the last commit instead., commits: 3, has: { "HEAD:pie.txt": Apple pie } }
    keys: ["{commits}", "{amend}", y]
    then: '"Add pie" has a new id, and so has "Add tea", which was replayed on top of it. Do this only to commits that you have not pushed.'
    solution: |
      git commit --fixup=HEAD~
      git rebase -i --autosquash HEAD~3
  - edit: append pie.txt Cinnamon; git add pie.txt
    say: >-
      Plain git takes two commands. Here is another fix for "Add pie", which is HEAD~. First commit it with a label. Press {command} and type: git commit --fixup=HEAD~
    goals:
      - { text: The fix is in a commit, has: { "HEAD:pie.txt": Cinnamon } }
    then: The message "fixup! Add pie" tells a rebase where this commit belongs.
    solution: git commit --fixup=HEAD~
  - say: >-
      Now replay the last three commits. With -i, git shows its plan in your editor, where you would just save; this lesson does that for you. Press {command} and type: git rebase -i --autosquash HEAD~3
    goals:
      - { text: Add pie has the Cinnamon, commits: 3, has: { "HEAD~:pie.txt": Cinnamon } }
    then: The fixup has gone into "Add pie", and history reads as if you had got it right the first time.
    solution: git rebase -i --autosquash HEAD~3
shortcut: git reset --hard
