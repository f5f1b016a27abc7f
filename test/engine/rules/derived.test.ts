import { describe, expect, test } from "vitest";
import { field, sum } from "../../../src/index.ts";
import { accepted, formOf, messages, post } from "../support.ts";

describe("a computed field", () => {
  const money = (label, options) => field.money({ label, currency: "EUR", ...options });
  const doubling = (options, double = ({ net }) => sum([net, net])) =>
    formOf({ twice: money("Twice", options), net: money("Net") }, (rule) => [
      rule.compute("twice", ["net"], double),
    ]);

  test("is never taken from the request, and is not read in the page's locale", async () => {
    expect(await accepted(doubling(), { net: "0.10", twice: "99" })).toEqual({ net: "0.10", twice: "0.20" });
    const { values } = await post(doubling(), { net: "1.000,25", twice: "9" }, { locale: "de" });
    expect(values).toEqual({ net: "1000.25", twice: "2000.50" });
  });

  test("is silent while its source is wrong", async () => {
    expect(await messages(doubling(), {})).toEqual({ net: "Fill in “Net”" });
  });

  test("is judged by its own bounds", async () => {
    expect(await messages(doubling({ max: 5 }), { net: 3 })).toEqual({
      twice: "“Twice” must be €5.00 or less",
    });
  });

  test("without a value stops the form, unless it is optional", async () => {
    const nothing = async () => undefined;
    expect(await messages(doubling({}, nothing), { net: 3 })).toEqual({
      twice: "“Twice” could not be worked out from these answers",
    });
    expect(await accepted(doubling({ required: false }, nothing), { net: 3 })).toEqual({ net: "3.00" });
  });

  test("follows a condition on being required", async () => {
    const form = doubling({ required: { net: "1.00" } }, () => undefined);
    expect(await messages(form, { net: 1 })).toEqual({
      twice: "“Twice” could not be worked out from these answers",
    });
    expect(await messages(form, { net: 2 })).toEqual({});
  });

  test("feeds other computed fields and conditions", async () => {
    const form = formOf(
      {
        n: field.integer({ label: "N" }),
        square: field.integer({ label: "Square" }),
        large: field.checkbox({ label: "Large" }),
        why: field.text({ label: "Why", when: { large: true } }),
      },
      (rule) => [
        rule.compute("large", ["square"], ({ square }) => square > 10),
        rule.compute("square", ["n"], ({ n }) => n * n),
      ],
    );
    expect(await accepted(form, { n: 3 })).toEqual({ n: 3, square: 9, large: false });
    expect(await messages(form, { n: 4 })).toEqual({ why: "Fill in “Why”" });
  });
});

describe("dependent options", () => {
  const rooms = [
    { id: "n1", label: "N1", site: "north" },
    { id: "s1", label: "S1", site: "south" },
  ];
  const form = formOf(
    {
      site: field.choice({ label: "Site", options: ["north", "south"] }),
      room: field.choice({ label: "Room", options: rooms }),
    },
    (rule) => [
      rule.options("room", ["site"], async ({ site }) => rooms.filter((room) => room.site === site)),
    ],
  );

  test("are all that can be chosen", async () => {
    expect(await accepted(form, { site: "south", room: "s1" })).toEqual({ site: "south", room: rooms[1] });
    expect(await messages(form, { site: "south", room: "n1" })).toEqual({
      room: "Choose one of the options on offer for “Room”",
    });
  });

  test("are the field's own until their source is valid", async () => {
    expect((await post(form, {})).cells.room.options.map(({ id }) => id)).toEqual(["n1", "s1"]);
  });

  test("can drop a choice that no longer applies", async () => {
    const { cells } = await post(form, { site: "south", room: "n1" }, { mode: { drops: () => true } });
    expect(cells.room).toMatchObject({ dropped: true, entries: [], options: [{ id: "s1" }] });
  });
});
