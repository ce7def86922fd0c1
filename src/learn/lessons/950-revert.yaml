title: Revert or reset
chapter: Changing history
teaches: [git revert]
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt 'Boiled socks'; commit 'Add socks'; publish
  write pie.txt 'Apple pie'; commit 'Add pie'
work: [Apple pie]
steps:
  - guess:
      question: '"Add socks" is rubbish again, but this time "origin/main" has it. If you reset main to the commit before, what would git push say?'
      choices: [It is done, It is rejected]
      answer: It is rejected
      because: The remote would lose a commit.
    say: >-
      A revert leaves history alone, and adds a commit that does the opposite. Press {command} and type: git revert HEAD~
    goals:
      - { text: The socks are off the menu, lacks: { "main:menu.txt": socks } }
      - { text: Every commit is still there, has: { "main:pie.txt": Apple pie }, same: [main~2, origin/main] }
    then: '"Add socks" is still in the list, and a new commit undoes it, so a push will work. Reset commits that only you have, and revert those that are shared.'
    solution: git revert HEAD~
shortcut: git reset --hard HEAD~2
