import { Box } from "ink";
import { memo, type ReactNode } from "react";
import type { Offer } from "../src/model/keys.js";
import { widthOf } from "../src/view/display-text.js";
import { sameProps } from "./same-props.js";
import { Styled } from "./styled.js";

interface Props {
  width: number;
  /** The keys that apply now, most useful first. As many are shown as fit. */
  offers: readonly Offer[];
  /** Shown last, however narrow the pane is. */
  always: readonly Offer[];
}

export const Footer = memo(function Footer({ width, offers, always }: Props): ReactNode {
  const gap = width < 100 ? 2 : 3;
  const widthWithGap = ([key, label]: Offer): number => widthOf(`${key} ${label}`) + gap;
  let room = always.reduce((left, offer) => left - widthWithGap(offer), width - 1 + gap);
  const shown: Offer[] = [];
  for (const offer of offers) {
    if (widthWithGap(offer) > room) continue;
    room -= widthWithGap(offer);
    shown.push(offer);
  }
  return (
    <Box width={width} height={1} flexShrink={0} paddingLeft={1} columnGap={gap}>
      {[...shown, ...always].map(([key, label]) => (
        <Styled key={key}>
          <Styled as="key">{key}</Styled> {label}
        </Styled>
      ))}
    </Box>
  );
}, sameProps);
