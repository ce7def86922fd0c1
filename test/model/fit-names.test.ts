import { expect, test } from "vitest";
import { fitNames, labelText } from "../../src/view/fit-names.js";

function fitted(paths, width) {
  const requests = paths.map((path) => {
    const split = path.lastIndexOf("/") + 1;
    return { name: path.slice(split), folder: path.slice(0, split), note: "", width, reserve: 0 };
  });
  return fitNames(requests, "…").map((label) => labelText(label, width));
}

test.each([
  ["the folder follows where it fits", ["src/cart.ts"], 24, ["cart.ts  src/"]],
  ["the name wins over its folder", ["a/b/InvoiceController.java"], 24, ["InvoiceController.java"]],
  [
    "namesakes show their innermost folders",
    ["web/app/(shop)/cart/page.tsx", "web/app/account/page.tsx", "page.tsx"],
    20,
    ["page.tsx  …/cart/", "page.tsx  …/account/", "page.tsx"],
  ],
  [
    "namesakes in like-named folders show where the paths part",
    ["packages/admin/src/components/index.ts", "packages/store/src/components/index.ts"],
    24,
    ["index.ts …/admin/src/co…", "index.ts …/store/src/co…"],
  ],
  [
    "long names that differ in the middle show the middle",
    ["AbstractInvoiceLineItemRepositoryTest.java", "AbstractInvoiceTotalItemRepositoryTest.java"],
    20,
    ["AbstractInvoiceLine…", "AbstractInvoiceTota…"],
  ],
  [
    "names that only differ in bytes are numbered",
    ["caf\u00e9", "cafe\u0301"],
    20,
    ["caf\u00e9", "cafe\u0301  #2"],
  ],
])("%s", (_name, paths, width, expected) => {
  expect(fitted(paths, width)).toEqual(expected);
});
