// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const errors: Translation["errors"] = {
  causes: {
    ENOENT: "存在しません",
    EACCES: "アクセス権がありません",
    EPERM: "システムが許可していません",
    ENOSPC: "ディスクがいっぱいです",
    EDQUOT: "ディスクの割り当てを使い切っています",
    EROFS: "ファイルシステムが読み取り専用です",
    EFBIG: "ファイルが大きくなりすぎます",
    ENOTDIR: "フォルダーがあるべき場所にファイルがあります",
    EISDIR: "ファイルがあるべき場所にフォルダーがあります",
    EEXIST: "すでに存在します",
    ENOTEMPTY: "フォルダーが空ではありません",
    ELOOP: "シンボリックリンクが循環しています",
    ENAMETOOLONG: "名前が長すぎます",
    E2BIG: "コマンドラインが長すぎます",
    EMFILE: "開いているファイルが多すぎます",
    ENOMEM: "メモリが足りません",
    EBUSY: "使用中です",
    EIO: "デバイスが障害を報告しました",
  },
  otherCause: (code) => `システムがコード ${code} で拒否しました`,
  atPath: (path, cause) => `${path} を使えません: ${cause}。`,
  withoutPath: (cause) => `読み書きできません: ${cause}。`,
  cannotStart: (program, cause) => `${program} を起動できません: ${cause}。`,
  noTemporaryFolder: (parent, cause) =>
    `${parent} に一時フォルダーを作れません: ${cause}。TMPDIR に書き込めるフォルダーを指定してください。`,
  noCurrentFolder: (cause) => `現在のフォルダーを使えません: ${cause}。別のフォルダーに移動してください。`,
  noMoreWatches:
    "システムの監視数が上限に達しました。Linux では fs.inotify.max_user_watches を増やしてください。",
  stopped: "中止しました。",
  unexpected: (file) => `予期しないエラーが起きました。詳細: ${file}`,
  unexpectedUnwritten: "予期しないエラーが起きました。どの一時フォルダーにも詳細を書き込めませんでした。",
};
