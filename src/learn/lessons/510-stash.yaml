title: Put work aside
chapter: The stash
teaches: [git stash, git stash pop]
view: cat soup.txt
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil
work: [Basil]
steps:
  - say: >-
      Stage and stash sound alike, but are opposites. Staging gets a change ready to commit. Stashing takes it off your disk and puts it on a shelf for later. Press {stash}, and watch "Basil".
    goals:
      - { text: The change is in the stash, has: { "stash:soup.txt": Basil } }
      - { text: soup.txt is as it was committed, places: { soup.txt: none } }
    keys: ["{stash}"]
    then: Your file is back to "Tomatoes", and the stash has one entry. You could now fix something urgent without mixing the two.
    solution: git stash
  - say: Take the change off the shelf again with {pop} (git stash pop).
    goals:
      - { text: Basil is back on disk, has: { "disk:soup.txt": Basil } }
      - { text: The stash is empty, stashes: 0 }
    keys: ["{pop}"]
    then: '"Basil" is back where it was, still in no commit.'
    solution: git stash pop
shortcut: git restore soup.txt
