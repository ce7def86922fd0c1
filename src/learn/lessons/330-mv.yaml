title: How git notices a rename
chapter: Removing, renaming, ignoring
teaches: [git mv]
view: git status --short
setup: |
  write soup.txt Tomatoes Basil Cream Salt Pepper Onion; commit 'Add soup'
  mv soup.txt tomato-soup.txt; append tomato-soup.txt Oil
work: [Oil]
steps:
  - say: >-
      "soup.txt" was renamed and edited outside git, which sees one file deleted and another one new. Stage both with {stageAll}, and watch the rows.
    goals:
      - { text: Both halves are staged, has: { ":tomato-soup.txt": Basil }, lacks: { ":soup.txt": "" } }
    keys: ["{stageAll}"]
    then: R stands for renamed. Git does not record renames. It pairs a deleted file with a similar new one, and can do so only once both are staged.
    solution: git add -A
  - say: >-
      git mv renames a file and stages both halves in one step. Press {move}, clear the name with Ctrl-U, type starter.txt and press Enter.
    goals:
      - text: The file is staged as starter.txt
        has: { ":starter.txt": Basil }
        lacks: { ":tomato-soup.txt": "" }
    keys: ["{move}", Ctrl-U, starter.txt, Enter]
    then: It is still one rename, "soup.txt -> starter.txt". Git compares only the last commit with the staging area.
    solution: git mv tomato-soup.txt starter.txt
shortcut: git clean -f; git add -A
