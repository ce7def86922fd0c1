title: Staged and unstaged at once
chapter: The three places
view: versions
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Basil; git add soup.txt; append soup.txt 'Chilli (untested)'
work: [Basil, Chilli]
steps:
  - guess:
      question: soup.txt has two changes. "Basil" was staged, and "Chilli" was added afterwards. If you commit now, where will Chilli be?
      answer: unstaged
      because: A commit takes only what is staged.
    say: Commit now with {commit}, without staging anything more, and watch the last commit's column below.
    goals:
      - { text: The last commit has Basil, has: { "HEAD:soup.txt": Basil } }
      - { text: Chilli is still unstaged, has: { "disk:soup.txt": Chilli }, lacks: { ":soup.txt": Chilli } }
    wrong:
      - { text: That staged the untested Chilli too., has: { ":soup.txt": Chilli } }
    keys: ["{commit}", Add basil, Enter]
    then: The columns list changes, not files. "Basil" went into the commit, and "Chilli" stayed where it was.
    solution: git commit -m 'Add basil'
shortcut: git restore soup.txt; git commit -m 'Add basil'
