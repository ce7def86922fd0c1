import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { errorCode, Failure } from "../model/failure.js";

const WAIT_MS = 10_000;

export interface Lock {
  /** This may be called more than once. */
  release(): void;
}

export function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/**
 * Waits until no other instance holds the lock. Each contender leaves a ticket named after its process and
 * goes ahead only if it sees no other live one, so a killed instance leaves nothing to break or wait for.
 */
export async function takeLock(folder: string, signal?: AbortSignal): Promise<Lock> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const mine = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const remove = (ticket: string): void => rmSync(join(folder, ticket), { force: true });
  const deadline = Date.now() + WAIT_MS;
  for (;;) {
    writeFileSync(join(folder, mine), "", { mode: 0o600 });
    const others = readdirSync(folder).filter((ticket) => ticket !== mine);
    const rival = others.find((ticket) => isAlive(parseInt(ticket)));
    if (!rival) {
      others.forEach(remove);
      return { release: () => remove(mine) };
    }
    remove(mine);
    if (Date.now() > deadline)
      throw new Failure((text) => text.undo.busy(parseInt(rival), join(folder, rival)), 1);
    await delay(10 + Math.random() * 40, undefined, { signal });
  }
}
