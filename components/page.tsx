import { Box } from "ink";
import type { ReactNode } from "react";
import type { App } from "../src/app/app.js";
import { pageHeight, visibleSections } from "../src/app/pages.js";
import type { AppState } from "../src/app/state.js";
import { Lines } from "./lines.js";
import { ReferenceTable } from "./reference-table.js";

/** The help or the log, in place of the board. */
export function Page({ app, state }: { app: App; state: AppState }): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0} height={pageHeight(state)}>
      {visibleSections(state, app.keymap).map((section, at) =>
        "lines" in section ? (
          <Lines key={at} lines={section.lines} />
        ) : (
          <ReferenceTable key={at} termWidth={section.termWidth} rows={section.table} />
        ),
      )}
    </Box>
  );
}
