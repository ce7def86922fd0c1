title: The three places
chapter: The three places
teaches: [git add, git commit]
view: versions
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'
work: [Apple pie]
steps:
  - say: >-
      A file can be in three places: the last commit, the staging area, and your disk. Below, "Apple pie" is only in your file, so git calls pie.txt untracked. Press {stage} to stage it.
    goals:
      - { text: pie.txt is in the staging area, has: { ":pie.txt": Apple pie } }
    hints: ["The cursor is already on pie.txt: press {stage}."]
    keys: ["{stage}"]
    then: The file is still on disk, and the staging area now has a copy. At the bottom is the git command that the key ran, "git add pie.txt".
    solution: git add pie.txt
  - say: >-
      A commit keeps what is staged for good. Press {commit} (git commit), type a few words about the change, and press Enter.
    goals:
      - { text: pie.txt is in a commit, has: { "HEAD:pie.txt": Apple pie } }
    keys: ["{commit}", Add pie, Enter]
    then: Your commit is at the top of the list. The columns are empty because they show only differences, and all three places now hold the same pie.txt.
    thenView: commits
    solution: git commit -m 'Add pie'
shortcut: git clean -f
