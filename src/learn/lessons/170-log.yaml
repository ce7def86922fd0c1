title: Read git log
chapter: The three places
teaches: [git log, --oneline, -m, -a, -am]
view: git log
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; git add menu.txt
work: [Pie]
steps:
  - say: >-
      git log lists the commits, each with its id, author, date and message. "HEAD" marks the one that you are on. Add another, with -m for its message. Press {command} and type: git commit -m 'Add pie'
    goals:
      - { text: Pie is in a second commit, commits: 2, has: { "HEAD:menu.txt": Pie } }
    then: The newest commit comes first, and "HEAD" has moved to it. The id names that commit for good, and its first seven characters are enough.
    solution: git commit -m 'Add pie'
  - edit: append menu.txt Salad
    view: git log --oneline
    guess:
      question: --oneline gives each commit one line. HEAD~ means one commit before "HEAD", and HEAD~2 two before. After one more commit, which will HEAD~2 be?
      choices: [Start the menu, Add pie, The new commit]
      answer: Start the menu
      because: Count down from HEAD.
    say: >-
      menu.txt has another edit. With -a, a commit first stages every edit to a tracked file. Press {command} and type: git commit -am 'Add salad'
    goals:
      - { text: Salad is in a third commit, commits: 3, has: { "HEAD:menu.txt": Salad } }
    then: Now "Add pie" is HEAD~ and "Start the menu" is HEAD~2. On the board, {commits} walks through the same list and shows what each commit changed.
    solution: git commit -am 'Add salad'
shortcut: git reset --hard
