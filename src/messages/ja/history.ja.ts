// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const history: Translation["history"] = {
  merge: "マージ",
  noFiles: "ファイルの変更はありません。",
  againstFirstParent: "マージです。第1親との比較:",
  onlyOnBoard: "そのキーはボード用です。カーソルはコミット一覧にあります。",
  alreadyOnBoard: "カーソルはすでにボードにあります。",
  blamed: {
    all: (id) => `ステージした行を最後に変更したコミットは ${id} です。`,
    some: (id) => `ステージした行の一部を最後に変更したコミットは ${id} です。`,
    beside: (id) => `ステージした行の隣の行を最後に変更したコミットは ${id} です。`,
  },
};
