title: Discard a change
chapter: Taking things back
view: diff
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git add soup.txt; append soup.txt Toothpaste
work: [Basil]
steps:
  - say: >-
      Basil is staged and good. Toothpaste was added later and must go. On the Unstaged cell, press {discard} and answer y. Discard means delete: git keeps no copy.
    guess:
      question: After git restore soup.txt, where will the Basil line be?
      answer: staged
      because: Restore copies from the staging area, and leaves it as it is.
    goals:
      - { text: Toothpaste is gone, lacks: { "disk:soup.txt": Toothpaste } }
      - { text: Basil is still staged, has: { ":soup.txt": Basil } }
    hints: ["The left cell is the unstaged change. Press {discard}, then y."]
    then: Here {undo} would bring it back, because this app saves a copy first. After plain git restore in a shell, it is gone for good.
    solution: git restore soup.txt
shortcut: git reset --hard
