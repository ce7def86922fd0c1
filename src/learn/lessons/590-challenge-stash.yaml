title: "Challenge: the stash"
chapter: The stash
view: diff
draw: 1
tasks:
  - committed: write $file $old; write $other Salt
    setup: append $file $new; git add $file; append $other $more
    start: $file is staged and ready. The edit to $other is not.
    goals:
      - {
          text: The last commit has $new but no $more,
          has: { "HEAD:$file": $new },
          lacks: { "HEAD:$other": $more },
        }
      - {
          text: $more is in the stash and off your disk,
          has: { "stash:$other": $more },
          places: { $other: none },
        }
    work: [$new, $more]
    solution: |
      git commit -m 'Add $new'
      git stash
    shortcut: git restore $other; git commit -m 'Add $new'
  - committed: write $file $old
    setup: append $file $new; git stash -qm 'try $new'; append menu.txt $other; write $other $more
    start: The stash has an entry for $file. Since then you have begun $other.
    goals:
      - { text: The stash's entry is back in $file, has: { "disk:$file": $new } }
      - text: The work on menu.txt and $other is in the stash instead
        has: { "stash^3:$other": $more }
        places: { menu.txt: none, $other: none }
    work: [$new, $more]
    solution: |
      git stash pop
      git add $file
      git stash -u --keep-index
    shortcut: git clean -f; git reset --hard; git stash pop
  - committed: write $file $old
    setup: append $file $new; git stash -qm 'try $new'; append $file $bad; git stash -qm 'try $bad'
    start: The stash has a bad entry, with $bad, on top of a good one.
    goals:
      - { text: The last commit has $new, has: { "HEAD:$file": $new }, lacks: { "HEAD:$file": $bad } }
      - { text: The stash is empty, stashes: 0 }
    work: [$new]
    solution: |
      git stash drop
      git stash pop
      git commit -am 'Add $new'
    shortcut: git stash clear
