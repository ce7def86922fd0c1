// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const cli: Translation["cli"] = {
  usage: {
    board: "ライブのボード",
    status: "表を 1 回出力する",
    command: "git を実行して移動を描く",
    state: "進行中の操作を出力する",
    undo: "操作を元に戻す、やり直す",
    clear: "取り消し用の保存内容をすべて削除する",
    learn: "本物の git で学ぶレッスン",
    seed: "チャレンジの同じ問題をもう一度",
    demo: "練習場",
    shellInit: "普段の git に表を描かせる",
    completion: "シェルの補完を出力する",
    folder: "<dir> で起動したものとして動く",
    dryRun: "一時コピーでプレビューする",
    yes: "確認しない",
    json: "JSON で出力する",
    colour: "always、never、auto のいずれか",
    ascii: "ASCII だけで描く",
    version: "バージョンを出力する",
  },
  seeHelp: "git stages -h を参照してください。",
  unknownOption: (option) => `不明なオプション '${option}' です。`,
  unknownCommand: (command) => `'${command}' というコマンドはありません。`,
  didYouMean: (name) => `'${name}' のことですか?`,
  whichShell: "シェルを指定してください: bash、zsh、fish。",
  needsValue: (option) => `${option} には値が必要です。`,
  badColour: (when) => `--color には '${when}' ではなく always、never、auto を指定します。`,
  badSetting: (key, value) => `${key} に '${value}' は指定できないため、既定値を使います。`,
  unknownAction: (key) => `${key} に当たる操作はないため、無視します。`,
  keyClash: (key, value, other) => `${key} = ${value} は ${other} のキーと重なるため、既定値を使います。`,
  noSuchFolder: (folder) => `フォルダー '${folder}' がありません。-C の後のパスを確認してください。`,
  missingObject: (oid) =>
    `この版はリポジトリにありません。部分クローンでは git show ${oid} でダウンロードできます。`,
  folderGone: (folder) => `フォルダー ${folder} はもうありません。`,
  repositoryGone: (gitDir) => `git 自身のフォルダー ${gitDir} が削除されたか、空になりました。`,
  gitMissing: (oldest) =>
    `git が見つかりません。git ${oldest} 以降をインストールして PATH に入れてください。`,
  gitTooOld: (found, oldest) => `git ${found} は古すぎます。git ${oldest} 以降に更新してください。`,
  notARepository: (folder) =>
    `git リポジトリではありません: ${folder}。リポジトリへ移動するか、git init で作るか、git stages demo や git stages learn を試してください。`,
  bareRepository:
    "ベアリポジトリには表示するファイルがありません。クローンするか git worktree add を使ってください。",
  insideGitFolder:
    "ここは作業ツリーではなく git 自身のフォルダーです。プロジェクトのフォルダーへ移動してください。",
  dubiousOwnership: (folder) =>
    `このリポジトリの所有者は別のユーザーです。信頼できるなら次を実行してください: git config --global --add safe.directory ${folder}`,
};
