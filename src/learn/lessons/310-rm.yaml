title: Remove a file
chapter: Removing, renaming, ignoring
teaches: [git rm]
view: ls
setup: |
  write menu.txt Soup; write old-menu.txt Gruel; commit 'Add menus'
  append menu.txt Pie
work: [Pie]
steps:
  - guess:
      question: '"old-menu.txt" is on disk, as ls shows below, but has no changes and so is in no column. Where will it appear once git rm has removed it?'
      answer: staged
      because: A deletion is a change too.
    say: "You no longer need that file. Press {command} and type: git rm old-menu.txt"
    goals:
      - { text: old-menu.txt is off the disk, lacks: { "disk:old-menu.txt": "" } }
      - { text: Its deletion is staged, lacks: { ":old-menu.txt": "" } }
    then: git rm is rm and git add in one, and D stands for deleted. The older commits still have the file.
    solution: git rm old-menu.txt
shortcut: git rm -f old-menu.txt menu.txt
