title: Take changes along to another branch
chapter: Branches
view: git log --oneline --graph --branches
setup: |
  write menu.txt Soup; write prices.txt 'Soup 4' 'Pie 3' 'Tea 1'; commit 'Start the menu'
  git switch -qc winter; replace prices.txt 'Soup 4' 'Soup 6'; commit 'Raise the price of soup'
  git switch -q main; append menu.txt Stew
work: [Stew]
steps:
  - guess:
      question: You began editing menu.txt on "main", but the edit belongs on "winter". Where will it be after you switch?
      answer: unstaged
      because: An edit belongs to no branch until it is committed.
    say: Press {branches} for the list of branches, and Enter on winter.
    goals:
      - { text: You are on winter, branch: winter }
      - { text: The edit to menu.txt came along, places: { menu.txt: unstaged } }
    keys: ["{branches}", Enter]
    then: Git left menu.txt alone, as it is the same on both branches. Next, the lesson commits it for you, and edits a file that is not the same.
    solution: git switch winter
  - edit: git commit -qam 'Add stew'; replace prices.txt 'Tea 1' 'Tea 2'
    work: [Stew, Tea 2]
    say: >-
      This edit to "prices.txt" belongs on main. But that file differs there, so git refuses to switch and overwrite it. Press {branches} and Enter, and agree to stash, switch and pop.
    goals:
      - { text: You are on main, branch: main }
      - { text: The edit to prices.txt came along, has: { "disk:prices.txt": Tea 2 } }
    keys: ["{branches}", Enter, y]
    then: That ran git stash, git switch main and git stash pop. Committing first is the other way past that refusal, but leaves the edit behind.
    solution: |
      git stash
      git switch main
      git stash pop
shortcut: git switch --discard-changes winter
