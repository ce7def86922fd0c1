title: Back out of a conflict
chapter: Conflicts
teaches: [--abort]
view: cat price.txt
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  git switch -qc winter; write price.txt 'Soup 6'; commit 'Winter price'
  git switch -q main; write price.txt 'Soup 5'; commit 'Raise the price'
  git merge winter || true
work: [Soup 5, Soup 6]
steps:
  - say: >-
      A merge has stopped, and you do not know whether "Soup 5" or "Soup 6" is right. You need not decide now. Press {command} and type: git merge --abort
    goals:
      - { text: main is as it was before the merge, state: none, commits: 2, places: { price.txt: none } }
    wrong:
      - text: That staged the markers, and git takes any staged file for resolved.
        has: { ":price.txt": "<<<" }
    then: The file says "Soup 5" again, and winter is untouched. A rebase has --abort too, and {operation} offers it in a menu.
    solution: git merge --abort
shortcut: git reset --hard winter
