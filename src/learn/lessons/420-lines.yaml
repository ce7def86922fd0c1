title: Stage single lines
chapter: Part of a file
view: diff
setup: |
  write shopping.txt Bread; commit 'Start the list'
  append shopping.txt 'Surprise cake' Milk
work: [Surprise cake]
steps:
  - say: >-
      These two new lines touch, so they are one hunk. Press {open}, then {mark} to pick a single line. Move to Milk with {down}, and stage it.
    goals:
      - { text: Milk is staged, has: { ":shopping.txt": Milk } }
      - { text: The surprise is not, lacks: { ":shopping.txt": Surprise } }
    hints: ["The keys are {open}, {mark}, {down}, {stage}."]
    then: A second {mark} would start a range of lines. In a shell, you would answer e in git add -p and edit the hunk.
    solution: git update-index --cacheinfo "100644,$(printf 'Bread\nMilk\n' | git hash-object -w --stdin),shopping.txt"
shortcut: write shopping.txt Bread Milk; git add shopping.txt
