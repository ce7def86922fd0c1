title: Add takes a snapshot
chapter: The three places
view: versions
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil
work: [Basil]
steps:
  - say: >-
      Git already tracks soup.txt, and a line was added to it: Basil. Add is not something you do once for a file: you do it for each version. Stage this one with {stage}.
    goals:
      - { text: Basil is staged, has: { ":soup.txt": Basil } }
    hints: ["Press {stage}."]
    then: git add copied the file as it was at that moment. Next, the lesson edits the file again.
    solution: git add soup.txt
  - edit: append soup.txt Cream
    say: >-
      Cream has just been added on disk. The staged copy did not follow, so the file is in Unstaged too. Press {left} to go to that cell, and stage it again.
    goals:
      - { text: Cream is staged as well, has: { ":soup.txt": Cream } }
    hints: ["{left} and {right} move between the cells of a row. Go left, then press {stage}."]
    then: The new snapshot replaced the old one. After every edit that you want to commit, add again.
    solution: git add soup.txt
shortcut: git reset --hard
