title: Push, and a rejected push
chapter: Remotes
teaches: [git push, --force]
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'; publish
  write salad.txt Salad; commit 'Add salad'
work: [Salad]
steps:
  - say: >-
      "Add salad" is marked "not pushed": only you have it. Send it to the remote. Press {command} and type: git push
    goals:
      - { text: The remote has salad.txt, has: { "remote:main:salad.txt": Salad } }
    then: '"origin/main" has caught up. A push sends commits only, so staged and unstaged changes never leave your machine.'
    solution: git push
  - edit: |
      elsewhere 'write pie.txt "Apple pie"; commit "Add pie"'
      write stew.txt Stew; commit 'Add stew'
    work: [Salad, Stew]
    say: >-
      You have committed "Add stew", but someone else has pushed meanwhile. Press {push} to see your push rejected. Then type git pull --rebase after {command}, and push again.
    goals:
      - { text: The remote has your stew, has: { "remote:main:stew.txt": Stew } }
      - { text: The remote still has their pie, has: { "remote:main:pie.txt": Apple pie } }
    wrong:
      - text: That forced push wiped their commit from the remote.
        final: true
        lacks: { "remote:main:pie.txt": "" }
    keys: [git pull --rebase, "{push}"]
    then: The rejection protected "Add pie", which you did not have yet. --force would have wiped it from the remote, so pull first and then push.
    solution: |
      git pull --rebase
      git push
shortcut: git reset --hard origin/main
