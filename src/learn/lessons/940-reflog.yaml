title: Rescue a commit that no branch has
chapter: Changing history
teaches: [git reflog]
view: git reflog
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'; commit 'Add pie'
  git reset -q --hard HEAD~
  append menu.txt Salad
work: [Salad]
steps:
  - say: >-
      A hard reset took "Add pie" off main, so git log no longer shows it. But git reflog lists everywhere that HEAD has been. Find that commit's name below, of the form HEAD@{n}, and after {command} type git merge and that name.
    goals:
      - { text: The pie commit is on main again, has: { "main:pie.txt": Apple pie } }
    hints: ["The newest line is on top. The one that ends in Add pie is HEAD@{1}."]
    then: By default the reflog keeps a commit for at least 30 days. Git has no such net for work that was never committed, so commit often.
    solution: git merge HEAD@{1}
shortcut: git reset --hard HEAD@{1}
