title: Commit one thing at a time
chapter: The three places
view: diff
setup: |
  write menu.txt 'Tomato sop'; write prices.txt 'Soup 4'; commit 'Start the menu'
  write menu.txt 'Tomato soup'; write prices.txt 'Soup 5'
work: [Tomato soup, Soup 5]
steps:
  - say: >-
      Why is there a staging area? It is your next commit, which you put together first. menu.txt fixes the typo "sop", and prices.txt has an unrelated price rise. Stage and commit menu.txt alone.
    goals:
      - text: A commit has the typo fix and not the price
        has: { "HEAD:menu.txt": soup, "HEAD:prices.txt": Soup 4 }
    wrong:
      - { text: That put the price rise in a commit too soon., has: { "HEAD:prices.txt": Soup 5 } }
      - { text: "The price rise is staged, so it would be committed too.", has: { ":prices.txt": Soup 5 } }
    keys: ["{stage}", "{commit}", Fix a typo, Enter]
    then: The price change was left out, because it was not staged.
    solution: |
      git add menu.txt
      git commit -m 'Fix a typo'
  - cursor: prices.txt
    say: Now give the rise to "Soup 5" a commit of its own.
    goals:
      - text: A second new commit has the price
        has: { "HEAD:prices.txt": Soup 5, "HEAD~:prices.txt": Soup 4, "HEAD~:menu.txt": soup }
    keys: ["{stage}", "{commit}", Raise the price, Enter]
    then: Two changes, two commits. Either can now be read, or taken back, by itself.
    thenView: commits
    solution: git commit -am 'Raise the price'
shortcut: git restore prices.txt; git commit -am 'Fix a typo'
