title: "Challenge: tidy up"
chapter: Removing, renaming, ignoring
view: ls
draw: 2
tasks:
  - setup: write $file $new; write scrap.tmp x
    start: scrap.tmp is rubbish, and $file is new work.
    goals:
      - { text: "scrap.tmp is gone, and $file is staged", places: { scrap.tmp: none, $file: staged } }
    work: [$new]
    solution: |
      git add $file
      git clean -f
    shortcut: git clean -f
  - committed: write $file $old; write $other Salt
    setup: append $other $new
    start: Nobody makes $file any more.
    goals:
      - {
          text: "$file is off the disk, and its deletion is staged",
          lacks: { "disk:$file": "", ":$file": "" },
        }
    work: [$new]
    solution: git rm $file
    shortcut: git rm -f $file $other
  - committed: write $file $old Salt Pepper Water
    setup: append $file $new; git add $file
    start: $file has the wrong name.
    goals:
      - {
          text: $file is staged as $other,
          has: { ":$other": $new },
          lacks: { ":$file": "", "disk:$file": "" },
        }
    work: [$new]
    solution: git mv $file $other
    shortcut: git reset --hard; git mv $file $other
  - committed: write $file $old
    setup: append $file $new
    start: $file is a family secret.
    goals:
      - {
          text: "Git no longer tracks $file, which is still on disk",
          has: { "disk:$file": $new },
          lacks: { ":$file": "" },
        }
    work: [$new]
    solution: git rm --cached $file
    shortcut: git rm -f $file
