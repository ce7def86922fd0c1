title: A merge conflict
chapter: Conflicts
view: diff
setup: |
  write price.txt 'Soup 4'; commit 'Set the price'
  git switch -qc winter; write price.txt 'Soup 6'; write stew.txt Stew; commit 'Winter menu'
  git switch -q main; write price.txt 'Soup 5'; write salad.txt Salad; commit 'Add salad'
work: [Salad]
steps:
  - say: "You are on main. The branch winter changed the same price as main did. Press {command} and type: git merge winter"
    guess:
      question: Only winter has stew.txt. Where will it appear when the merge stops?
      answer: staged
      because: Git stages all that it could merge by itself.
    goals:
      - { text: The merge has stopped at a conflict, state: merge conflicted }
    hints: ["The preview warns of the conflict. Press Enter to go ahead."]
    then: A conflict is a question, not an error. The yellow lines say what is going on and what comes next.
    solution: git merge winter || true
  - say: Winter's price is right. On price.txt press {open} to see both sides, and take theirs. Then agree to stage it and finish the merge.
    goals:
      - { text: The price is resolved to 6, has: { ":price.txt": Soup 6 }, lacks: { ":price.txt": "<<<" } }
      - { text: The merge is committed, state: none, same: [HEAD^2, winter] }
    hints: ["The keys are {open}, t, y."]
    then: Staging a file is how you tell git that its conflict is resolved. git merge --abort would have backed out instead.
    solution: git restore --theirs price.txt; git add price.txt; git commit --no-edit
shortcut: git reset --hard winter
