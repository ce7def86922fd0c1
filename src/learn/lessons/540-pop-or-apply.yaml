title: Pop or apply
chapter: The stash
view: diff
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git stash -qm 'try basil'
work: [Basil]
steps:
  - say: >-
      pop brings a change back and removes its entry. apply brings it back and keeps the entry, as a spare. Press {command} and type: git stash apply
    goals:
      - { text: Basil is on disk, has: { "disk:soup.txt": Basil } }
      - { text: The entry is still in the stash, stashes: 1 }
    hints: ["If you popped it, press {undo} and try again."]
    then: The change is now in two places. You could apply it on another branch too.
    solution: git stash apply
  - say: "The spare is no longer needed. Press {command} and type: git stash drop"
    goals:
      - { text: The stash is empty, stashes: 0 }
    hints: ["It asks first, because a dropped entry is hard to find again. Answer y."]
    then: Pop is just that, apply and then drop.
    solution: git stash drop
shortcut: git stash drop
