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
  commits: { arrived: "新規", rewritten: "書き換え", left: "除外" },
};
