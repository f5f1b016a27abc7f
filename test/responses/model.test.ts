import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defineForm, field } from "../../src/index.ts";
import { databases } from "../support/databases.ts";
import { march } from "./forms.ts";
import { deploy, outcome } from "./support.ts";

const PLACES = { a: 2, b: 3 };

const hostel = (rules) =>
  defineForm({
    slug: "hostel",
    title: "Hostel",
    fields: {
      name: field.text({ label: "Name" }),
      room: field.choice({ label: "Room", options: ["a", "b"] }),
      from: field.date({ label: "From" }),
      to: field.date({ label: "To" }),
    },
    rules,
  });

const ruled = hostel((rule) => [
  rule.unique("name"),
  rule.capacity(PLACES, { per: "room" }),
  rule.noOverlap(["from", "to"], { per: ["room"] }),
]);

const names = fc.constantFrom("ada", "ADA", "bo", "Bo", "cy", "di", "öl", "Öl", "ed", "flo");
const rooms = fc.constantFrom("a", "b");
const periods = fc
  .tuple(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 4 }))
  .map(([day, nights]) => ({ from: march(day), to: march(day + nights) }));
const whole = fc.tuple(names, rooms, periods).map(([name, room, period]) => ({ name, room, ...period }));
const part = fc.oneof(fc.record({ name: names }), fc.record({ room: rooms }), periods, whole);
const command = (type, values) => fc.record({ type: fc.constant(type), pick: fc.nat(20), values });
const commands = fc.oneof(
  { weight: 4, arbitrary: command("submit", whole) },
  { weight: 4, arbitrary: command("edit", part) },
  command("cancel", fc.constant({})),
  command("delete", fc.constant({})),
);
/** The commands of a round run at once. */
const rounds = fc.array(fc.array(commands, { minLength: 1, maxLength: 4 }), { minLength: 20, maxLength: 20 });

function allowed(answers, others) {
  const neighbours = others.filter(({ room }) => room === answers.room);
  return (
    others.every(({ name }) => name.toLowerCase() !== answers.name.toLowerCase()) &&
    neighbours.length < PLACES[answers.room] &&
    neighbours.every(({ from, to }) => to <= answers.from || answers.to <= from)
  );
}

/** The model: a map from ids to responses, and what one command does to it. */
function apply(model, { type, values, target, id }) {
  const now = model.get(target?.id);
  if (type === "delete") {
    model.delete(target.id);
    return "stored";
  }
  if (type !== "submit" && (now?.version !== target.version || now.cancelled)) return "stale";
  const answers = { ...now?.answers, ...values };
  const others = [...model.values()].filter((one) => one !== now && !one.cancelled).map((one) => one.answers);
  if (type !== "cancel" && !allowed(answers, others)) return "refused";
  const cancelled = type === "cancel";
  if (cancelled || JSON.stringify(answers) !== JSON.stringify(now?.answers))
    model.set(target?.id ?? id, { answers, cancelled, version: (now?.version ?? 0) + 1 });
  return "stored";
}

const orders = (list) =>
  list.length ? list.flatMap((one, at) => orders(list.toSpliced(at, 1)).map((rest) => [one, ...rest])) : [[]];

async function perform({ create, edit, store }, step) {
  const { type, values, target } = step;
  const write = {
    submit: () => create(values),
    edit: () => edit(target, values),
    cancel: () => store.cancel(target, { by: null }),
    delete: () => store.delete(target, { by: null }),
  }[type]();
  const result = await outcome(write);
  return { ...step, result, id: result === "stored" && (await write)?.id };
}

async function contents({ rows }) {
  const all = await rows("select id, answers, version, cancelled_at from formwright_responses");
  return new Map(
    all.map(([id, answers, version, at]) => [
      id,
      { answers: JSON.parse(answers), cancelled: at !== null, version },
    ]),
  );
}

/** Every claim and tally is what the responses call for, and there are no others. */
async function expectBooksToBalance(app) {
  const expected = [...(await contents(app))].flatMap(([id, { answers, cancelled }]) => {
    const { name, room, from, to } = answers;
    const held = ["count: ", "count:@day ", `count:room ${room}`, `unique:name ["${name.toLowerCase()}"]`];
    const all = cancelled ? ["count:@cancelled "] : [...held, `period:from,to,room ["${room}"]${from}${to}`];
    return all.map((claim) => `${id} ${claim}`);
  });
  const claims = await app.rows(`
    select response_id || ' ' || rule || ' ' || iif(rule = 'count:@day', '', key) || starts || ends from formwright_claims`);
  expect(claims.flat().sort()).toEqual(expected.sort());
  expect(await app.rows("select rule, key, used from formwright_tallies order by 1, 2")).toEqual(
    await app.rows(
      "select rule, key, count(*) from formwright_claims where rule like 'count:%' group by 1, 2",
    ),
  );
}

/** Runs a round against the responses as they were last read. */
async function play(round, model, versionFor) {
  const ids = [...model.keys()];
  const steps = round.filter(({ type }) => type === "submit" || ids.length);
  const read = ({ type, pick }) =>
    type === "submit" ? undefined : versionFor(pick).store.byId("hostel", ids[pick % ids.length]);
  const targets = await Promise.all(steps.map(read));
  return Promise.all(
    steps.map((step, at) => perform(versionFor(step.pick), { ...step, target: targets[at] })),
  );
}

describe.each(databases)("on $name", ({ fresh }) => {
  test("simultaneous writes end as they would have, one after another, in some order", async () => {
    const seen = new Set();
    const property = fc.asyncProperty(rounds, async (script) => {
      const app = deploy(await fresh(), ruled);
      let model = new Map();
      for (const round of script) {
        const done = await play(round, model, () => app);
        const endings = orders(done).flatMap((order) => {
          const trial = new Map(model);
          return order.every((step) => apply(trial, step) === step.result) ? [trial] : [];
        });
        model = await contents(app);
        expect(endings).toContainEqual(model);
        for (const { type, result } of done) seen.add(`${type} ${result}`);
      }
      await expectBooksToBalance(app);
    });
    await fc.assert(property, { seed: 6, numRuns: 6, endOnFailure: true });
    const kinds =
      "submit stored,submit refused,edit stored,edit refused,edit stale,cancel stored,cancel stale,delete stored";
    expect(seen).toEqual(new Set(kinds.split(",")));
  });

  test("the claims stay true while a version without the rules writes alongside", async () => {
    const property = fc.asyncProperty(rounds, async (script) => {
      const env = await fresh();
      const versions = [deploy(env, ruled), deploy(env, hostel(undefined))];
      for (const round of script)
        await play(round, await contents(versions[0]), (pick) => versions[pick % 2]);
      await versions[0].maintain();
      await expectBooksToBalance(versions[0]);
    });
    await fc.assert(property, { seed: 6, numRuns: 3, endOnFailure: true });
  });
});
