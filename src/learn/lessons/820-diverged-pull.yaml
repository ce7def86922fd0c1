title: Pull when both sides have new commits
chapter: Remotes
teaches: [--rebase, --no-rebase]
view: git log --oneline --graph --all
setup: |
  write menu.txt Soup; commit 'Start the menu'; publish
  elsewhere 'write pie.txt "Apple pie"; commit "Add pie"'
  write salad.txt Salad; commit 'Add salad'; git fetch -q
  git config --remove-section pull
work: [Salad]
steps:
  - guess:
      question: You committed "Add salad" while the remote got "Add pie", so the two have diverged. What will a plain git pull do?
      choices: [Fast-forward, Merge, Stop and ask how to join them]
      answer: Stop and ask how to join them
      because: Only a setting would let it choose.
    say: >-
      You can merge (git pull --no-rebase), or replay your commit on top (git pull --rebase). Press {pull}, choose the rebase, and run it with Enter.
    goals:
      - { text: Your commit sits on top of the remote's, same: [main~, origin/main] }
    wrong:
      - {
          text: "That merged. It is a fine way too, but this step is about the other.",
          same: [main^2, origin/main],
        }
    keys: ["{pull}", r, Enter]
    then: '"Add salad" now follows "Add pie" in one line. Rebasing it was safe, as nobody else has it yet. A merge would have kept the fork and added a commit.'
    solution: git pull --rebase
shortcut: git reset --hard origin/main
