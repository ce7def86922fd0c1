title: Ignore files
chapter: Removing, renaming, ignoring
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write fridge.log '4 degrees'; write oven.log '200 degrees'; write pie.txt 'Apple pie'
work: ["200", "4", Apple]
steps:
  - say: >-
      Log files should never be committed, and they clutter Untracked. On fridge.log press {ignore}, and ignore its extension in .gitignore.
    goals:
      - {
          text: Git sees neither log,
          places: { oven.log: none, fridge.log: none },
          has: { "disk:.gitignore": log },
        }
      - { text: Git still sees pie.txt, places: { pie.txt: untracked } }
    hints: ["Press {ignore}, then e."]
    then: The logs are still on disk; {showIgnored} shows them. The rule, *.log, is a line in an ordinary file named .gitignore.
    solution: echo '*.log' >.gitignore
  - say: Commit .gitignore, so that everyone who works on the project gets the rule.
    goals:
      - { text: .gitignore is in a commit, has: { "HEAD:.gitignore": log } }
    hints: ["On .gitignore press {stage} and {commit}."]
    then: For a rule that is only for you, use .git/info/exclude instead.
    solution: git add .gitignore; git commit -m 'Ignore logs'
shortcut: rm *.log; echo '*.log' >.gitignore
