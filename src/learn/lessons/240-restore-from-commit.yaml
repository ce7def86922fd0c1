title: Restore a file from an older commit
chapter: Taking things back
view: diff
setup: |
  write soup.txt 'Tomatoes and basil'; write menu.txt Soup; commit 'Add soup'
  write soup.txt 'Hot water'; append menu.txt Pie; commit 'Simplify the soup, add pie'
work: [Pie, Pie]
steps:
  - say: >-
      The last commit ruined soup.txt, but its menu change is good. HEAD is the last commit and HEAD~ the one before. Press {command} and type: git restore --source=HEAD~ soup.txt
    guess:
      question: Where will soup.txt appear after that command?
      answer: unstaged
      because: Only your file is rewritten, so it then differs from the staging area.
    goals:
      - { text: The old soup is back on disk, has: { "disk:soup.txt": basil } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: History is untouched. The old content is an ordinary change that you can stage and commit.
    solution: git restore --source=HEAD~ soup.txt
shortcut: git reset --hard HEAD~
