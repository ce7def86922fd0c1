title: Test just what you will commit
chapter: The stash
view: diff
setup: |
  write menu.txt Soup; write prices.txt 'Soup 4'; commit 'Start the menu'
  append menu.txt Pie; git add menu.txt; write prices.txt 'Soup 40'
work: [Soup 40]
steps:
  - say: >-
      menu.txt is staged, and prices.txt is half done. To test the commit by itself, shelve only the rest. The staging area is also called the index. Press {command} and type: git stash --keep-index
    guess:
      question: Where will menu.txt be afterwards?
      answer: staged
      because: That is what keeping the index means.
    goals:
      - {
          text: The price change is shelved,
          has: { "stash:prices.txt": Soup 40 },
          places: { prices.txt: none },
        }
      - { text: menu.txt is still staged, places: { menu.txt: staged } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: Your disk now holds exactly what the commit would. Test it, commit, then pop the rest.
    solution: git stash --keep-index
shortcut: git restore prices.txt
