import { Text } from "ink";
import { render } from "ink-testing-library";
import { expect, test } from "vitest";
import { Lines } from "../../components/lines.js";
import { span } from "../../src/view/line.js";
import { makeTheme } from "../../src/view/theme.js";
import { repo } from "../support/repo.js";

test("thousands of different frames give Ink's everlasting cache no new strings", () => {
  const theme = makeTheme({ colour: true, emphasis: true, ascii: false });
  const frame = (number) => <Lines lines={[[span(`frame ${number}`, "arrow")]]} theme={theme} />;
  const ink = render(frame(0));
  // The cache is a private Map from each string to its size.
  const set = Map.prototype.set;
  const measured = [];
  Map.prototype.set = function (key, value) {
    if (value?.width !== undefined && value?.height !== undefined) measured.push(key);
    return set.call(this, key, value);
  };
  try {
    for (let number = 1; number <= 3000; number++) ink.rerender(frame(number));
    expect(ink.lastFrame()).toContain("frame 3000");
    expect(measured).toEqual([]);
    ink.rerender(<Text>an ordinary text</Text>);
    expect(measured).toEqual(["an ordinary text"]);
  } finally {
    Map.prototype.set = set;
    ink.unmount();
  }
});

test("the bundle holds production React only", () => {
  const bundle = repo("true").sh(`cat ${process.cwd()}/dist/*js`);
  expect(bundle).toContain("Minified React error");
  expect(bundle).not.toContain("Invalid hook call");
});
