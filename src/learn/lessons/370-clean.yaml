title: Clean out untracked files
chapter: Removing, renaming, ignoring
teaches: [git clean, -f, -n]
view: ls
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'; write scrap1.tmp x; write scrap2.tmp x
work: [Apple pie]
steps:
  - guess:
      question: The two scraps can go, but "pie.txt" is real work. If you tidied up with git clean -f right now, where would pie.txt go?
      answer: discarded
      because: Clean takes every untracked file.
    say: >-
      Stage pie.txt to protect it. Then press {command} and type: git clean -f
    goals:
      - { text: Both scraps are gone, lacks: { "disk:scrap1.tmp": "", "disk:scrap2.tmp": "" } }
      - { text: pie.txt is still on disk, has: { "disk:pie.txt": Apple pie } }
    hints: ["Press {stage} on pie.txt first. The preview then shows arrows only on the scraps."]
    keys: ["{stage}", git clean -f, y]
    then: In a shell, always run git clean -n first. It lists what would be deleted, and deletes nothing.
    solution: |
      git add pie.txt
      git clean -f
shortcut: git clean -f
