title: "Challenge: conflicts"
chapter: Conflicts
view: diff
draw: 1
tasks:
  - committed: write $file $old
    setup: |
      git switch -qc $branch; write $file $new; commit 'Use $new'
      git switch -q main; write $file $more; commit 'Use $more'
      git merge $branch || write $file '$new and $more'
    start: A merge of $branch has stopped. You have already edited the markers out of $file.
    goals:
      - { text: A merge commit has your edit, same: [main^2, $branch], has: { "main:$file": $new and $more } }
    work: [$new and $more]
    solution: |
      git add $file
      git merge --continue
    shortcut: git reset --hard
  - committed: write $file $old
    setup: |
      git switch -qc $branch; write $file $new; commit 'Use $new'
      git switch -q main; write $file $more; commit 'Use $more'; git switch -q $branch
      git rebase main || write $file '$new and $more'
    start: A rebase of $branch has stopped. You have already edited the markers out of $file.
    goals:
      - {
          text: "main has your edit, and is on the same commit as $branch",
          same: [main, $branch],
          has: { "main:$file": $new and $more },
        }
    work: [$new and $more]
    solution: |
      git add $file
      git rebase --continue
      git switch main
      git merge $branch
    shortcut: git rebase --skip
  - committed: write $file $old
    setup: |
      git switch -qc rejected; write $file $bad; commit 'Use $bad'
      git switch -qc $branch main; write $other $new; commit 'Add $other'
      git switch -q main; write $file $more; commit 'Use $more'
      git merge rejected || true
    start: You meant to merge $branch, but typed the name of the wrong branch.
    goals:
      - { text: main has merged $branch, same: [main^2, $branch] }
      - { text: "$file has $more and no $bad", has: { "disk:$file": $more }, lacks: { "disk:$file": $bad } }
    work: [$new, $more]
    solution: |
      git merge --abort
      git merge $branch
    shortcut: git reset --hard $branch
  - committed: write $file $old
    setup: |
      write $file $new; git stash -qm 'try $new'; write $file $more; commit 'Use $more'
      git stash pop || write $file '$new and $more'
    start: A pop has conflicted. You have already edited the markers out of $file.
    goals:
      - { text: The last commit has your edit, has: { "HEAD:$file": $new and $more } }
      - { text: The stash is empty, stashes: 0 }
    work: [$new and $more]
    solution: |
      git commit -am 'Use both'
      git stash drop
    shortcut: git reset --hard; git stash drop
