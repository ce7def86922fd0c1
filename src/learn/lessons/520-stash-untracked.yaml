title: Stash untracked files too
chapter: The stash
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; write pie.txt 'Apple pie'
work: [Apple pie]
steps:
  - say: >-
      You want all of this work out of the way, the new pie.txt included. That takes one more option. Press {command} and type: git stash -u
    guess:
      question: Where would pie.txt be after a plain git stash?
      answer: untracked
      because: A plain stash takes only changes to tracked files.
    goals:
      - { text: Both changes are in the stash, has: { "stash^3:pie.txt": Apple pie, "stash:menu.txt": Pie } }
    hints: ["If you stashed without -u, press {undo} and try again."]
    then: -u stands for untracked. Ignored files still stay where they are; -a would take those as well.
    solution: git stash -u
shortcut: git stash; git clean -f
