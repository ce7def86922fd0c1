// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const outside: Translation["outside"] = {
  gone: (what) => `${what} はディスクからなくなりました。`,
  changedBack: (what) => `${what} は git が持つ版と同じ内容に戻りました。`,
  replaced: (what) => `${what} の変更は以前の版で置き換えられました。`,
  leftCommit: (what) => `${what} はコミットから外れ、未追跡のままディスクに残っています。`,
  parked: (what) => `この操作が終わるまで ${what} の変更を退避しました。`,
  unparked: (what) => `退避していた ${what} の変更を戻しました。`,
  stillParked: "未コミットの変更は、終わるまで退避されています。",
  parkedByHook: (what, command) => `${command} のフックの実行中、${what} の変更は退避されています。`,
  renamed: (from, to, others) =>
    `${from} の名前が ${to} に変わりました${others > 0 ? `（ほか ${others} 件）` : ""}。`,
  stagedVersionGone: (what) => `${what} のステージされていた版は失われました。`,
  notKept: (what) => `${what} はサイズまたは件数の上限を超えるため、コピーがありません。`,
  cannotKeep: (reason) => `コピーを保存できないため、外部で失われた作業を戻せないことがあります: ${reason}`,
  offer: (key) => `${key} でボードが最後に見た内容を戻せます。`,
  lossOf: (what) => `${what} の消失`,
  branch: (name) => `ブランチ ${name}`,
  broughtBack: (what, command) => `${what} を${command && ` ${command} の前の状態に`}戻しました。`,
  elsewhere: "外部で消失",
  notInEntry: (name, id) => `項目 ${id} に ${name} は含まれていません。`,
  inTheWay: (name) => `${name} があった場所に別のファイルがあります。移動するか、項目全体を戻してください。`,
  oneFileUsage: "ファイルを 1 つ戻すには: git stages undo <項目> -- <ファイル>",
  timeline: {
    bringBack: "戻す",
    patchTitle: (name) => `${name}: 戻すと変わる内容`,
    same: "現在の内容と同じです。",
    notShown: "バイナリか、大きすぎて比較できません。",
    alreadyBack: "すでに戻してあります。もう一度戻すにはファイルを選んでください。",
    off: "stages.keep が無効なため、外部で失われた作業は戻せません。",
    limited: (what, size, files, total) =>
      `${what} はコピーがありません。上限は 1 ファイル ${size}、${files} ファイル、合計 ${total} です。`,
  },
  commits: { arrived: "新規", rewritten: "書き換え", left: "外れた" },
};
