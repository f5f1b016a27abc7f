import { Hono } from "hono";
import { expect, test } from "vitest";
import { z } from "zod";
import { DEFINITION } from "../../src/engine/form.ts";
import { fillRows } from "../../src/engine/lifecycle/input.ts";
import { field, loader, validate } from "../../src/index.ts";
import { formOf, messages, requestFor } from "./support.ts";

test("a loader runs once a request for the same arguments, whoever calls it", async () => {
  const calls = [];
  const stock = loader(async (_, shop) => {
    calls.push(shop);
    return { most: 3, sizes: ["S"] };
  });
  const most = async (request) => (await stock(request, "north")).most;
  const form = formOf(
    {
      count: field.integer({ label: "Count", max: most }),
      size: field.choice({
        label: "Size",
        options: async (request) => (await stock(request, "north")).sizes,
      }),
      text: field.text({ label: "Text", schema: async (request) => z.string().max(await most(request)) }),
      shop: field.text({ label: "Shop" }),
    },
    (rule) => [rule.exists("shop", { find: stock })],
  );
  const values = { count: 4, size: "M", text: "abcd", shop: "south" };

  expect(await messages(form, values)).toEqual({
    count: "“Count” must be 3 or less",
    size: "Choose one of the options on offer for “Size”",
    text: "“Text” can have at most 3 characters. Remove 1",
  });
  expect(calls).toEqual(["north", "south"]);
  await validate(form, { ...values, shop: "north" });
  expect(calls).toEqual(["north", "south", "north"]);
});

test("a function serves every row with one call, even if it returns a query that reruns", async () => {
  let runs = 0;
  // biome-ignore lint/suspicious/noThenProperty: a Drizzle query is such a thenable
  const query = () => ({ then: (resolve) => resolve(++runs) });
  const form = formOf({
    items: field.rows({
      label: "Items",
      fields: { n: field.integer({ label: "N", max: query, default: query }) },
    }),
  });
  expect(await messages(form, { items: [{ n: 1 }, { n: 2 }] })).toEqual({
    "items.1.n": "“N” must be 1 or less",
  });

  const empty = { entries: new Map(), rows: new Map() };
  const { entries } = await fillRows(empty, form[DEFINITION].fields[0], 2, requestFor(form));
  expect([...entries.values()]).toEqual([["2"], ["2"]]);
});

test("a bound of undefined is no bound", async () => {
  expect(
    await messages(formOf({ n: field.integer({ label: "N", max: () => undefined }) }), { n: 9 }),
  ).toEqual({});
});

test("functions can read the Hono context, if it is passed", async () => {
  const form = formOf({ n: field.integer({ label: "N", max: ({ c }) => c.env.MOST }) });
  const app = new Hono().get("/", async (c) => c.json(await messages(form, { n: 3 }, { c })));
  expect(await (await app.request("/", {}, { MOST: 2 })).json()).toEqual({ n: "“N” must be 2 or less" });
  await expect(validate(form, { n: 3 })).rejects.toThrow(
    "This form reads the Hono context. Pass one: validate(form, values, { c }).",
  );
});

test.each([[null], [undefined], ["text"], [7], [[]]])("%j as values is an empty form", async (values) => {
  expect(await messages(formOf({ length: field.integer({ label: "Length" }) }), values)).toEqual({
    length: "Fill in “Length”",
  });
});
