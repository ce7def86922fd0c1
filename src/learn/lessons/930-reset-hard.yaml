title: Hard reset
chapter: Changing history
view: commits
setup: |
  write menu.txt Soup; write pie.txt Apples; commit 'Start the menu'
  append menu.txt 'Boiled socks'; commit 'Add socks'
  append pie.txt Cinnamon
work: [Cinnamon]
steps:
  - say: >-
      The last commit is rubbish, but the edit to pie.txt is good. A hard reset also overwrites your files. Stash the edit, type git reset --hard HEAD~ after {command}, then pop.
    guess:
      question: If you reset hard right now, where would the edit to pie.txt go?
      answer: discarded
      because: It is in no commit, so git could never bring it back.
    goals:
      - { text: The socks commit is gone, commits: 1, lacks: { "disk:menu.txt": socks } }
      - { text: The edit to pie.txt is on disk, has: { "disk:pie.txt": Cinnamon } }
    hints: ["Press {stash}. Then {command}, git reset --hard HEAD~, Enter, Enter. Then {pop}."]
    then: Soft moves the branch. Mixed resets the staging area too. Hard resets your files as well, so look at git status first.
    solution: git stash; git reset --hard HEAD~; git stash pop
shortcut: git reset --hard HEAD~
