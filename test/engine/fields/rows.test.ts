import { expect, test } from "vitest";
import { DEFINITION } from "../../../src/engine/form.ts";
import { inputOf, tidyRows } from "../../../src/engine/lifecycle/input.ts";
import { field, sum } from "../../../src/index.ts";
import { accepted, formOf, messages, post, requestFor } from "../support.ts";

const fields = { what: field.text({ label: "What" }), count: field.integer({ label: "Count", default: 1 }) };
const rows = (options) => field.rows({ label: "Items", fields, ...options });
const tea = { what: "Tea", count: 2 };
const jam = { what: "Jam", count: 3 };

test.each([
  [{}, [tea, jam], {}],
  [{}, [], { items: "“Items” needs at least 1 row" }],
  [{ min: 0 }, undefined, {}],
  [{ min: 0 }, tea, { items: "Check “Items”: this entry cannot be accepted" }],
  [{ min: 2 }, [tea], { items: "“Items” needs at least 2 rows" }],
  [{ max: () => 1 }, [tea, jam], { items: "“Items” can have at most 1 row" }],
  [
    {},
    [{ count: 1 }, { what: "Jam" }],
    { "items.0.what": "Fill in “What”", "items.1.count": "Fill in “Count”" },
  ],
  [
    { distinct: ["what"] },
    [tea, { what: "Jam" }, { what: " TEA", count: 1 }],
    { "items.1.count": "Fill in “Count”", "items.2.what": "“What” must be different in each row" },
  ],
  [{ check: (items) => items.length % 2 === 0 || "Order in pairs" }, [tea], { items: "Order in pairs" }],
  [
    { rules: (rule) => [rule.check(["count", "what"], ({ what, count }) => what !== "Jam" || count < 3)] },
    [tea, jam, { what: "Jam" }],
    { "items.1.count": "Check “Count”: this entry cannot be accepted", "items.2.count": "Fill in “Count”" },
  ],
])("rows with %j judge %j", async (options, items, expected) => {
  expect(await messages(formOf({ items: rows(options) }), { items })).toEqual(expected);
});

test.each([5000, undefined])("a maximum of %s from a function cannot lift the limit", async (max) => {
  expect(
    await messages(formOf({ items: rows({ max: () => max }) }), { items: Array(1200).fill(tea) }),
  ).toEqual({
    items: "“Items” can have at most 1,000 rows",
  });
});

test("posted rows come in the order of their numbers, and unknown columns make none", async () => {
  const { values } = await post(formOf({ items: rows() }), {
    "items.10.what": "Jam",
    "items.10.count": "3",
    "items.2.what": "Tea",
    "items.2.count": "2",
    "items.3.price": "1",
    "items.04.what": "Oil",
  });
  expect(values).toEqual({ items: [tea, jam] });
});

test("rows up to the minimum are added with their defaults", async () => {
  const form = formOf({ items: rows({ min: 2 }) });
  const request = requestFor(form);
  const given = await inputOf(form[DEFINITION], { items: [tea] }, request);
  expect(Object.fromEntries((await tidyRows(form[DEFINITION], given, request)).entries)).toEqual({
    "items.0.what": ["Tea"],
    "items.0.count": ["2"],
    "items.1.count": ["1"],
  });
});

test("conditions and computed values stay within their row, and feed a total", async () => {
  const form = formOf(
    {
      trips: field.rows({
        label: "Trips",
        fields: {
          car: field.checkbox({ label: "By car" }),
          km: field.integer({ label: "Distance", when: { car: true } }),
          cost: field.integer({ label: "Cost" }),
        },
        rules: (rule) => [rule.compute("cost", ["km"], ({ km = 0 }) => km * 2)],
      }),
      total: field.integer({ label: "Total" }),
    },
    (rule) => [
      rule.compute("total", ["trips.cost"], ({ trips }) => Number(sum(trips.map(({ cost }) => cost)))),
    ],
  );
  expect(await accepted(form, { trips: [{ car: true, km: 5, cost: 99 }, { km: 7 }] })).toEqual({
    trips: [
      { car: true, km: 5, cost: 10 },
      { car: false, km: undefined, cost: 0 },
    ],
    total: 10,
  });
});

test("a rule down a column sees the valid rows, and is skipped while the rows are hidden", async () => {
  const form = formOf(
    { order: field.checkbox({ label: "Order" }), items: rows({ when: { order: true } }) },
    (rule) => [rule.check(["items.count"], ({ items }) => `Saw ${items.map(({ count }) => count)}`)],
  );
  const items = [tea, { what: "Oil" }, jam];
  expect(await messages(form, { order: true, items })).toEqual({
    items: "Saw 2,3",
    "items.1.count": "Fill in “Count”",
  });
  expect(await accepted(form, { items })).toEqual({ order: false, items: undefined });
});
