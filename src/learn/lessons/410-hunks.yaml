title: Stage one hunk
chapter: Part of a file
view: diff
setup: |
  write soup.txt Tomatos Onion Garlic Carrot Celery Stock Basil Salt Pepper Oil; commit 'Add soup'
  replace soup.txt Tomatos Tomatoes; append soup.txt 'Chilli (untested)'
work: [Tomatoes, Chilli]
steps:
  - say: >-
      soup.txt has two separate changes, called hunks: the spelling of "Tomatoes", and an experiment with "Chilli". Press {open} to go into the diff, and stage only the first with {stage}.
    goals:
      - { text: The spelling fix is staged, has: { ":soup.txt": Tomatoes } }
      - { text: The Chilli line is not, lacks: { ":soup.txt": Chilli } }
    wrong:
      - { text: That staged the Chilli hunk., has: { ":soup.txt": Chilli } }
    hints: ["In the diff, {down} and {up} move between hunks, and {back} goes back out."]
    keys: ["{open}", "{stage}"]
    then: The staging area now holds a version that was never on disk, with "Tomatoes" but without "Chilli".
    thenView: versions
    solution: printf '%s\n' y n | git add -p
shortcut: replace soup.txt 'Chilli.*' ''; git add soup.txt
