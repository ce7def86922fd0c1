import { Box } from "ink";
import type { ReactNode } from "react";
import type { Size } from "../src/model/keys.js";
import type { Sentence } from "../src/view/line.js";
import { Paragraph } from "./paragraph.js";

/** What stays true until the user acts, such as a merge in progress or a repository that cannot be read. */
export function Banner({ sentences, width, height }: { sentences: readonly Sentence[] } & Size): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0} height={height} overflowY="hidden">
      {sentences.map(({ text, roles }) => (
        <Paragraph key={text} width={width} as={roles}>
          {text}
        </Paragraph>
      ))}
    </Box>
  );
}
