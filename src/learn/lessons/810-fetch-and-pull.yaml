title: Fetch and pull
chapter: Remotes
teaches: [git fetch, git pull]
view: git log --oneline --graph --all; ls
setup: |
  write menu.txt Soup; commit 'Start the menu'; publish
  elsewhere 'write pie.txt "Apple pie"; commit "Add pie"'
  append menu.txt Salad
work: [Salad]
steps:
  - say: >-
      A remote is another copy of the repository. This one is called origin, and "origin/main" is where its main was when you last asked. Ask again. Press {command} and type: git fetch
    goals:
      - { text: origin/main has a new commit, has: { "origin/main:pie.txt": Apple pie } }
    then: '"Add pie" has arrived and origin/main has moved to it. Your main is one behind, as the top line says. A fetch never changes your branches or files.'
    solution: git fetch
  - guess:
      question: A pull is a fetch and then a merge of "origin/main" into your branch. Where will your edit to menu.txt be after it?
      answer: unstaged
      because: A pull refuses rather than overwrite an edit.
    say: "Press {command} and type: git pull"
    goals:
      - { text: pie.txt is on your disk, has: { "disk:pie.txt": Apple pie }, same: [main, origin/main] }
    then: You had no commits of your own, so the merge was a fast-forward, and "pie.txt" is here. {fetch} and {pull} are the keys for fetch and pull.
    solution: git pull
shortcut: git fetch; git reset --hard origin/main
