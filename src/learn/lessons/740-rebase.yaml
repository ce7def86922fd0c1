title: A rebase that stops
chapter: Conflicts
view: git log --oneline --graph --all
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  git switch -qc winter; write price.txt 'Soup 6'; commit 'Winter price of 6'
  git switch -q main; write price.txt 'Soup 5'; commit 'Raise the price to 5'
  git switch -q winter
work: [Soup 6, Soup 5]
steps:
  - guess:
      question: You are on winter, and will rebase "Winter price of 6" onto main's "Raise the price to 5". In the conflict, which price will git call ours?
      choices: [Your own 6, main's 5]
      answer: main's 5
      because: A rebase starts from main.
    say: "Press {command} and type: git rebase main"
    goals:
      - { text: The rebase has stopped at a conflict, state: rebase conflicted }
    then: '"HEAD" is now on main''s commit, and git is applying yours to it. So in a rebase, ours is main and theirs is your own work.'
    solution: git rebase main
  - view: conflict
    cursor: price.txt
    say: Keep your "Soup 6", which here is "theirs", with t. Then answer y to stage the file and go on.
    goals:
      - { text: The price is resolved to 6, has: { ":price.txt": Soup 6 }, lacks: { ":price.txt": Soup 5 } }
      - { text: winter now sits on top of main, state: none, same: [winter~, main] }
    wrong:
      - text: That took ours, which in a rebase is main's 5.
        has: { "disk:price.txt": Soup 5 }
        lacks: { "disk:price.txt": "<<<" }
    keys: [t, y]
    then: That ran git add and git rebase --continue. A rebase stops like this once for each commit that conflicts.
    thenView: git log --oneline --graph --all
    solution: |
      write price.txt 'Soup 6'
      git add price.txt
      git rebase --continue
shortcut: git rebase main || git rebase --skip
