title: Discard a change
chapter: Taking things back
view: versions
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git add soup.txt; append soup.txt Toothpaste
work: [Basil]
steps:
  - guess:
      question: '"Basil" is staged and good. "Toothpaste" was added later and must go. git restore soup.txt discards it. Where will Basil be then?'
      answer: staged
      because: Restore copies from the staging area, and leaves that as it is.
    say: On the Unstaged cell, press {discard} and answer y. To discard is to delete, and git keeps no copy.
    goals:
      - { text: Toothpaste is gone, lacks: { "disk:soup.txt": Toothpaste } }
      - { text: Basil is still staged, has: { ":soup.txt": Basil } }
    wrong:
      - { text: That staged Toothpaste., has: { ":soup.txt": Toothpaste } }
    keys: ["{discard}", y]
    then: Your file matches the staging area again. {undo} would bring Toothpaste back, but only because this app saved a copy first. Git alone could not.
    solution: git restore soup.txt
shortcut: git reset --hard
