title: Amend the last commit
chapter: The three places
teaches: [--amend, --no-edit]
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; commit 'Put pie on the menu'
  write pie.txt 'Apple pie'
work: [Apple pie]
steps:
  - say: >-
      The last commit, "Put pie on the menu", forgot pie.txt. Stage the file, then press {amend} and Enter to fold it into that commit. Watch the commit's id.
    goals:
      - { text: pie.txt is in the last commit, has: { "HEAD:pie.txt": Apple pie } }
      - { text: There are still two commits, commits: 2 }
    wrong:
      - { text: That made a third commit and left the second as it was., commits: 3 }
    keys: ["{stage}", "{amend}", Enter]
    then: The id changed, because git commit --amend replaces a commit with a new one. Typed, it takes --no-edit to keep the message. Amend only commits that you have not shared.
    solution: |
      git add pie.txt
      git commit --amend --no-edit
shortcut: git clean -f; git commit --amend --no-edit
