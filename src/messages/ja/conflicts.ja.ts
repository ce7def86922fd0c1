// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const conflicts: Translation["conflicts"] = {
  place: (at, count) => `競合 ${at}/${count}`,
  ours: (who) => `ours: ${who}`,
  theirs: (who) => `theirs: ${who}`,
  base: "ベース: どちらも変更する前",
  noLines: "行なし",
  keys: {
    ours: "ours",
    theirs: "theirs",
    both: "両方",
    wholeFile: "ファイル全体",
    mergeTool: "マージツール",
  },
  take: { ours: "ours を採用", theirs: "theirs を採用", both: "両方を採用" },
  chooseSide: "ours は o、theirs は t、両方は b を押してください。",
  took: (name, who) => `${name} の競合を1つ、${who} の行で解決しました。`,
  tookBoth: (name) => `${name} の競合を1つ、ours、theirs の順に両方残して解決しました。`,
  noneLeft: (name) => `${name} に選択が必要な競合は残っていません。`,
  stage: "ステージしますか?",
  stageAndNext: "ステージして次のファイルへ進みますか?",
  stageAndContinue: (verb) => `ステージして ${verb} を続行しますか?`,
  yesGoOn: "ステージして続行",
};
