title: Hard reset
chapter: Changing history
teaches: [--hard]
view: commits
setup: |
  write menu.txt Soup; write pie.txt Apples; commit 'Start the menu'
  append menu.txt 'Boiled socks'; commit 'Add socks'
  append pie.txt Cinnamon
work: [Cinnamon]
steps:
  - guess:
      question: '"Add socks" is rubbish, but the edit to pie.txt is good. A hard reset also overwrites your files. If you ran one now, where would that edit go?'
      answer: discarded
      because: No commit has it.
    say: Stash the edit with {stash}. Then type git reset --hard HEAD~ after {command}, and pop with {pop}.
    goals:
      - { text: The socks commit is gone, commits: 1, lacks: { "disk:menu.txt": socks } }
      - { text: The edit to pie.txt is on disk, has: { "disk:pie.txt": Cinnamon } }
    keys: ["{stash}", git reset --hard HEAD~, "{pop}"]
    then: Soft moves the branch. Mixed resets the staging area too. Hard resets your files as well, so look at git status first.
    solution: |
      git stash
      git reset --hard HEAD~
      git stash pop
shortcut: git reset --hard HEAD~
