title: "Challenge: remotes"
chapter: Remotes
view: git log --oneline --graph --branches --remotes
draw: 1
tasks:
  - setup: publish; elsewhere 'write $other $more; commit "Add $other"'; write $file $new; commit 'Add $file'
    start: You have committed $file, and someone else has pushed $other.
    goals:
      - text: The remote has both, in a straight line of commits
        has: { "remote:main:$file": $new, "remote:main:$other": $more }
        lacks: { "remote:main^2:menu.txt": "" }
    work: [$new]
    solution: |
      git pull --rebase
      git push
    shortcut: git fetch; git reset --hard origin/main
  - committed: write $file $old Salt Pepper
    setup: publish; elsewhere 'append $file $more; commit "Add $more"'; replace $file $old $new
    start: You are editing $file, and someone else has pushed a change to the same file.
    goals:
      - { text: main has the remote's commit and no other, commits: 2, has: { "main:$file": $more } }
      - { text: Your edit is in $file, has: { "disk:$file": $new } }
    work: [$new]
    solution: |
      git stash
      git pull
      git stash pop
    shortcut: git restore $file; git pull
  - setup: |
      publish; elsewhere 'write $other $more; commit "Add $other"'
      git switch -qc $branch; write $file $new; commit 'Add $file'
    start: Your $file is finished on the branch $branch. Someone else has pushed $other to main.
    goals:
      - { text: The remote's main has both, has: { "remote:main:$file": $new, "remote:main:$other": $more } }
    work: [$new]
    solution: |
      git switch main
      git pull
      git merge $branch
      git push
    shortcut: git switch main; git branch -D $branch; git pull
