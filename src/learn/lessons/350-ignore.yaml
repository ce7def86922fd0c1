title: Ignore files
chapter: Removing, renaming, ignoring
view: ls
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write fridge.log '4 degrees'; write oven.log '200 degrees'; write pie.txt 'Apple pie'
work: [4 degrees, 200 degrees, Apple pie]
steps:
  - say: >-
      Log files should never be committed, and they clutter Untracked. On "fridge.log" press {ignore}, and choose to ignore its extension in .gitignore.
    goals:
      - text: Git sees neither log
        places: { oven.log: none, fridge.log: none }
        has: { "disk:.gitignore": log }
      - { text: Git still sees pie.txt, places: { pie.txt: untracked } }
    keys: ["{ignore}", e]
    then: The logs are still on disk, and the key {showIgnored} shows them on the board. The rule, "*.log", is a line in an ordinary file.
    thenView: cat .gitignore; ls
    solution: echo '*.log' >.gitignore
  - view: diff
    cursor: .gitignore
    say: Stage and commit ".gitignore", so that everyone who works on the project gets the rule.
    goals:
      - { text: .gitignore is in a commit, has: { "HEAD:.gitignore": log } }
    keys: ["{stage}", "{commit}", Ignore logs, Enter]
    then: For a rule that is only for you, use the file .git/info/exclude instead.
    solution: |
      git add .gitignore
      git commit -m 'Ignore logs'
shortcut: rm *.log; echo '*.log' >.gitignore
