title: Soft reset
chapter: Changing history
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; commit 'oops'
work: [Pie]
steps:
  - say: >-
      The last commit, "oops", was made too early. Reset moves your branch to another commit, and HEAD~ means one back. Press {command} and type: git reset --soft HEAD~
    guess:
      question: Where will that commit's change to menu.txt go?
      answer: staged
      because: --soft moves only the branch. The staging area keeps what it had.
    goals:
      - { text: The commit is taken back, commits: 1 }
      - { text: Its change is staged, places: { menu.txt: staged } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: You are back at the moment just before git commit.
    solution: git reset --soft HEAD~
shortcut: git reset --hard HEAD~
