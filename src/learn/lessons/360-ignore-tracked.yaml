title: Ignore a file that is already tracked
chapter: Removing, renaming, ignoring
view: cat .gitignore; ls
setup: |
  write oven.log '180 degrees'; commit 'Start'
  write .gitignore '*.log'; commit 'Ignore logs'
  append oven.log '200 degrees'
work: [200 degrees]
steps:
  - say: >-
      .gitignore says "*.log", yet oven.log still shows. Ignore rules apply only to untracked files, and this one was committed before the rule. Stop tracking it with {remove}, then commit.
    goals:
      - { text: Git no longer tracks oven.log, lacks: { ":oven.log": "" } }
      - { text: That is committed, lacks: { "HEAD:oven.log": "" } }
    keys: ["{remove}", s, "{commit}", Stop tracking the log, Enter]
    then: Now the rule applies, and "oven.log" is still on disk. Older commits still have the file, so a password that was ever committed must be changed.
    solution: |
      git rm --cached oven.log
      git commit -m 'Stop tracking the log'
shortcut: git rm -f oven.log; git commit -m 'Remove the log'
