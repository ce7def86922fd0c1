// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

const cannot = (reason: string): string => `プレビューできません: ${reason}。`;

export const preview: Translation["preview"] = {
  heading: (command) => `${command} のプレビュー`,
  armed: "プレビューする操作のキーを押してください。Esc でやめます。",
  nothingChanged: "まだ何も実行していません。プレビューではフックと署名を省きます。",
  remoteMayRefuse: "リモート側のフックやルールでプッシュが拒否されることもあります。",
  wouldMove: (files, places) => `${files}が${places}へ移動します。`,
  wouldMoveNothing: "何も移動しません。",
  wouldFail: (code) => `終了コード ${code} で失敗します。`,
  wouldConflict: (names) => `次のファイルの競合で停止します: ${names}。`,
  destroys: (command) => `${command} はどのコミットにもない作業を削除します:`,
  removesFromDisk: (command) => `${command} は無視されたファイルも含め、次のものをディスクから取り除きます:`,
  mayDestroy: (command) =>
    `${command} はどのコミットにもない作業を削除するおそれがあり、プレビューもできません。`,
  pressEnter: "Enter でボードに戻ります。",
  unknownCommand: (name) => cannot(`git ${name} を一時コピーで安全に実行できるか不明です`),
  unknownOption: (option) => cannot(`オプション ${option} を一時コピーで安全に使えるか不明です`),
  interactive: cannot("結果が入力内容によって変わります"),
  runsPrograms: (cause) => cannot(`${cause} は何を変えるか分からないプログラムを実行します`),
  submodules: cannot("サブモジュール内のファイルが変わります"),
  outside: (path) => cannot(`${path} は作業ツリー内のパスではありません`),
  tooMuch: (size, files) => cannot(`${size} または ${files} ファイルを超えるコピーが必要です`),
  unlike: (name) => cannot(`一時コピーでは ${name} が元のリポジトリと同じに見えません`),
  unknownStorage: (setting) =>
    cannot(`${setting} により、リポジトリの一部が一時コピーに含まれない場所にある可能性があります`),
  gitsOwnDryRun: "代わりに git 自身のドライランを実行します。",
  notThisAction: cannot("ファイルに対する 1 つの git コマンドではありません"),
  refs: {
    none: "(なし)",
    onRemote: (name) => `リモートの ${name}`,
    switched: "切り替え",
    forward: (count) => (count ? `${count} コミット前進` : "前進"),
    forced: (gained, lost) => `強制: ${lost} コミット消失、${gained} コミット追加`,
    fates: {
      replayed: (count) => `${count} 件を作り直し`,
      amended: (count) => `${count} 件を修正`,
      folded: (count) => `${count} 件を取り込み`,
      takenBack: (count) => `${count} 件を取り下げ`,
      removed: (count) => `${count} 件をブランチから外す`,
      elsewhere: (count) => `${count} 件は別のブランチかタグに残る`,
      lost: (count) => `${count} 件が消失`,
    },
    rejected: (reason) => (reason ? `拒否: ${reason}` : "拒否"),
    flags: { "*": "新規", "-": "削除", t: "タグを移動", "=": "変更なし" },
  },
  prompt: {
    title: "git コマンド:",
    preview: "プレビュー",
    complete: "補完",
    history: "履歴",
    quote: (mark) => `${mark} が閉じられていないか、続きがありません。`,
    shell: (mark) =>
      `シェルではないので ${mark} は使えません。git コマンドを 1 つ入力するか、引用符で囲んでください。`,
    startWithCommand: "add や commit などの git コマンドから始めてください。",
  },
  remote: {
    none: "このリポジトリにはリモートがありません。追加方法: git remote add origin <url>",
    detached: "HEAD が切り離されています。先にブランチへ切り替えてください。",
    noUpstream: (branch) => `${branch} に上流ブランチがありません。設定しますか?`,
    push: (target) => `${target} へプッシュして追跡する`,
    pull: (source) => `${source} からプルして追跡する`,
  },
};
