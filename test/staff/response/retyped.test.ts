import { expect, it } from "vitest";
import { defineForm, field } from "../../../src/index.ts";
import { scan } from "../../app/people.ts";
import { visit } from "../../app/support.ts";
import { databases } from "../../support/databases.ts";
import { answers, member } from "./support.ts";

const label = "X";
const options = ["a", "b"];
const text = field.text({ label });
const optional = field.text({ label, required: false });
const rows = (w, more = {}) => field.rows({ label, fields: { w }, ...more });
const forms = (x) => [
  defineForm({
    slug: "trip",
    title: "Trip",
    respondentsMay: ["change"],
    fields: { name: field.text({ label: "Name" }), ...(x && { x }) },
  }),
];

it.each([
  [
    "choices become a choice",
    field.choices({ label, options }),
    { x: "a" },
    field.choice({ label, options, required: false }),
  ],
  ["a checkbox becomes a required choice", field.checkbox({ label }), {}, field.choice({ label, options })],
  ["a file becomes a text", field.file({ label }), { x: scan() }, optional],
  ["rows become a text", rows(text), { "x.0.w": "cell" }, text],
  ["a checkbox column becomes a text", rows(field.checkbox({ label })), { "x.0.w": "on" }, rows(optional)],
  ["lines become one line", field.longText({ label }), { x: "a\nb" }, text],
  ["rows are added", undefined, {}, rows(text, { min: 1 })],
  ["rows of optional columns are added", undefined, {}, rows(optional, { min: 1 })],
  ["more rows are asked for", rows(text), { "x.0.w": "cell" }, rows(text, { min: 2 })],
])(
  "once %s, staff and the respondent can edit another field and nothing else changes",
  async (_, old, given, today) => {
    const env = await databases[0].fresh();
    const link = await visit(env, { forms: forms(old) }).store("trip", { name: "Ada", ...given });
    const earlier = await answers(env);
    const site = await member(env, "edith", { forms: forms(today) });

    const tab = await site.open("/admin/forms/trip/1");
    expect((await tab.change({ name: "Al" })).status).toBe(200);
    expect(await answers(env)).toEqual({ ...earlier, name: "Al" });

    const page = await site.get(`${link}/edit/trip`);
    // A browser drops the line breaks from a one-line box.
    const x = page.values.x?.replaceAll("\n", "");
    expect((await page.submit({ name: "Bo", x })).status).toBe(303);
    expect(await answers(env)).toEqual({ ...earlier, name: "Bo" });
  },
);
