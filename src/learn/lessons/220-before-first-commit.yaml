title: Unstage before the first commit
chapter: Taking things back
view: diff
setup: |
  write diary.txt 'Dear diary'; write menu.txt Soup; git add .
work: [Dear diary]
steps:
  - say: >-
      checkout and reset each do several jobs, so git added restore just for files. It has one gap: restore --staged copies from the last commit, and here there is none yet. Unstage diary.txt with {unstage} and read the command.
    goals:
      - { text: Only menu.txt is staged, places: { menu.txt: staged, diary.txt: untracked } }
    hints: ["Press {unstage} on diary.txt, or type: git reset -- diary.txt"]
    then: Before the first commit, unstage with git reset -- <file>. At all other times, git restore is the one to remember.
    solution: git reset -- diary.txt
shortcut: git rm -f diary.txt
