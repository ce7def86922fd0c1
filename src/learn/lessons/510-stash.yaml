title: Put work aside
chapter: The stash
view: diff
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil
work: [Basil]
steps:
  - say: >-
      Stage and stash sound alike, but are opposites. Staging gets a change ready to commit. Stashing takes it off your disk and puts it on a shelf for later. Press {stash}.
    goals:
      - { text: The change is in the stash, has: { "stash:soup.txt": Basil } }
      - { text: soup.txt is as it was committed, places: { soup.txt: none } }
    hints: ["Press {stash}, or type: git stash"]
    then: Your files are clean, so you could now switch branches or fix something urgent.
    solution: git stash
  - say: Take the change off the shelf again with {pop} (git stash pop).
    goals:
      - { text: Basil is back on disk, has: { "disk:soup.txt": Basil } }
      - { text: The stash is empty, stashes: 0 }
    hints: ["Press {pop}."]
    then: The change is back where it was, still in no commit.
    solution: git stash pop
shortcut: git restore soup.txt
