title: Get back work destroyed from another pane
chapter: Taking things back
view: cat menu.txt; cat soup.txt
setup: |
  write soup.txt Tomatoes; write menu.txt Soup; commit 'Add soup'
  append soup.txt Basil Cream; append menu.txt Pie
work: [Basil, Pie]
steps:
  - cursor: menu.txt
    say: >-
      Both files hold work that is in no commit. Stage "Pie" in menu.txt with {stage}, and leave "Basil" and "Cream" unstaged.
    goals:
      - { text: Only menu.txt is staged, places: { menu.txt: staged, soup.txt: unstaged } }
    wrong:
      - { text: That staged soup.txt., has: { ":soup.txt": Basil } }
    keys: ["{stage}"]
    then: Next, the lesson plays a hasty you in another pane, who discards every unstaged change from a shell.
    solution: git add menu.txt
  - edit: git restore .
    work: [Pie]
    say: >-
      The staged "Pie" survived, but Basil and Cream are gone from soup.txt, and git has no copy. The board saw it happen and says so at the bottom. Press {undo} to bring it back.
    goals:
      - { text: Basil and Cream are in soup.txt again, has: { "disk:soup.txt": "Basil\nCream" } }
    keys: ["{undo}"]
    then: The board keeps private copies of changed files, but only while it is open. {log} lists all that it has seen, and brings back older losses too.
    # Only an open board has the copy, so a script has to write the lines again.
    solution: append soup.txt Basil Cream
shortcut: git reset --hard
