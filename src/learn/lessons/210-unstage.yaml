title: Unstage
chapter: Taking things back
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; write diary.txt 'Dear diary'; git add .
work: [Dear diary, Pie]
steps:
  - say: >-
      git add . staged too much: diary.txt is private. Take it out of the next commit with {unstage}, and leave menu.txt staged.
    guess:
      question: diary.txt has never been committed. Where will unstaging send it?
      answer: untracked
      because: Git forgets a file that it only had in the staging area.
    goals:
      - { text: diary.txt is not staged, lacks: { ":diary.txt": "" } }
      - { text: menu.txt is still staged, places: { menu.txt: staged } }
    hints: ["With the cursor on diary.txt, press {unstage}."]
    then: Unstaging changes only the staging area, never your file. Older guides use git reset for this; git restore --staged does the same.
    solution: git restore --staged diary.txt
shortcut: git rm -f diary.txt
