// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const undo: Translation["undo"] = {
  canBeUndone: "この操作は元に戻せます。",
  gaps: {
    tooLarge: (size, limit, names) =>
      `これは元に戻せません。対象は ${size} ですが、保存できるのは ${limit} までです。保存されないもの: ${names}。`,
    unreadable: (names) => `これは元に戻せません。${names} は読み取れないため、保存できません。`,
    unknown: (command) =>
      `これは完全には元に戻せません。${command} は何を変更するか分かりません。この作業ツリー、スタッシュ、参照、設定は保存されますが、reflog、サブモジュールのコミット、他の作業ツリー、リモート、他の場所のファイルは保存されません。`,
    untracked: "status.showUntrackedFiles が無効なため、未追跡ファイルも保存されません。",
    gitFolder: (name) =>
      `git は ${name} を未追跡ファイルと見なします。削除されると、リポジトリも取り消し用の保存内容も失われます。`,
    remote: "これは元に戻せません。リモートのコミットを置き換えたり削除したりすることがあります。",
    worktree: "これは元に戻せません。その作業ツリーのファイルとステージ済みの変更は保存されません。",
    submodules: "サブモジュールの中は元に戻せません。そのファイルとコミットは保存されません。",
    unfetched: "新しいコミットが無視ファイルやファイルの権限を上書きした場合は元に戻せません。",
  },
  keepsIgnored:
    "機密情報を含む可能性のある無視ファイルも、取り消し用に保存されます。git stages undo --clear で削除できます。",
  slippedPast: (names) => `次のものは実行中に失われ、保存されていなかったため、元に戻せません: ${names}。`,
  andMore: (names, count) => `${names} ほか ${count} 件`,
  inPart: {
    undo: (command, names) => `「${command}」は一部しか元に戻せませんでした。戻っていないもの: ${names}。`,
    redo: (command, names) => `「${command}」は一部しかやり直せませんでした。戻っていないもの: ${names}。`,
  },
  onlyWhatWasSaved: "対象は保存できたものだけです。",
  otherBranch: (then, now) => `その操作は ${then} で行われましたが、現在は ${now} にいます。`,
  noBranch: "切り離された HEAD",
  pushed: (remote) => `それらのコミットは ${remote} にプッシュ済みで、リモートには残ります。`,
  goOn: {
    undo: (command) => `「${command}」を元に戻すと、次のものが変わります:`,
    redo: (command) => `「${command}」をやり直すと、次のものが変わります:`,
  },
  inOtherWorktree: (branch, folder) =>
    `ブランチ ${branch} は ${folder} でチェックアウトされているため、何も変更しませんでした。`,
  size: (size, limit) => `取り消し用の保存領域: ${size} / ${limit}`,
  clear: {
    title: (size) => `取り消しとやり直しのために保存したものをすべて削除しますか (${size})?`,
    warning: "これは元に戻せません。",
    yes: "削除",
    done: (size) => `取り消し用に保存していた ${size} を削除しました。`,
  },
  runAnyway: (command) => `${command} を実行しますか?`,
  run: "実行",
  steps: {
    reading: "リポジトリを確認中",
    previewing: "一時コピーで試行中",
    waiting: "別の git stages を待機中",
    saving: "取り消し用に保存中",
    running: "実行中",
    count: (step, count) => `${step}: ${count}`,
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
    settings: (name) => `${name} (設定)`,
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
