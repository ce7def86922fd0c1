title: Read git status
chapter: The three places
teaches: [git status, --short]
view: git status
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil
work: [Basil]
steps:
  - say: >-
      git status is the board in words. "Changes not staged for commit" is the Unstaged column, and git suggests what to do next. A typed command is previewed by one Enter and run by a second. Press {command} and type: git add soup.txt
    goals:
      - { text: soup.txt is staged, has: { ":soup.txt": Basil } }
    then: soup.txt is now under "Changes to be committed", which is git's name for the Staged column.
    solution: git add soup.txt
  - edit: append soup.txt Cream; write pie.txt 'Apple pie'
    view: git status --short
    guess:
      question: git status --short gives each file two letters, the left for the staging area and the right for your file. "??" is untracked. What does "MM" say of soup.txt?
      choices: [It is all staged, It is staged and changed again, It has two copies]
      answer: It is staged and changed again
      because: M is modified.
    say: >-
      Stage everything, and watch the letters. A dot stands for this whole folder. Press {command} and type: git add .
    goals:
      - { text: Everything is staged, places: { soup.txt: staged, pie.txt: staged } }
    then: Only left letters remain, A for added and M for modified. In a shell, run git status whenever you are unsure, since it never changes your work.
    solution: git add .
shortcut: git restore soup.txt
