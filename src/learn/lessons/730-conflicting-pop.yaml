title: When a pop conflicts
chapter: Conflicts
view: commits
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  write price.txt 'Soup 6'; git stash -qm 'price 6'
  write price.txt 'Soup 5'; commit 'Raise the price to 5'
work: [Soup 6]
steps:
  - say: You stashed "price 6", and then changed the same line in the commit "Raise the price to 5". Pop the stash with {pop}.
    goals:
      - { text: price.txt has a conflict, places: { price.txt: conflicted } }
    keys: ["{pop}"]
    then: Git could not choose, so it wrote both "Soup 5" and "Soup 6" into the file. It also kept the stash entry, so nothing is lost.
    thenView: cat price.txt
    solution: git stash pop
  - view: conflict
    cursor: price.txt
    say: You want the stashed "Soup 6", which git calls theirs. Take it with t, and answer y to stage the file.
    goals:
      - {
          text: The conflict is resolved to 6,
          has: { ":price.txt": Soup 6 },
          lacks: { ":price.txt": Soup 5 },
        }
    wrong:
      - {
          text: That kept the price at 5.,
          has: { "disk:price.txt": Soup 5 },
          lacks: { "disk:price.txt": "<<<" },
        }
    keys: [t, y]
    then: A pop has nothing to continue. But "price 6" is still in the stash, since git never drops an entry after a conflict.
    thenView: commits
    solution: |
      write price.txt 'Soup 6'
      git add price.txt
  - cursor: stash
    say: The cursor is on "price 6". Drop it with {discard}, and answer y.
    goals:
      - { text: The entry is dropped, stashes: 0 }
    keys: ["{discard}", y]
    then: After a pop that conflicts, the steps are to resolve, stage and drop.
    solution: git stash drop
shortcut: git stash drop
