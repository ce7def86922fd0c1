title: Detached HEAD
chapter: Branches
teaches: [--detach]
view: git log --oneline --graph --all
setup: |
  write soup.txt Tomatoes; commit 'Add soup'
  append soup.txt Cream; commit 'Add cream'
work: [Cream]
steps:
  - say: >-
      To see the project as it was at "Add soup", you can switch to that commit itself. Press {command} and type: git switch --detach HEAD~
    goals:
      - { text: HEAD is on the older commit and on no branch, branch: none, same: [HEAD, main~] }
    then: This is a detached HEAD. It points straight at a commit, with no arrow to a branch. Looking around is harmless, and git switch main goes back.
    solution: git switch --detach HEAD~
  - edit: append soup.txt 'Oat milk'
    work: [Cream, Oat milk]
    guess:
      question: While here, you have tried an idea in "soup.txt". If you commit it now, which branch gets the commit?
      choices: [main, A new one, None]
      answer: None
      because: Only HEAD moves.
    say: Stage soup.txt with {stage} and commit it with {commit}.
    goals:
      - { text: The idea is in a commit, has: { "HEAD:soup.txt": Oat milk } }
    keys: ["{stage}", "{commit}", Try oat milk, Enter]
    then: Only "HEAD" is on the new commit. If you switched away now, it would drop out of this picture.
    solution: git commit -am 'Try oat milk'
  - work: [Cream, Oat milk]
    say: "To keep the commit, give it a branch. Press {command} and type: git switch -c vegan"
    goals:
      - { text: The branch vegan has the commit, has: { "vegan:soup.txt": Oat milk } }
    then: '"HEAD -> vegan" shows that you are on a branch again, and can switch away safely.'
    solution: git switch -c vegan
shortcut: git reset --hard HEAD~
