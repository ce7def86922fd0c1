title: How git notices a rename
chapter: Removing, renaming, ignoring
view: diff
setup: |
  write soup.txt Tomatoes Basil Cream Salt; commit 'Add soup'
  mv soup.txt tomato-soup.txt
work: [Basil]
steps:
  - say: >-
      soup.txt was renamed outside git, which sees one file deleted and another one new. Stage both with {stageAll} and watch the rows.
    goals:
      - { text: Both halves are staged, has: { ":tomato-soup.txt": Basil }, lacks: { ":soup.txt": "" } }
    hints: ["{stageAll} stages every row."]
    then: Git does not record renames. It pairs a deleted file with a similar new one, and can do so only once both are staged.
    solution: git add -A
  - say: >-
      git mv renames a file and stages both halves in one step. Press {move}, clear the name with Ctrl-U, and type starter.txt.
    goals:
      - {
          text: The file is staged as starter.txt,
          has: { ":starter.txt": Basil },
          lacks: { ":tomato-soup.txt": "" },
        }
    hints: ["Or press {command} and type: git mv tomato-soup.txt starter.txt"]
    then: It is still one rename, from soup.txt. Git compares only the last commit with the staging area.
    solution: git mv tomato-soup.txt starter.txt
shortcut: git clean -f; git add -A
