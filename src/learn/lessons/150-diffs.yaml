title: What each diff compares
chapter: The three places
teaches: [git diff, --staged]
view: diff
setup: |
  write cake.txt 'Bake for 20 minutes'; write tart.txt 'Bake for 20 minutes'; commit 'Add baking times'
  write cake.txt 'Bake for 300 minutes'; write tart.txt 'Bake for 25 minutes'; git add .
  write cake.txt 'Bake for 30 minutes'; write tart.txt 'Bake for 250 minutes'
work: [30 minutes, 25 minutes]
steps:
  - say: >-
      An Unstaged cell compares the "staging area" with "your file" (git diff). A Staged cell compares the last commit with the staging area (git diff --staged). Read all four with {down} {up} {left} {right}, then stage only the edit that fixes a silly time.
    goals:
      - { text: No silly baking time is staged, has: { ":cake.txt": 30 minutes, ":tart.txt": 25 minutes } }
    wrong:
      - text: Staging tart.txt replaced the good 25 minutes in the staging area with 250.
        has: { ":tart.txt": 250 minutes }
    hints:
      - A line with - is the old side and one with + the new. The title names both sides.
      - cake.txt goes from 300 to 30 minutes. Stage its Unstaged cell with {stage}.
    keys: ["{stage}"]
    then: Plain git diff never looks at the last commit. That is why a change vanishes from it once you stage it.
    solution: git add cake.txt
shortcut: git add .
