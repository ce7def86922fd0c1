// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

const replayed = (count: number): string =>
  count > 0 ? `後続の ${count} 件のコミットも作り直しました。` : "";

export const history: Translation["history"] = {
  notDuringOperation: "進行中の操作を先に完了するか中止してください。",
  notOnBranch: (id) => `${id} はもうこのブランチにありません。`,
  movedMeanwhile: "コミット中にブランチが動いたため、過去のコミットは書き換えませんでした。",
  pushed: (id, remote) => `${id} は ${remote} にプッシュ済みです。次のプッシュは強制が必要になります。`,
  nothingToFold: "何もステージされていません。修正をステージしてからコミットに取り込んでください。",
  foldQuestion: (id, subject, later) =>
    `これらを ${id}「${subject}」に取り込みますか?${later > 0 ? ` 後続の ${later} 件のコミットも作り直します。` : ""}`,
  wouldConflict: (target, name, id) =>
    `${target} に取り込むと競合します。ステージした変更が ${id} 時点の ${name} に合いません。何も変更していません。`,
  folded: (id, newId, later) =>
    `ステージした変更を ${id} に取り込み、${newId} になりました。${replayed(later)}`,
  rewordTitle: (id) => `${id} の新しいメッセージ:`,
  rewordAnyway: "それでもメッセージを変更しますか?",
  sameMessage: "メッセージが同じなので、何も変更していません。",
  reworded: (id, newId, later) => `${id} のメッセージを変更し、${newId} になりました。${replayed(later)}`,
  onlyNewest: "ステージへ戻せるのは最新のコミットだけです。古いコミットはリバートできます。",
  noParent: "このコミットには、ブランチの戻り先になる親がここにありません。",
  undoesMerge: "これはマージです。変更はステージされますが、ブランチの合流はなくなります。",
  takeBackAnyway: "それでもステージへ戻しますか?",
  tookFileBack: (name, id, newId) =>
    `${name} の変更を ${id} から外しました。それを含まないコミットは ${newId} です。`,
  revertsWhole: "リバートはコミット単位です。コミットの行へ移動してください。",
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
