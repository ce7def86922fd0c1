title: Unstage before the first commit
chapter: Taking things back
teaches: [git reset --]
view: versions
setup: |
  write diary.txt 'Dear diary'; write menu.txt Soup; git add .
work: [Dear diary]
steps:
  - say: >-
      git restore --staged copies from the last commit, so it fails in a new repository like this one, which has none yet. Unstage diary.txt with {unstage}, and read which command is used instead.
    goals:
      - { text: Only menu.txt is staged, places: { menu.txt: staged, diary.txt: untracked } }
    keys: ["{unstage}"]
    then: Before the first commit, unstage with git reset -- <file>. Older guides use that at all times, but git restore is the one to remember.
    solution: git reset -- diary.txt
shortcut: git rm -f diary.txt
