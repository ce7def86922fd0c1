title: "Challenge: part of a file"
chapter: Part of a file
view: diff
draw: 1
tasks:
  - committed: write $file $old Garlic Celery Stock Water Sugar Vinegar Pepper Oil Salt
    setup: replace $file $old $new; replace $file Salt $more
    start: $file has two changes, and only $new is tested.
    goals:
      - {
          text: The last commit has $new but no $more,
          has: { "HEAD:$file": $new },
          lacks: { "HEAD:$file": $more },
        }
      - { text: $more is still in your file, has: { "disk:$file": $more } }
    work: [$new, $more]
    keys: [git add -p, y, Enter, n, Enter, git commit -m 'Use $new']
    solution: |
      printf '%s\n' y n | git add -p
      git commit -m 'Use $new'
    shortcut: replace $file $more Salt; git commit -am 'Use $new'
  - committed: write $file $old Garlic Celery Stock Water Sugar Vinegar Pepper Oil Salt
    setup: replace $file $old $bad; replace $file Salt $new
    start: $file has a good change, $new, and a bad one, $bad.
    goals:
      - { text: $new is staged, has: { ":$file": $new } }
      - { text: $bad is neither staged nor in your file, lacks: { ":$file": $bad, "disk:$file": $bad } }
    work: [$new]
    keys: [git add -p, n, Enter, y, Enter, git restore $file]
    solution: |
      printf '%s\n' n y | git add -p
      git restore $file
    shortcut: git restore $file
  - committed: write $file $old Garlic Celery Stock Water Sugar Vinegar Pepper Oil Salt
    setup: replace $file $old $more; replace $file Salt $new; git add $file
    start: Both changes to $file are staged, but only $new belongs in the next commit.
    goals:
      - { text: $new is staged, has: { ":$file": $new } }
      - { text: $more is only in your file, has: { "disk:$file": $more }, lacks: { ":$file": $more } }
    work: [$new, $more]
    keys: [git restore --staged $file, git add -p, n, Enter, y, Enter]
    solution: |
      git restore --staged $file
      printf '%s\n' n y | git add -p
    shortcut: replace $file $more $old; git add $file
