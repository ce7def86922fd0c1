title: What each diff compares
chapter: The three places
view: diff
setup: |
  write cake.txt 'Bake for 20 minutes'; write tart.txt 'Bake for 20 minutes'; commit 'Add baking times'
  write cake.txt 'Bake for 300 minutes'; write tart.txt 'Bake for 25 minutes'; git add .
  write cake.txt 'Bake for 30 minutes'; write tart.txt 'Bake for 250 minutes'
work: [30 minutes, 25 minutes]
steps:
  - say: >-
      Unstaged compares the staging area with your file (git diff). Staged compares the last commit with the staging area (git diff --staged). Read each with {open}, leave with {back}, and stage only the edit that fixes a silly time.
    goals:
      - { text: No silly baking time is staged, has: { ":cake.txt": 30 minutes, ":tart.txt": 25 minutes } }
    hints:
      [
        "A line with - is the old side and one with + the new. The title names both sides.",
        "cake.txt goes from 300 to 30 minutes. Stage its Unstaged cell with {stage}.",
      ]
    then: Plain git diff never looks at the last commit. That is why a change vanishes from it once you stage it.
    solution: git add cake.txt
shortcut: git add .
