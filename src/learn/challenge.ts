import { createHash } from "../git/hash.js";
import { commandsOf, type Lesson, type Step } from "./lessons.js";

/** One task of a challenge. Its text and scripts may use the names that `namesFor` gives. */
interface Task extends Pick<Step, "goals" | "keys" | "solution">, Pick<Lesson, "work" | "shortcut"> {
  /** Runs before the first commit. */
  committed?: string;
  setup: string;
  /** How things stand. */
  start: string;
}

/** A challenge as its file has it. */
export interface ChallengeSource extends Pick<Lesson, "id" | "title" | "chapter" | "view"> {
  /** How many of the tasks one game has. */
  draw: number;
  tasks: Task[];
}

export const LARGEST_SEED = 999_999;

const DISHES = ["bread", "cake", "curry", "pasta", "pie", "salad", "soup", "stew", "tart", "toast"];
const FIRST_LINES = ["Butter", "Carrots", "Eggs", "Flour", "Leeks", "Milk", "Onions", "Rice"];
const NEW_LINES = ["Basil", "Chives", "Cumin", "Ginger", "Lemon", "Nutmeg", "Saffron", "Thyme"];
const BAD_LINES = ["Chalk", "Glue", "Gravel", "Sawdust", "Shampoo", "Soap", "Socks", "Toothpaste"];
const BRANCHES = ["autumn", "brunch", "picnic", "spring", "summer", "supper", "vegan", "winter"];

export const randomSeed = (): number => 1 + Math.floor(Math.random() * 9999);

/** The same seed gives the same order on every machine. */
function shuffled<Item>(items: readonly Item[], seed: string): Item[] {
  const rank = (at: number): string => createHash("sha1").update(`${seed} ${at}`).digest("hex");
  return items
    .map((item, at) => ({ item, rank: rank(at) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ item }) => item);
}

/** No two tasks of one game share a name. */
function namesFor(task: number, seed: number): Record<string, string> {
  const pick = (pool: string[], at: number): string => shuffled(pool, `${seed} ${pool[0]}`)[at] ?? "";
  return {
    $file: `${pick(DISHES, 2 * task)}.txt`,
    $other: `${pick(DISHES, 2 * task + 1)}.txt`,
    $old: pick(FIRST_LINES, task),
    $new: pick(NEW_LINES, 2 * task),
    $more: pick(NEW_LINES, 2 * task + 1),
    $bad: pick(BAD_LINES, task),
    $branch: pick(BRANCHES, task),
  };
}

const withNames = (task: Task, names: Record<string, string>): Task =>
  JSON.parse(JSON.stringify(task).replace(/\$[a-z]+/g, (name) => names[name] ?? name)) as Task;

/** Draws one game of a challenge: a lesson of a single step, whose par is the length of its solution. */
export function generateChallenge({ draw, tasks, ...heading }: ChallengeSource, seed: number): Lesson {
  const chosen = shuffled(tasks, `${seed} tasks`).slice(0, draw);
  // The file lists its tasks in an order in which their solutions can be run.
  const drawn = tasks
    .filter((task) => chosen.includes(task))
    .map((task, at) => withNames(task, namesFor(at, seed)));
  const script = (part: (task: Task) => string | undefined): string =>
    drawn.flatMap((task) => part(task)?.trim() ?? []).join("\n");
  const step: Step = {
    say: drawn.map(({ start }) => start).join(" "),
    goals: drawn.flatMap(({ goals }) => goals),
    then: "",
    keys: drawn.flatMap((task) => task.keys ?? commandsOf(task)),
    solution: script(({ solution }) => solution),
  };
  return {
    ...heading,
    seed,
    setup: [
      script(({ committed }) => committed),
      "write menu.txt 'Dish of the day'; commit 'Start the cookbook'",
      script(({ setup }) => setup),
    ].join("\n"),
    work: drawn.flatMap(({ work }) => work),
    steps: [step],
    shortcut: script(({ shortcut }) => shortcut),
  };
}
