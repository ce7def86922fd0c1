title: "Challenge: history"
chapter: Changing history
view: commits
draw: 1
tasks:
  - committed: write $file $old; write $other Salt
    setup: append $file $new; append $other $more; commit 'Two things at once'
    start: The last commit mixes two changes.
    goals:
      - text: One commit has only the edit to $file, and the next has $other's
        commits: 3
        has: { "HEAD~:$file": $new, "HEAD:$other": $more }
        lacks: { "HEAD~:$other": $more }
    work: [$new, $more]
    solution: |
      git reset HEAD~
      git add $file
      git commit -m 'Add $new'
      git commit -am 'Add $more'
    shortcut: git reset --hard HEAD~
  - committed: write $file $old
    setup: append $file $new; commit 'Add $new'; append $file $more; commit 'Add $more'
    start: The last two commits should have been one.
    goals:
      - { text: One commit has both $new and $more, commits: 2, has: { "HEAD:$file": "$new\n$more" } }
    work: [$new, $more]
    solution: |
      git reset --soft HEAD~
      git commit --amend --no-edit
    shortcut: git reset --hard HEAD~
  - committed: write $file $old
    setup: append $file $bad; commit 'Add $bad'; write $other $new; commit 'Add $other'; publish
    start: The commit that added $bad has been pushed.
    goals:
      - { text: $bad is gone from the remote's $file, lacks: { "remote:main:$file": $bad } }
      - {
          text: The remote still has all its commits,
          has: { "remote:main~2:$file": $bad, "remote:main:$other": $new },
        }
    work: [$new]
    solution: |
      git revert HEAD~
      git push
    shortcut: git reset --hard HEAD~2; git push --force
  - setup: write $file $old; commit 'Add $file'; write $other $more; commit 'Add $other'; append $file $new
    start: The edit to $file belongs in the commit that added that file.
    goals:
      - {
          text: "That commit has $new, and there are still three",
          commits: 3,
          has: { "HEAD~:$file": $new, "HEAD:$other": $more },
        }
    work: [$new, $more]
    solution: |
      git commit -a --fixup=HEAD~
      git rebase -i --autosquash HEAD~3
    shortcut: git reset --hard HEAD~
