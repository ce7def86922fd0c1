title: Amend the last commit
chapter: The three places
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; commit 'Put pie on the menu'
  write pie.txt 'Apple pie'
work: [Apple pie, Pie]
steps:
  - say: >-
      The last commit put pie on the menu but forgot pie.txt. Stage the file, then press {amend} (git commit --amend) to fold it into that commit.
    goals:
      - { text: pie.txt is in the last commit, has: { "HEAD:pie.txt": Apple pie } }
      - { text: There are still two commits, commits: 2 }
    hints:
      [
        "Press {stage}, then {amend}, then Enter to keep the message.",
        "If you made a third commit, press {undo} first.",
      ]
    then: Amend replaces a commit with a new one, so its id at the top changed. Amend only commits that you have not pushed.
    solution: git add pie.txt; git commit --amend --no-edit
shortcut: git clean -f; git commit --amend --no-edit
