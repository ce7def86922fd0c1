title: Stage single lines
chapter: Part of a file
view: versions
setup: |
  write shopping.txt Bread; commit 'Start the list'
  append shopping.txt 'Surprise cake' Milk
work: [Surprise cake, Milk]
steps:
  - say: >-
      "Surprise cake" and "Milk" touch, so they are one hunk. Press {open}, then {mark} to pick a single line. Move to Milk with {down}, and stage it with {stage}.
    goals:
      - { text: Milk is staged, has: { ":shopping.txt": Milk } }
      - { text: The surprise is not, lacks: { ":shopping.txt": Surprise } }
    wrong:
      - { text: That staged the surprise., has: { ":shopping.txt": Surprise } }
    keys: ["{open}", "{mark}", "{down}", "{stage}"]
    then: The staging area has "Milk", and only your file has the cake. A second {mark} would have started a range of lines.
    thenView: versions
    solution: git update-index --cacheinfo "100644,$(printf 'Bread\nMilk\n' | git hash-object -w --stdin),shopping.txt"
shortcut: write shopping.txt Bread Milk; git add shopping.txt
