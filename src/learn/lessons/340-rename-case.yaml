title: Change only a name's case
chapter: Removing, renaming, ignoring
view: git status --short; ls
setup: |
  write readme.md 'A cookbook' 'for the whole family' 'and for guests'; commit 'Add a readme'
  append readme.md Enjoy; git add readme.md
work: [Enjoy]
steps:
  - say: >-
      On macOS and Windows, "readme.md" and README.md are the same file, so git sees nothing if you rename it there. Tell git itself. Press {command} and type: git mv readme.md README.md
    goals:
      - { text: Git has the file as README.md, has: { ":README.md": Enjoy }, lacks: { ":readme.md": "" } }
    then: git mv changes the name in the staging area directly, so it works on every system.
    solution: git mv readme.md README.md
shortcut: git rm -f readme.md; echo >README.md; git add README.md
