title: A rebase that stops
chapter: Conflicts
view: diff
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  git switch -qc winter; write price.txt 'Soup 6'; commit 'Winter price'
  git switch -q main; write price.txt 'Soup 5'; write salad.txt Salad; commit 'Add salad'
  git switch -q winter
work: [Soup 6]
steps:
  - say: "You are on winter. A rebase replays its commits, one at a time, on top of main. Press {command} and type: git rebase main"
    goals:
      - { text: The rebase has stopped at a conflict, state: rebase conflicted }
    hints: ["The preview warns of the conflict. Press Enter to go ahead."]
    then: Git is now standing on main and applying your commit to it. So in a rebase, ours is main and theirs is your own work.
    solution: git rebase main || true
  - say: "Keep your price of 6: press {open} and take theirs. Then agree to stage it and go on, which runs git rebase --continue."
    goals:
      - { text: The price is resolved to 6, has: { ":price.txt": Soup 6 }, lacks: { ":price.txt": "<<<" } }
      - { text: winter now sits on top of main, state: none, same: [winter~, main] }
    hints: ["The keys are {open}, t, y.", "{operation} has continue, skip and abort in a menu."]
    then: Resolve, stage, continue, once for each commit that conflicts. git rebase --abort always takes you back to the start.
    solution: git restore --theirs price.txt; git add price.txt; git rebase --continue
shortcut: git rebase main || git rebase --skip
