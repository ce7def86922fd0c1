// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const branches: Translation["branches"] = {
  title: "ブランチ:",
  current: "現在",
  remote: "リモート",
  create: (name) => `+ ${name} を作成`,
  switchOrCreate: "切り替え・作成",
  more: "マージ・リベース・名前変更・削除",
  comeAlong: (count, names) => `${count} 件の変更を持ち越します: ${names}`,
  inTheWay: (names) => `そのブランチでは内容が違うため、妨げになります: ${names}`,
  untrackedInTheWay: (branch, names) =>
    `${branch} が次の未追跡ファイルを上書きします。先に移動するか削除してください: ${names}`,
  stashQuestion: (branch) =>
    `次の変更が ${branch} への切り替えを妨げています。スタッシュして切り替え、持ち越しますか?`,
  yesStash: "持ち越す",
  switched: (name, changes) =>
    `${name} に切り替えました。${changes > 0 ? `${changes} 件の変更を持ち越しました。` : ""}`,
  alreadyOn: (name) => `現在 ${name} にいます。`,
  noSuchBranch: (name) => `${name} というブランチはありません。`,
  badName: (name) =>
    `「${name}」はブランチ名に使えません。空白、先頭の -、連続するドット、~ ^ : ? * [ \\ などは禁止されています。`,
  onlyLocal: "ローカルブランチでのみ使えます。",
  merge: (current) => `${current} にマージする`,
  rebase: (current) => `${current} をこの上にリベースする`,
  rename: "名前を変更する",
  renameTitle: (name) => `${name} の新しい名前:`,
  delete: "削除する",
};
