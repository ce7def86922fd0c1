import type { Page } from "../model/page.js";
import type { AppEvent } from "./events.js";

export function pageReducer(page: Page | undefined, event: AppEvent): Page | undefined {
  switch (event.type) {
    case "pageOpened":
      return event.page;
    case "pageClosed":
      return undefined;
    case "pageScrolled":
      return page?.kind === "help" ? { ...page, top: event.top } : page;
    case "journalRead":
      return page?.kind === "log" ? { ...page, journal: event.journal } : page;
    case "logStepped":
      return page?.kind === "log" ? { ...page, selected: event.selected, patches: [] } : page;
    case "patchesRead":
      return page?.kind === "log" ? { ...page, patches: event.patches } : page;
    case "helpSearched":
      return page?.kind === "help" ? { ...page, query: event.query, top: 0 } : page;
    case "lessonListStepped":
      if (page?.kind !== "lessons") return page;
      return { ...page, selected: Math.max(0, Math.min(page.selected + event.by, page.lessons.length - 1)) };
    default:
      return page;
  }
}
