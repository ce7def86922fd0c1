// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const diff: Translation["diff"] = {
  sides: {
    commit: "最後のコミット",
    index: "ステージ領域",
    disk: "作業ファイル",
    nothing: "なし",
    stash: "スタッシュ",
    parent: "親コミット",
    selected: "このコミット",
    "stash-base": "元のコミット",
  },
  ours: (name) => `ours (${name})`,
  encodings: {
    latin1: "UTF-8 ではないため Latin-1 で表示",
    "utf-16le": "UTF-16LE",
    "utf-16be": "UTF-16BE",
  },
  hunk: (hunk, hunks) => `ハンク ${hunk}/${hunks}`,
  from: (name) => `${name} から`,
  mode: (before, after) => `モード ${before} から ${after}`,
  line: (number) => `${number}行目`,
  threeVersions: "3つの版",
  same: "同じ",
  lineGoesOn: "行は続きます",
  versionsOfTextOnly: "3つの版を表示できるのは、競合していないテキストファイル1つだけです。",
  wraps: "長い行は折り返されるため、横にスクロールするものはありません。",
  symlink: "シンボリックリンク",
  noNewline: "末尾に改行なし",
  sameContent: "内容は同じです。",
  sameAsOurs: "ディスク上のファイルは ours と同じです。",
  emptyFile: "空のファイルです。",
  binary: (sizes) => `バイナリファイル: ${sizes}`,
  lfs: (sizes) => `Git LFS のファイル: ${sizes}`,
  tooLarge: (size) => `大きすぎて表示できません (${size})。丸ごとなら移動できます。`,
  submodule: (commits) => `サブモジュールのコミット: ${commits}`,
  submoduleInside:
    "サブモジュールのコミットは同じです。変更は内部のファイルにあるので、その中で git stages を実行してください。",
  stale: "差分の表示後にファイルが変わったため、何もしませんでした。表示を更新しました。",
  filtered: "git に入るときにフィルターが行を変えるため、このファイルは丸ごとしか破棄できません。",
  unstageFirst: "ステージ済みの行は一段ずつ戻します。先にステージを解除してください。",
  converted: {
    remark: "変換済み、読み取り専用",
    same: "変換後のテキストに違いはありません。",
    noLines: (setting) =>
      `これらの行は ${setting} の出力で、ファイル自体の行ではないため、ファイル全体でしか移動できません。`,
    failed: (setting, reason) => `${setting} のコマンドが失敗しました: ${reason}`,
  },
  wholeOnly: "この変更は丸ごとしか移動できません。",
  cannotSplit: "このハンクはこれ以上分割できません。行を選んでください。",
  discardLines: (count, name) => `${name} の変更 ${count} 行を破棄しますか?`,
};
