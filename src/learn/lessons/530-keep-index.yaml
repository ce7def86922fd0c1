title: Test just what you will commit
chapter: The stash
teaches: [--keep-index]
view: cat prices.txt
setup: |
  write menu.txt Soup; write prices.txt 'Soup 4'; commit 'Start the menu'
  append menu.txt Pie; git add menu.txt; write prices.txt 'Soup 40'
work: [Pie, Soup 40]
steps:
  - guess:
      question: menu.txt is ready, but "Soup 40" is half done. Git also calls the staging area the index. Where will menu.txt be after git stash --keep-index?
      answer: staged
      because: The index is kept.
    say: >-
      To test the next commit by itself, shelve the rest. Press {command} and type: git stash --keep-index
    goals:
      - text: The price change is shelved
        has: { "stash:prices.txt": Soup 40 }
        places: { prices.txt: none }
      - { text: menu.txt is still staged, places: { menu.txt: staged } }
    then: Your disk now holds exactly what the commit would. Test it, commit, then pop the rest.
    solution: git stash --keep-index
shortcut: git restore prices.txt
