title: Unstage
chapter: Taking things back
teaches: [git restore]
view: versions
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; write diary.txt 'Dear diary'; git add .
work: [Dear diary, Pie]
steps:
  - guess:
      question: git add . staged too much, as "Dear diary" is private. That file has never been committed. Where will unstaging send it?
      answer: untracked
      because: Git forgets a file that it only had in the staging area.
    say: Take diary.txt out of the next commit with {unstage}, and leave menu.txt staged.
    goals:
      - { text: diary.txt is on disk and not staged, places: { diary.txt: untracked } }
      - { text: menu.txt is still staged, places: { menu.txt: staged } }
    keys: ["{unstage}"]
    then: The key ran "git restore --staged". Unstaging changes only the staging area, and never your file.
    solution: git restore --staged diary.txt
shortcut: git rm -f diary.txt
