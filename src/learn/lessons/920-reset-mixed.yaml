title: Mixed reset
chapter: Changing history
view: commits
setup: |
  write menu.txt 'Tomato sop'; write prices.txt 'Soup 4'; commit 'Start the menu'
  write menu.txt 'Tomato soup'; write prices.txt 'Soup 5'; commit 'Two things at once'
work: [Tomato soup, Soup 5]
steps:
  - guess:
      question: You want to split "Two things at once". A reset with no option, called mixed, moves the branch and makes the staging area match. Where will the two changes go?
      answer: unstaged
      because: Your files are left alone.
    say: "Press {command} and type: git reset HEAD~"
    goals:
      - { text: The commit is taken back, commits: 1 }
      - { text: Both changes are unstaged, places: { menu.txt: unstaged, prices.txt: unstaged } }
    wrong:
      - {
          text: With --soft the changes stayed staged.,
          commits: 1,
          places: { menu.txt: staged, prices.txt: staged },
        }
    then: That is one step further back than --soft, to the moment just before git add.
    solution: git reset HEAD~
shortcut: git reset --hard HEAD~
