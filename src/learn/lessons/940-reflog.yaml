title: Rescue a lost commit
chapter: Changing history
view: commits
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'; commit 'Add pie'
  git reset -q --hard HEAD~
  append menu.txt Salad
work: [Salad]
steps:
  - say: >-
      A hard reset threw away the commit "Add pie". But git lists where you have been: press {command} and type git reflog. Find the commit's name there, such as HEAD@{1}, and bring it back with git merge and that name.
    goals:
      - { text: The pie commit is on main again, has: { "main:pie.txt": Apple pie } }
    hints: ["Type: git merge HEAD@{1}"]
    then: A commit stays in the reflog for at least 30 days. Work that was never committed has no such net, so commit often.
    solution: git merge 'HEAD@{1}'
shortcut: git reset --hard 'HEAD@{1}'
