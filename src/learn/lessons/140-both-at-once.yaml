title: Staged and unstaged at once
chapter: The three places
view: versions
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git add soup.txt; append soup.txt 'Chilli (untested)'
work: [Chilli]
steps:
  - say: >-
      soup.txt is in two columns because it has two changes: Basil was staged, and Chilli was added afterwards. Commit now with {commit}, without staging anything more.
    guess:
      question: If you commit now, where will the Chilli line be afterwards?
      answer: unstaged
      because: A commit takes only what is staged.
    goals:
      - {
          text: The commit has Basil but no Chilli,
          has: { "HEAD:soup.txt": Basil },
          lacks: { "HEAD:soup.txt": Chilli },
        }
      - { text: Chilli is still unstaged, places: { soup.txt: unstaged } }
    hints: ["Press {commit}, type a message, then Enter.", "If you staged Chilli by mistake, press {undo}."]
    then: The columns list changes, not files. One change went into the commit, and the other stayed where it was.
    solution: git commit -m 'Add basil'
shortcut: git restore soup.txt; git commit -m 'Add basil'
