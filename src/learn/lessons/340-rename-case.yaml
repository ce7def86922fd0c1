title: Change only a name's case
chapter: Removing, renaming, ignoring
view: diff
setup: |
  write readme.md 'A cookbook'; commit 'Add a readme'
work: [cookbook]
steps:
  - say: >-
      On macOS and Windows, readme.md and README.md are the same file, so git sees nothing if you rename it there. Tell git itself. Press {command} and type: git mv readme.md README.md
    goals:
      - { text: Git has the file as README.md, has: { ":README.md": cookbook }, lacks: { ":readme.md": "" } }
    hints: ["Enter shows a preview of a typed command, and Enter again runs it."]
    then: git mv changes the name in the staging area directly, so it works on every system.
    solution: git mv readme.md README.md
shortcut: git rm readme.md; echo >README.md; git add README.md
