import { describe, expect, it } from "vitest";
import { DEFINITION } from "../../../src/engine/form.ts";
import { booking } from "../../../src/forms/booking.ts";
import { expenses } from "../../../src/forms/expenses.ts";
import { registration } from "../../../src/forms/registration.ts";
import { defineForm, field } from "../../../src/index.ts";
import { isEditableInPlace } from "../../../src/staff/response/editable.ts";
import { visit } from "../../app/support.ts";
import { databases } from "../../support/databases.ts";
import { answers, member, said } from "./support.ts";

const PATH = "/admin/forms/trip/1";
const trip = (fields, rest = {}) =>
  defineForm({
    slug: "trip",
    title: "Trip",
    fields: { name: field.text({ label: "Name" }), ...fields },
    ...rest,
  });
const stops = (fields) =>
  field.rows({ label: "Stops", fields: { town: field.text({ label: "Town" }), ...fields } });

const before = trip({
  day: field.date({ label: "Day" }),
  meal: field.choice({ label: "Meal", options: { fish: "Fish", veg: "Vegetables" } }),
  kit: field.choices({ label: "Kit", options: { tent: "Tent", map: "Map" } }),
  shoe: field.integer({ label: "Shoe size" }),
  story: field.longText({ label: "Story" }),
  seat: field.choice({ label: "Seat", options: ["aisle", "window"] }),
  stops: stops({ nights: field.integer({ label: "Nights" }) }),
});

const after = trip(
  {
    day: field.date({ label: "Day", min: ({ today }) => today }),
    meal: field.choice({ label: "Meal", options: { veg: "Vegetables" } }),
    kit: field.choices({ label: "Kit", options: { map: "Map" } }),
    story: field.text({ label: "Story" }),
    flies: field.checkbox({ label: "Flies" }),
    seat: field.choice({ label: "Seat", options: ["window"], when: { flies: true } }),
    stops: stops({}),
    phone: field.text({ label: "Phone" }),
    pin: field.password({ label: "PIN" }),
  },
  { closes: "2020-01-01" },
);

const old = {
  name: "Ada",
  day: "2001-02-03",
  meal: "fish",
  kit: "tent",
  shoe: "38",
  story: "a\nb",
  seat: "aisle",
};

describe.each(databases)("an old response on $name", ({ fresh }) => {
  async function under(form) {
    const env = await fresh();
    await visit(env, { forms: [before] }).store("trip", {
      ...old,
      "stops.0.town": "York",
      "stops.0.nights": "2",
    });
    return { env, tab: await (await member(env, "edith", { forms: [form] })).open(PATH) };
  }

  it("shows every answer, and keeps them all through an edit of another field", async () => {
    const { env, tab } = await under(after);
    expect(tab.page.values).toMatchObject({ meal: "fish", kit: "tent", story: "a b" });
    expect(tab.page.values).not.toHaveProperty("pin");
    expect(tab.page.answers).toMatchObject({ shoe: "38", seat: "aisle", "stops.0.nights": "2" });
    const earlier = await answers(env);
    expect(said(await tab.change({ name: "Al" }))).toEqual({ name: "ok: Saved" });
    expect(await answers(env)).toEqual({ ...earlier, name: "Al" });
  });

  it("holds a changed answer to today's rules", async () => {
    const { env, tab } = await under(after);
    const reply = await tab.change({ day: "04/02/2001", kit: ["tent", "map"], "stops.0.town": "Hull" });
    expect([Object.keys(reply.errors), reply.values.kit]).toEqual([
      ["day", "kit"],
      ["map", "tent"],
    ]);
    expect(await answers(env)).toMatchObject({
      day: "2001-02-03",
      kit: ["tent"],
      stops: [{ town: "Hull", nights: 2 }],
    });
  });

  it("is read-only once its form is gone", async () => {
    const { tab } = await under(registration);
    expect(tab.page.lines).toContain("This form no longer exists, so its responses cannot be edited.");
    expect([tab.page.values, tab.page.answers.meal]).toEqual([{}, "Fish"]);
    expect((await tab.change({ name: "Al" })).status).toBe(409);
  });
});

it("tells a value-change listener of a saved change only", async () => {
  const heard = [];
  const form = trip({
    seats: field.integer({ label: "Seats", max: 9, onChange: (change) => void heard.push(change) }),
  });
  const site = await member(await databases[0].fresh(), "edith", { forms: [form] });
  await site.store("trip", { name: "Ada", seats: "1" });
  heard.length = 0;
  const tab = await site.open(PATH);
  for (const change of [{ name: "Al" }, { seats: "10" }, { seats: "2" }]) await tab.change(change);
  expect(heard).toEqual([{ field: "seats", from: 1, to: 2 }]);
});

it.each([
  [registration, "name email username born track diet notes terms"],
  [booking, "name email room arrival departure guests"],
  [expenses, "reference iban"],
])("a table edits only the fields that change nothing else: %#", ({ [DEFINITION]: form }, names) => {
  expect([...form.nodes.keys(), "gone"].filter((name) => isEditableInPlace(form, name)).join(" ")).toBe(
    names,
  );
});
