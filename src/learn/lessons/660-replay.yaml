title: Rebase instead of merging
chapter: Branches
teaches: [git rebase]
view: git log --oneline --graph --all
setup: |
  write menu.txt Soup; commit 'Start the menu'
  git switch -qc winter; write stew.txt Stew; commit 'Add stew'
  git switch -q main; write salad.txt Salad; commit 'Add salad'; git switch -q winter
work: [Salad, Stew]
steps:
  - guess:
      question: Here is the same fork, seen from winter. A rebase replays winter's own commits on top of main. Which commit will get a new id?
      choices: [Add stew, Add salad, Both]
      answer: Add stew
      because: It gets a new parent.
    say: 'Watch the id of "Add stew". Press {command} and type: git rebase main'
    goals:
      - { text: winter sits on top of main, same: [winter~, main], lacks: { "winter^2:menu.txt": "" } }
    wrong:
      - { text: "That was a merge, which keeps the fork.", has: { "winter^2:menu.txt": "" } }
    then: The fork is gone, so main could now fast-forward. Like an amend, a rebase replaces commits, so keep it for those that you have not shared.
    solution: git rebase main
shortcut: git reset --hard main
