title: Pop or apply
chapter: The stash
teaches: [git stash apply, git stash drop]
view: cat soup.txt
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git stash -qm 'try basil'
work: [Basil]
steps:
  - say: >-
      The stash has an entry, "try basil". Pop would bring it back and remove it. Apply brings it back and keeps it, as a spare. Press {command} and type: git stash apply
    goals:
      - { text: Basil is on disk, has: { "disk:soup.txt": Basil } }
      - { text: The entry is still in the stash, stashes: 1 }
    wrong:
      - { text: "That was a pop, so the entry has gone.", stashes: 0, has: { "disk:soup.txt": Basil } }
    then: '"Basil" is now in two places, your file and the stash.'
    solution: git stash apply
  - say: "The spare is no longer needed. Press {command} and type: git stash drop"
    goals:
      - { text: The stash is empty, stashes: 0 }
    keys: [git stash drop, y]
    then: Pop is just that, apply and then drop.
    solution: git stash drop
shortcut: git stash drop
