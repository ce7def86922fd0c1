title: Stash untracked files too
chapter: The stash
teaches: [-u]
view: ls
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt 'Pie of the day'; write pie.txt 'Apple pie'
work: [Pie of the day, Apple pie]
steps:
  - guess:
      question: You want all of this work out of the way. Where would the new "pie.txt" be after a plain git stash?
      answer: untracked
      because: It takes only tracked files.
    say: "To shelve pie.txt as well takes one more option. Press {command} and type: git stash -u"
    goals:
      - { text: Both changes are in the stash, has: { "stash^3:pie.txt": Apple pie, "stash:menu.txt": Pie } }
    wrong:
      - { text: That stash left pie.txt behind., stashes: 1, places: { pie.txt: untracked } }
    then: -u stands for untracked. Ignored files still stay where they are, and -a would take those as well.
    solution: git stash -u
shortcut: git stash; git clean -f
