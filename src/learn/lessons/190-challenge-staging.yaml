title: "Challenge: stage and commit"
chapter: The three places
view: versions
draw: 1
tasks:
  - committed: write $file $old; write $other $old
    setup: append $file $new; append $other $more
    start: $file and $other have unrelated edits.
    goals:
      - text: One commit has only the edit to $file, and the next has $other's
        has: { "HEAD~:$file": $new, "HEAD:$other": $more }
        lacks: { "HEAD~:$other": $more }
    work: [$new, $more]
    solution: |
      git add $file
      git commit -m 'Add $new'
      git commit -am 'Add $more'
    shortcut: git restore $other; git commit -am 'Add $new'
  - committed: write $file $old
    setup: append $file $new; git add $file; append $file $more; write $other $old
    start: $new is staged in $file, and $more was added afterwards. $other is new.
    goals:
      - {
          text: The last commit has $new but no $more,
          has: { "HEAD:$file": $new },
          lacks: { "HEAD:$file": $more },
        }
      - { text: $more and $other are staged, places: { $file: staged, $other: staged } }
    work: [$new, $more]
    solution: |
      git commit -m 'Add $new'
      git add .
    shortcut: git restore $file; git commit -m 'Add $new'
  - committed: write $other $old
    setup: append menu.txt $file; commit 'Put $file on the menu'; write $file $new; append $other $more
    start: The last commit forgot $file. The edit to $other is not ready.
    goals:
      - {
          text: "$file is in the last commit, and there are still two",
          commits: 2,
          has: { "HEAD:$file": $new },
        }
      - { text: The edit to $other is unstaged, places: { $other: unstaged } }
    work: [$new, $more]
    solution: |
      git add $file
      git commit --amend --no-edit
    shortcut: git restore $other; git add .; git commit --amend --no-edit
