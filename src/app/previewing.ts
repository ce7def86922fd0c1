import type { PreviewOffer } from "../commands/front-end.js";
import { Failure } from "../model/failure.js";
import { flightOf } from "../model/flight.js";
import type { App } from "./app.js";

/** Shows what a plan would do as dashed arrows, until the user presses Enter to go on or another key to stop. */
export async function showPreview(
  { store, dialogs }: App,
  { notice, found }: PreviewOffer,
): Promise<"run" | "stop"> {
  const flight = found instanceof Failure ? undefined : flightOf(found.transition, true);
  store.update({ flight });
  const accepted = await dialogs.offerToRun(notice);
  if (store.state.flight === flight) store.update({ flight: undefined });
  return accepted ? "run" : "stop";
}
