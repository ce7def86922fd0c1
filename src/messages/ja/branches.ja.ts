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

export const remotes: Translation["remotes"] = {
  diverged: (branch, upstream, ahead, behind) =>
    `新しいコミットが ${branch} に ${ahead} 件、${upstream} に ${behind} 件あります。どちらの統合方法をプレビューしますか?`,
  merge: "マージ: 両方を残し、マージコミットを追加",
  rebase: (ahead) => `リベース: 自分の ${ahead} 件を上に作り直す`,
  onlyFetched: "両方に新しいコミットがあるため、git は統合しませんでした。ブランチは元のままです。",
  behind: (branch) =>
    `リモートの ${branch} には手元にないコミットがあり、プッシュすると失われます。自分で書き換えたのでなければ、先にプルしてください。`,
  leaseBroken:
    "前回のフェッチ以降にリモートのブランチが動いたため、何も上書きしていません。フェッチして確認してください。",
  forceQuestion: (upstream, count) =>
    `プッシュ済みのコミットを書き換えました。--force-with-lease でプッシュしますか? ${upstream} は次の ${count} 件を失います:`,
  yesForce: "強制プッシュ",
};
