title: Fetch and pull
chapter: Remotes
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'; publish
  elsewhere 'write pie.txt "Apple pie"; commit "Add pie"'
  append menu.txt Salad
work: [Salad]
steps:
  - say: >-
      A remote is another copy of the repository; this one is called origin. It has a new commit, but git will not know until you ask. Press {command} and type: git fetch
    goals:
      - { text: origin/main has the new commit, has: { "origin/main:pie.txt": Apple pie } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: Fetch only updated origin/main, your record of the remote. The top line now says you are one behind. No file changed.
    solution: git fetch
  - say: "Pull is a fetch followed by a merge into your branch. Press {command} and type: git pull"
    guess:
      question: Where will your edit to menu.txt be after the pull?
      answer: unstaged
      because: A pull leaves your edits alone, and refuses if it would overwrite one.
    goals:
      - { text: pie.txt is on your disk, has: { "disk:pie.txt": Apple pie }, same: [main, origin/main] }
    hints: ["{fetch} and {pull} are the keys for the same commands."]
    then: You had no commits of your own, so main simply moved forward. That is a fast-forward.
    solution: git pull
shortcut: git fetch; git reset --hard origin/main
