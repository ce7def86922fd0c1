title: Stop tracking a file, but keep it
chapter: Removing, renaming, ignoring
teaches: [--cached]
view: ls
setup: |
  write menu.txt Soup; write my-notes.txt 'Buy salt'; commit 'Start the menu'
  append my-notes.txt 'Call the plumber'
work: [Call the plumber]
steps:
  - say: >-
      "my-notes.txt" was committed by mistake. You want it out of git but still on your disk. Press {remove} and choose to stop tracking it.
    goals:
      - { text: Git no longer tracks my-notes.txt, lacks: { ":my-notes.txt": "" } }
      - { text: It is still on disk, has: { "disk:my-notes.txt": plumber } }
    keys: ["{remove}", s]
    then: >-
      It shows twice: your next commit deletes it from git (Staged), and the file on disk is now Untracked. In git rm --cached, cached is an old word for staged.
    solution: git rm --cached my-notes.txt
shortcut: git rm -f my-notes.txt
