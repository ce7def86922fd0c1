title: "Challenge: take things back"
chapter: Taking things back
view: versions
draw: 2
tasks:
  - committed: write $file $old; write $other Salt
    setup: write $file $bad; append $other $new; commit 'Change two recipes'
    start: The last commit spoiled $file with $bad.
    goals:
      - {
          text: "$file has $old on disk again, and no commit is gone",
          commits: 2,
          has: { "disk:$file": $old },
        }
    work: [$new]
    solution: git restore --source=HEAD~ $file
    shortcut: git reset --hard HEAD~
  - committed: write $file $old
    setup: append $file $new; git add $file
    start: The edit to $file was staged too soon.
    goals:
      - { text: The edit to $file is unstaged, places: { $file: unstaged } }
    work: [$new]
    solution: git restore --staged $file
    shortcut: git reset --hard
  - committed: write $file $old
    setup: append $file $new; git add $file; append $file $bad
    start: $file has $new staged, and then got $bad.
    goals:
      - {
          text: "$bad is gone, and $new is still staged",
          places: { $file: staged },
          lacks: { "disk:$file": $bad },
        }
    work: [$new]
    solution: git restore $file
    shortcut: git reset --hard
  - committed: write $file $old
    setup: append $file $new; git add $file; rm $file
    start: $file was staged, and then deleted by accident.
    goals:
      - { text: "$file is on disk again, with $new in it", has: { "disk:$file": $new } }
    work: [$new]
    solution: git restore $file
    shortcut: git reset --hard
