title: Stage hunks with plain git
chapter: Part of a file
teaches: [-p]
view: diff
setup: |
  write stew.txt Beans Onion Garlic Carrot Celery Stock Thyme Salt Pepper Oill; commit 'Add stew'
  replace stew.txt Beans 'Beans (or lentils?)'; replace stew.txt Oill 'Olive oil'
work: [lentils, Olive oil]
steps:
  - say: >-
      Plain git asks about each hunk in turn. Answer n and Enter to the doubt about "lentils", then y and Enter to "Olive oil". Press {command} and type: git add -p
    goals:
      - { text: Olive oil is staged, has: { ":stew.txt": Olive oil } }
      - { text: The lentils are not, lacks: { ":stew.txt": lentils } }
    wrong:
      - { text: That staged the lentils., has: { ":stew.txt": lentils } }
    keys: [git add -p, n, Enter, y, Enter]
    then: -p stands for patch. At that question, s splits a hunk, e lets you edit it down to single lines, and ? lists the other answers.
    thenView: versions
    solution: printf '%s\n' n y | git add -p
shortcut: git restore stew.txt; replace stew.txt Oill 'Olive oil'; git add stew.txt
