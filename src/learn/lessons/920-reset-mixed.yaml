title: Mixed reset
chapter: Changing history
view: commits
setup: |
  write menu.txt Sup; write prices.txt 'Soup 4'; commit 'Start the menu'
  write menu.txt Soup; write prices.txt 'Soup 5'; commit 'Two things at once'
work: [Soup, Soup 5]
steps:
  - say: >-
      The last commit mixes two changes, and you want to stage them afresh. A reset with no option is a mixed one. Press {command} and type: git reset HEAD~
    guess:
      question: Where will the two changes go?
      answer: unstaged
      because: A mixed reset moves the branch and resets the staging area, but not your files.
    goals:
      - { text: The commit is taken back, commits: 1 }
      - { text: Both changes are unstaged, places: { menu.txt: unstaged, prices.txt: unstaged } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: That is one step further back than --soft, to the moment just before git add.
    solution: git reset HEAD~
shortcut: git reset --hard HEAD~
