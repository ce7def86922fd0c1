title: A true merge
chapter: Branches
view: git log --oneline --graph --all
setup: |
  write menu.txt Soup; commit 'Start the menu'
  git switch -qc winter; write stew.txt Stew; commit 'Add stew'
  git switch -q main; write salad.txt Salad; commit 'Add salad'
work: [Salad, Stew]
steps:
  - guess:
      question: This time history has forked. Only winter has "Add stew", and only main has "Add salad". How many new commits will merging winter make?
      choices: [None, One, Two]
      answer: One
      because: Sliding main to winter would drop the salad.
    say: "Press {command} and type: git merge winter"
    goals:
      - { text: A commit on main joins both branches, same: [main^2, winter] }
    then: The new commit has two parents, and the work of both. Git proposed its message, "Merge branch 'winter'". Outside a lesson, your editor opens for you to accept it.
    solution: git merge winter
shortcut: git reset --hard winter
