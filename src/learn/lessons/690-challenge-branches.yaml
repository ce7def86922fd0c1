title: "Challenge: branches"
chapter: Branches
view: git log --oneline --graph --branches HEAD
draw: 1
tasks:
  - committed: write $file $old
    setup: append $file $new
    start: You edited $file on main, but main must stay as it is.
    goals:
      - { text: A new branch named $branch has the edit in a commit, has: { "$branch:$file": $new } }
      - {
          text: "You are on main, which lacks it",
          branch: main,
          lacks: { "disk:$file": $new, "main:$file": $new },
        }
    work: [$new]
    solution: |
      git switch -c $branch
      git commit -am 'Add $new'
      git switch main
    shortcut: git restore $file
  - setup: |
      git switch -qc $branch; write $file $new; commit 'Add $file'
      git switch -q main; write $other $more; commit 'Add $other'; git switch -q $branch
    start: You are on $branch, which has forked from main.
    goals:
      - text: main has both recipes, in a straight line of commits
        has: { "main:$file": $new, "main:$other": $more }
        lacks: { "main^2:menu.txt": "" }
    work: [$new, $more]
    solution: |
      git rebase main
      git switch main
      git merge $branch
    shortcut: git branch -f main $branch
  - setup: |
      write $other $more; commit 'Add $other'
      git switch -q --detach HEAD~; write $file $new; commit 'Add $file'
    start: You committed $file on a detached HEAD.
    goals:
      - { text: A new branch named $branch has that commit, has: { "$branch:$file": $new } }
      - { text: A merge commit on main joins it, same: [main^2, $branch] }
    work: [$new, $more]
    solution: |
      git switch -c $branch
      git switch main
      git merge $branch
    shortcut: git switch main
