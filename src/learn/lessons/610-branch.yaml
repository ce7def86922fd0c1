title: Make a branch, and switch
chapter: Branches
teaches: [git switch, -c, --graph, --all]
view: git log --oneline --graph --all; ls
setup: |
  write menu.txt Soup; commit 'Start the menu'
  append menu.txt Pie; commit 'Add pie'
work: [Pie]
steps:
  - say: >-
      A branch is just a name for a commit. "HEAD -> main" below says that you are on the branch main. To try a winter menu without touching main, make another. Press {command} and type: git switch -c winter
    goals:
      - { text: You are on a new branch named winter, branch: winter }
    then: -c stands for create. Nothing was copied. Both names are on "Add pie", and "HEAD -> winter" says which one you are on.
    solution: git switch -c winter
  - edit: write stew.txt Stew
    guess:
      question: '"stew.txt" is new. When you commit it, which name will move to the new commit?'
      choices: [main, winter, Both]
      answer: winter
      because: Only the branch that you are on moves.
    say: Stage stew.txt with {stage} and commit it with {commit}.
    goals:
      - { text: winter has stew.txt, has: { "winter:stew.txt": Stew } }
    wrong:
      - { text: That committed stew.txt on main., has: { "main:stew.txt": Stew } }
    keys: ["{stage}", "{commit}", Add stew, Enter]
    then: winter has moved on, and main is still at "Add pie". The options --graph and --all make git log draw every branch.
    solution: |
      git add stew.txt
      git commit -m 'Add stew'
  - guess:
      question: What will happen to "stew.txt" on your disk when you switch back to main?
      choices: [It stays, It becomes untracked, It disappears]
      answer: It disappears
      because: main has no such file.
    say: "Watch the files under ls. Press {command} and type: git switch main"
    goals:
      - { text: You are on main, branch: main }
      - { text: winter still has stew.txt, has: { "winter:stew.txt": Stew } }
    then: A switch rewrites your files to match the branch. stew.txt is safe in winter's commit, and returns when you switch there.
    solution: git switch main
shortcut: git reset --hard HEAD~
