export const history = {
  merge: "merge",
  noFiles: "It changes no files.",
  againstFirstParent: "A merge. Compared with its first parent:",
  onlyOnBoard: "That key works on the board, and the cursor is in the commits.",
  alreadyOnBoard: "The cursor is already on the board.",
  blamed: {
    all: (id: string) => `${id} was the last commit to change the lines that you have staged.`,
    some: (id: string) => `${id} was the last commit to change some of the lines that you have staged.`,
    beside: (id: string) => `${id} was the last commit to change a line next to those that you have staged.`,
  },
};
