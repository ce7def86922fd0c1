title: A merge conflict
chapter: Conflicts
teaches: [--continue]
view: git log --oneline --graph --all
setup: |
  prices() { write prices.txt "Soup $1" 'Bread 1' 'Salad 5' 'Cheese 4' 'Fruit 2' "Tea $2"; }
  prices 4 1; commit 'Set the prices'
  git switch -qc winter; prices 6 3; write stew.txt Stew; commit 'Soup 6, tea 3, and add stew'
  git switch -q main; prices 5 2; commit 'Soup 5, tea 2'
work: [Soup 6, Tea 2]
steps:
  - guess:
      question: Both branches changed the prices of soup and tea, so a merge will stop halfway. Only winter has "add stew". Where will stew.txt be when it stops?
      answer: staged
      because: Git stages all that it can merge.
    say: "The preview will warn of the conflict, but go ahead. Press {command} and type: git merge winter"
    goals:
      - { text: The merge has stopped at a conflict, state: merge conflicted }
    then: A conflict is a question, not an error. Git wrote both versions into the file, yours after "<<<<<<<" and theirs after "=======". You may edit those away by hand.
    thenView: cat prices.txt
    solution: git merge winter
  - view: conflict
    cursor: prices.txt
    say: >-
      This view, which {open} opens, asks about one conflict at a time. Take "theirs" for the soup with t, and "ours" for the tea with o. Then answer y to stage the file and finish.
    goals:
      - text: Soup is 6 and tea is 2
        has: { ":prices.txt": "Soup 6\nBread 1\nSalad 5\nCheese 4\nFruit 2\nTea 2" }
        lacks: { ":prices.txt": Tea 3 }
      - { text: The merge is committed, state: none, same: [HEAD^2, winter] }
    wrong:
      - { text: That kept the soup at 5., has: { "disk:prices.txt": "Soup 5\nBread" } }
      - { text: That took the tea at 3., has: { "disk:prices.txt": "Fruit 2\nTea 3" } }
    keys: [t, o, y]
    then: Each side won once, which taking either file whole could not do. git add told git that the file was resolved, and git merge --continue made the commit.
    thenView: cat prices.txt
    solution: |
      write prices.txt 'Soup 6' 'Bread 1' 'Salad 5' 'Cheese 4' 'Fruit 2' 'Tea 2'
      git add prices.txt
      git merge --continue
shortcut: git reset --hard winter
