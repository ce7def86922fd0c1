title: Restore a file from an older commit
chapter: Taking things back
teaches: [--source]
view: commits
setup: |
  write soup.txt 'Tomatoes and basil'; write menu.txt Soup; commit 'Add soup'
  write soup.txt 'Hot water'; append menu.txt Pie; commit 'Simplify the soup, add pie'
work: [Pie]
steps:
  - cursor: HEAD:soup.txt
    guess:
      question: The last commit turned the soup into "Hot water". If you restore soup.txt from the commit before, where will it appear?
      answer: unstaged
      because: Only your file is rewritten.
    say: >-
      The rest of that commit is good, so bring back just this file. Press {command} and type: git restore --source=HEAD~ soup.txt
    goals:
      - { text: The old soup is back on disk, has: { "disk:soup.txt": basil } }
    then: No commit has changed. "Tomatoes and basil" is an ordinary edit to your file, which you can stage and commit.
    thenView: versions
    solution: git restore --source=HEAD~ soup.txt
shortcut: git reset --hard HEAD~
