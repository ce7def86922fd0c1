title: Commit one thing at a time
chapter: The three places
view: diff
setup: |
  write menu.txt Sup; write prices.txt 'Soup 4'; commit 'Start the menu'
  write menu.txt Soup; write prices.txt 'Soup 5'
work: [Soup, Soup 5]
steps:
  - say: >-
      Why is there a staging area? It is your next commit, which you put together first. Here a typo fix and a price rise are unrelated. Stage and commit menu.txt alone.
    goals:
      - {
          text: A commit has the typo fix and not the price,
          has: { "HEAD:menu.txt": Soup, "HEAD:prices.txt": Soup 4 },
        }
    hints: ["On menu.txt press {stage}, then {commit}."]
    then: The price change was left out, because it was not staged.
    solution: git add menu.txt; git commit -m 'Fix a typo'
  - say: Now give the price rise a commit of its own.
    goals:
      - {
          text: A second new commit has the price,
          has: { "HEAD:prices.txt": Soup 5, "HEAD~:prices.txt": Soup 4, "HEAD~:menu.txt": Soup },
        }
    hints: ["On prices.txt press {stage}, then {commit}."]
    then: Two changes, two commits. Either can now be read, or taken back, by itself.
    solution: git commit -am 'Raise the price'
shortcut: git restore prices.txt; git commit -am 'Fix a typo'
