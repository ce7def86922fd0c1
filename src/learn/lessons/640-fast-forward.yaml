title: Merge by fast-forward
chapter: Branches
teaches: [git merge, git branch, -d]
view: git log --oneline --graph --all; ls
setup: |
  write menu.txt Soup; commit 'Start the menu'
  git switch -qc winter; write stew.txt Stew; commit 'Add stew'; write tea.txt Tea; commit 'Add tea'
  git switch -q main
work: [Stew]
steps:
  - guess:
      question: A merge brings another branch's commits into yours. "winter" is two commits ahead of "main", in a straight line. How many new commits will merging it make?
      choices: [None, One, Two]
      answer: None
      because: main has nothing that winter lacks.
    say: "You are on main, the branch that is to change. Press {command} and type: git merge winter"
    goals:
      - { text: main is on the same commit as winter, same: [main, winter], has: { "main:tea.txt": Tea } }
    wrong:
      - { text: "You have left main, and a merge changes only the branch that you are on.", branch: winter }
    then: The name main slid up to "Add tea", and its files arrived on your disk. That is a fast-forward.
    solution: git merge winter
  - say: >-
      "winter" has done its job. Deleting a branch deletes only the name, and -d refuses unless its commits are merged. Press {command} and type: git branch -d winter
    goals:
      - { text: The name winter is gone, lacks: { "winter:menu.txt": "" } }
    then: '"Add stew" and "Add tea" are still there, because main has them.'
    solution: git branch -d winter
shortcut: git branch -D winter
