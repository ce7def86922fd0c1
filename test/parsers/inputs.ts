import fc from "fast-check";

/** Any bytes, one character for each. */
export const anyBytes = fc
  .uint8Array({ maxLength: 200, size: "max" })
  .map((bytes) => Buffer.from(bytes).toString("latin1"));

const oneByte = fc.nat(255).map((code) => String.fromCharCode(code));

/**
 * Bytes for a parser: arbitrary ones, a jumble of the words that it knows, or a valid sample with a few stretches
 * replaced, repeated or cut out. Arbitrary bytes alone would seldom get past its first check.
 */
export function bytesLike(samples, words) {
  const piece = fc.oneof(oneByte, fc.constantFrom(...words));
  const change = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(piece, fc.constant("")),
    fc.constantFrom(0, 0, 0, 2, 300),
  );
  const apply = (bytes, [place, length, inserted, repeats]) => {
    const from = place % (bytes.length + 1);
    const stretch = bytes.slice(from, from + length);
    return bytes.slice(0, from) + inserted + stretch.repeat(repeats) + bytes.slice(from + length);
  };
  return fc.oneof(
    anyBytes,
    fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join("")),
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...samples), fc.array(change, { maxLength: 4 }))
        .map(([sample, changes]) => changes.reduce(apply, sample)),
    },
  );
}

export const asBuffer = (bytes) => Buffer.from(bytes, "latin1");
