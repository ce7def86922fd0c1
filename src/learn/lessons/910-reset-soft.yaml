title: Soft reset
chapter: Changing history
teaches: [git reset, --soft]
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; commit 'oops'
work: [Pie]
steps:
  - guess:
      question: The commit "oops" was made too early. A reset moves your branch to another commit, and --soft moves nothing else. Where will that commit's change go?
      answer: staged
      because: The staging area keeps what it had.
    say: "Move main back by one. Press {command} and type: git reset --soft HEAD~"
    goals:
      - { text: The commit is taken back, commits: 1 }
      - { text: Its change is staged, places: { menu.txt: staged } }
    wrong:
      - { text: Without --soft the change was unstaged too., commits: 1, places: { menu.txt: unstaged } }
    then: main is on "Start the menu", and you are back at the moment just before git commit.
    solution: git reset --soft HEAD~
shortcut: git reset --hard HEAD~
