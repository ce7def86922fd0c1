// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const undo: Translation["undo"] = {
  canBeUndone: "この操作は元に戻せます。",
  tooLarge: (size, limit) =>
    `この操作は元に戻せません。対象は ${size} で、保存できるのは ${limit} までです。`,
  runAnyway: (command) => `${command} を実行しますか?`,
  run: "実行",
  steps: {
    reading: "リポジトリを確認中",
    previewing: "一時コピーで試行中",
    waiting: "別の git stages を待機中",
    saving: "取り消し用に保存中",
    running: "実行中",
    count: (step, done, total) => `${step}: ${done}/${total}`,
  },
  stopped: "中止しました。何も変更していません。",
  couldNotSave: (reason) => `元に戻すための保存ができなかったため、何もしませんでした: ${reason}`,
  nothing: { undo: "元に戻す操作はありません。", redo: "やり直す操作はありません。" },
  did: { undo: (command) => `元に戻しました: ${command}`, redo: (command) => `やり直しました: ${command}` },
  undone: "取り消し済み",
  noSuchEntry: (id) => `項目 ${id} にはその操作ができません。git stages undo --list を参照してください。`,
  changedSince: (command) => `「${command}」の後に次のものが変わっています:`,
  interrupted: (command) =>
    `「${command}」は中断されたため、次のものにはその後の作業が含まれるかもしれません:`,
  replacesLaterWork: {
    undo: "元に戻すと置き換わります。先に保存するので、やり直せば復元できます。",
    redo: "やり直すと置き換わります。先に保存するので、元に戻せば復元できます。",
  },
  anyway: { undo: "それでも元に戻す", redo: "それでもやり直す" },
  needsYes: (direction) => `何もしませんでした。続けるには: git stages --yes ${direction}`,
  parts: {
    index: (name) => `${name} (ステージ済みの版)`,
    stashes: () => "スタッシュ",
    refs: (name) => name.replace(/^refs\/heads\//, "ブランチ "),
    gitFiles: (name) => `${name} (git フォルダー内)`,
  },
  busy: (pid, ticket) =>
    `別の git stages (プロセス ${pid}) が操作中です。そうでなければ ${ticket} を削除してください。`,
  damaged: (id, reason) => `項目 ${id} は壊れているため除外します (${reason})。`,
  newerFormat: (version) => `この項目は新しい git stages の形式 ${version} です。使うには更新してください。`,
  copyDamaged: (name) => `${name} の保存された控えが壊れているため、何も変更しませんでした。`,
  objectsGone: "この操作に必要なコミットを git が削除したため、何も変更しませんでした。",
  repositoryInTheWay: (name) =>
    `${name} に入れ子のリポジトリがあるため、何も変更しませんでした。先に移動してください。`,
};
