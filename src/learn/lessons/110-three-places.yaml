title: The three places
chapter: The three places
view: versions
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'
work: [Apple pie]
steps:
  - say: >-
      A file can be in three places: on disk, in the staging area, and in a commit. pie.txt is only on disk, so git calls it untracked. Press {stage} to stage it.
    goals:
      - { text: pie.txt is in the staging area, has: { ":pie.txt": Apple pie } }
    hints:
      ["The cursor is already on pie.txt: press {stage}.", "Or press {command} and type: git add pie.txt"]
    then: The line under the board shows the git command that the key ran. The file is still on disk, and the staging area now has a copy.
    solution: git add pie.txt
  - say: >-
      A commit keeps what is staged for good. Press {commit}, type a short message such as "Add pie", and press Enter.
    goals:
      - { text: pie.txt is in a commit, has: { "HEAD:pie.txt": Apple pie } }
    hints: ["Press {commit}, type anything, then Enter."]
    then: The board is empty. It shows only differences, and all three places now hold the same pie.txt.
    solution: git commit -m 'Add pie'
shortcut: git clean -f
