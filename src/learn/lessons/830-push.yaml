title: Push, and a rejected push
chapter: Remotes
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'; publish
  write salad.txt Salad; commit 'Add salad'
work: [Salad]
steps:
  - say: "The top line shows that you are one commit ahead of the remote. Send it there: press {command} and type: git push"
    goals:
      - { text: The remote has salad.txt, has: { "remote:main:salad.txt": Salad } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: A push sends commits only. Staged and unstaged changes never leave your machine.
    solution: git push
  - edit: |
      elsewhere 'write pie.txt "Apple pie"; commit "Add pie"'
      write stew.txt Stew; commit 'Add stew'
    say: >-
      You have committed stew, but pie reached the remote first. Preview git push to see it rejected. Then run git pull --rebase, and git push again.
    goals:
      - { text: The remote has your stew, has: { "remote:main:stew.txt": Stew } }
      - { text: The remote still has the pie, has: { "remote:main:pie.txt": Apple pie } }
    hints:
      [
        "Do not use --force: it would wipe the pie commit from the remote.",
        "If you did force it, press {restart} to start again.",
      ]
    then: A rejected push protects commits that you do not have yet. Pull first, then push.
    solution: git pull --rebase; git push
shortcut: git reset --hard origin/main
