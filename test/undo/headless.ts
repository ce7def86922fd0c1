import { planUndoOrRedo } from "../../src/actions/undo.js";
import { expandAlias } from "../../src/commands/aliases.js";
import { runPlan } from "../../src/commands/flow.js";
import { parseGitCommand } from "../../src/commands/parse.js";
import { planGitCommand } from "../../src/commands/typed-plan.js";
import { readTransition } from "../../src/git/evidence.js";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { loadCatalogue } from "../../src/messages/index.js";

/** The flow with no screen and no process of its own. Its user says yes, and `asked` keeps every question. */
export async function headless(project, overrides = {}) {
  const repo = await findRepo(project.dir);
  const config = await readConfig(repo);
  const asked = [];
  let latest;
  const reread = () => (latest = readSnapshot(repo));
  const current = () => latest ?? reread();
  const frontEnd = {
    confirms: false,
    signal: new AbortController().signal,
    current,
    reread,
    confirm: async (question) => asked.push(question) > 0,
    showPreview: async () => "ask",
    lendTerminal: (work) => work(),
    progress() {},
    async observe(observed) {
      const before = await current();
      await observed.run();
      return observed.describe(await readTransition(repo, before, await reread(), observed.origin));
    },
    report() {},
    ...overrides,
  };
  const context = { repo, config, text: loadCatalogue({}), frontEnd };
  const step = (direction) => async () =>
    runPlan(await planUndoOrRedo({ ...context, reread: current }, direction), context);
  return {
    asked,
    /** Call this after anything else has changed the repository. */
    forget: () => (latest = undefined),
    async type(line) {
      const command = parseGitCommand(await expandAlias(repo, config, line.split(" ")));
      const plan = planGitCommand(context, command, "captured");
      return runPlan({ ...plan, onTerminal: true }, context);
    },
    /** Runs one of the board's actions on the change that `pick` chooses, and picks `key` from its menu. */
    async act(action, pick, key) {
      const snapshot = await current();
      const change = pick(snapshot.changes);
      const ask = {
        confirm: frontEnd.confirm,
        choose: async (_title, items) => items.find((item) => item.key === key && !item.refusal),
        write: async () => ({ text: "written", key: "enter" }),
      };
      const selection = { changes: change ? [change] : [], path: change?.path };
      const whole = { ...context, ask, reread, snapshot, selection, shown: snapshot.changes };
      const plan = !action.refusal(whole) && (await action.plan(whole));
      return plan && runPlan({ ...plan, recover: undefined }, context);
    },
    undo: step("undo"),
    redo: step("redo"),
  };
}
