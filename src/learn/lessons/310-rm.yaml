title: Remove a file
chapter: Removing, renaming, ignoring
view: diff
setup: |
  write menu.txt Soup; write old-menu.txt Gruel; commit 'Add menus'
  append menu.txt Pie
work: [Pie]
steps:
  - say: >-
      old-menu.txt is no longer needed. It has no changes, so it is not on the board. Press {command} and type: git rm old-menu.txt
    guess:
      question: Where will old-menu.txt appear after git rm?
      answer: staged
      because: A deletion is a change too, and git rm stages it.
    goals:
      - { text: old-menu.txt is off the disk, lacks: { "disk:old-menu.txt": "" } }
      - { text: Its deletion is staged, lacks: { ":old-menu.txt": "" } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: git rm is rm and git add in one. The file's old content stays in history.
    solution: git rm old-menu.txt
shortcut: git rm -f old-menu.txt menu.txt
