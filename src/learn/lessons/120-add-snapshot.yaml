title: Add takes a snapshot
chapter: The three places
view: versions
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil
work: [Basil]
steps:
  - say: >-
      Git already tracks soup.txt, and your file has a new line, "Basil". You do not add a file once: you add each version of it. Stage this one with {stage}.
    goals:
      - { text: Basil is staged, has: { ":soup.txt": Basil } }
    keys: ["{stage}"]
    then: git add copied the file as it was at that moment. Next, the lesson edits the file again.
    solution: git add soup.txt
  - edit: append soup.txt Cream
    cursor: soup.txt
    say: >-
      "Cream" has just been added to your file. The staged copy did not follow, so soup.txt is in Unstaged too. Stage it again.
    goals:
      - { text: Cream is staged as well, has: { ":soup.txt": Cream } }
    hints: ["{left} and {right} move between the cells of a row. On the left one, press {stage}."]
    keys: ["{stage}"]
    then: The new snapshot replaced the old one. After every edit that you want to commit, add again.
    solution: git add soup.txt
shortcut: git reset --hard
