title: Stage one hunk
chapter: Part of a file
view: diff
setup: |
  write soup.txt 'Tomatos' 'Onion' 'Garlic' 'Carrot' 'Celery' 'Stock' 'Basil' 'Salt' 'Pepper' 'Oil'; commit 'Add soup'
  replace soup.txt Tomatos Tomatoes; append soup.txt 'Chilli (untested)'
work: [Chilli]
steps:
  - say: >-
      soup.txt has two separate changes, called hunks: a spelling fix and an experiment. Press {open} to go into the diff, and stage only the first with {stage}.
    goals:
      - { text: The spelling fix is staged, has: { ":soup.txt": Tomatoes } }
      - { text: The Chilli line is not, lacks: { ":soup.txt": Chilli } }
    hints: ["In the diff, {down} and {up} move between hunks, and {back} goes back out."]
    then: The staging area now holds a version of the file that was never on disk. In a shell, this is git add -p.
    solution: printf 'y\nn\n' | git add -p
shortcut: replace soup.txt 'Chilli.*' ''; git add soup.txt
