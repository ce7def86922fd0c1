import type { Flight } from "../model/flight.js";
import type { AppEvent } from "./events.js";

export function flightReducer(flight: Flight | undefined, event: AppEvent): Flight | undefined {
  switch (event.type) {
    case "commandSeen":
    case "previewShown":
      return event.flight;
    case "flightEnded":
      // Newer arrows may have taken the place of those that have ended.
      return event.flight === flight ? undefined : flight;
    case "stepBegun":
      return undefined;
    default:
      return flight;
  }
}
