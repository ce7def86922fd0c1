title: Clean out untracked files
chapter: Removing, renaming, ignoring
view: diff
setup: |
  write menu.txt Soup; commit 'Start the menu'
  write pie.txt 'Apple pie'; write scrap1.tmp x; write scrap2.tmp x
work: [Apple pie]
steps:
  - say: >-
      git clean -f deletes every untracked file. The scraps can go, but pie.txt is real work. Stage pie.txt to protect it, then press {command} and type: git clean -f
    guess:
      question: If you ran git clean -f right now, where would pie.txt go?
      answer: discarded
      because: Clean cannot tell work from scraps. It only asks whether git tracks a file.
    goals:
      - { text: Both scraps are gone, lacks: { "disk:scrap1.tmp": "", "disk:scrap2.tmp": "" } }
    hints: ["Press {stage} on pie.txt first. The preview then shows arrows only on the scraps."]
    then: In a shell, always run git clean -n first. It lists what would be deleted and deletes nothing.
    solution: git add pie.txt; git clean -f
shortcut: git clean -f
