title: When a pop conflicts
chapter: Conflicts
view: diff
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  write price.txt 'Soup 6'; git stash -qm 'price 6'
  write price.txt 'Soup 5'; commit 'Raise the price to 5'
work: [Soup 6]
steps:
  - say: You stashed a price of 6, and since then the same line was committed as 5. Pop the stash with {pop}.
    goals:
      - { text: price.txt has a conflict, places: { price.txt: conflicted } }
    hints: ["Press {pop}."]
    then: Git could not choose, so it wrote both versions into the file. It kept the stash entry, so nothing is lost.
    solution: git stash pop || true
  - say: You want the stashed price. On price.txt press {open}, take theirs and agree to stage it. Then move to the stash entry and drop it with {discard}.
    goals:
      - { text: The conflict is resolved to 6, has: { ":price.txt": Soup 6 }, lacks: { ":price.txt": "<<<" } }
      - { text: The entry is dropped, stashes: 0 }
    hints: ["The keys are {open}, t, y, {down}, {discard}, y."]
    then: After a conflict, git never drops the entry for you. Drop it yourself, once you are sure.
    solution: git restore --theirs price.txt; git add price.txt; git stash drop
shortcut: git stash drop
