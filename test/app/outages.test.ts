import { describe, expect, it } from "vitest";
import { listener } from "../../src/app.ts";
import { tap } from "../db/wire.ts";
import { databases } from "../support/databases.ts";
import { ada, claim, person, scan, stay } from "./people.ts";
import { count, logs, storedFiles, visit } from "./support.ts";

const NOTICE = /^We could not save this just now\. Your answers are still here: try again in a moment\./;
const down = () => Promise.reject(new Error("Service unavailable"));

describe.each(databases)("on $name", ({ fresh }) => {
  async function inUse(options) {
    const wire = tap(await fresh());
    // Settings are read for each request, so a test can shorten the wait for just one.
    const site = visit(wire.env, options);
    const path = await site.store("registration", ada);
    await site.store("expenses", claim);
    return { wire, site, path };
  }

  it.each(["refused", "silent", "reply lost"])(
    "a write that is %s gives the form back, and trying again stores one",
    async (fault) => {
      const heard = [];
      const { wire, site } = await inUse({
        listeners: [listener({ name: "later", background: true, run: (event) => heard.push(event) })],
      });
      const typed = person(1, {
        track: "lab",
        born: "1 feb 02",
        diet: ["vegan", "halal"],
        invoice: "on",
        company: "Mill",
        notes: "a\nb",
      });
      wire.faults.push(fault);
      if (fault === "silent") wire.env.DB_TIMEOUT_MS = 50;
      const page = await site.submit("registration", typed);
      wire.env.DB_TIMEOUT_MS = undefined;
      expect([page.status, page.notice, page.errors]).toEqual([503, expect.stringMatching(NOTICE), {}]);
      expect(page.values).toMatchObject(typed);
      expect((await site.get((await page.submit()).location)).answers.username).toBe("person1");
      await site.app.scheduled({}, site.env);
      expect([await count(site.env), heard.length]).toEqual([3, 3]);
    },
  );

  it("gives every form back while the database stays down, also from a new isolate", async () => {
    const { wire, site, path } = await inUse();
    wire.faults.push(...Array(100).fill("refused"));
    const posts = [
      ["/f/registration", person(1, { name: "" })],
      ["/f/booking", stay],
      ["/f/expenses", claim],
      ["/f/expenses", { ...claim, _action: "add:items" }],
      [`${path}/edit/registration`, { ...ada, name: "Augusta", _id: "1" }],
    ];
    for (const isolate of [site, visit(wire.env)]) {
      for (const [address, { _action, ...typed }] of posts) {
        const page = await isolate.post(address, { ...typed, _action });
        expect([page.status, page.notice]).toEqual([503, expect.stringMatching(NOTICE)]);
        expect(page.values).toMatchObject(typed);
      }
      const check = await isolate.check("registration", "username", ada);
      expect([check.status, check.headers.get("hx-reswap")]).toEqual([503, "none"]);
      expect((await isolate.check("registration", "name", ada)).status).toBe(200);
      expect((await isolate.get(path)).status).toBe(503);
    }
  });

  it("keeps the file of a claim whose reply was lost, once", async () => {
    const { wire, site } = await inUse();
    wire.faults.push(undefined, "reply lost");
    const page = await site.submit("expenses", { ...claim, receipt: scan() });
    expect([page.status, page.errors.receipt]).toEqual([
      503,
      expect.stringContaining("Attach “ticket.pdf” again"),
    ]);
    const { location } = await page.submit({ receipt: scan() });
    expect((await site.get(`${location}/files/receipt`)).text).toBe(await scan().text());
    expect([await count(site.env), await storedFiles(site.env)]).toEqual([3, 1]);
  });

  it("confirms a change or a cancellation whose reply was lost when it is sent again", async () => {
    const { wire, site, path } = await inUse();
    const editor = await site.get(`${path}/edit/registration`);
    wire.faults.push(undefined, "reply lost");
    const page = await editor.submit({ name: "Augusta" });
    expect([page.status, (await page.submit()).location]).toEqual([503, path]);
    wire.faults.push(undefined, "reply lost");
    expect((await site.post(`${path}/cancel`, {})).status).toBe(503);
    expect((await site.post(`${path}/cancel`, {})).location).toBe(path);
    expect(await count(site.env, "history")).toBe(2);
  });

  it("accepts a response while the queue is down, and delivers its event from cron", async () => {
    const heard = [];
    const listeners = [
      listener({ name: "later", background: true, run: ({ answers }) => heard.push(answers.name) }),
    ];
    const site = visit({ ...(await fresh()), EVENTS: { send: down } }, { listeners });
    await site.store("booking", stay);
    expect([heard, logs.join()]).toEqual([[], expect.stringContaining("The queue failed")]);
    await site.app.scheduled({}, site.env);
    expect([heard, await count(site.env, "outbox")]).toEqual([[stay.name], 0]);
  });

  it("stores no claim without its file while the file store is down", async () => {
    const { site } = await inUse();
    const path = await site.store("expenses", { ...claim, receipt: scan() });
    const cut = visit({ ...site.env, FILES: { put: down, get: down, delete: down } });
    const page = await cut.submit("expenses", { ...claim, receipt: scan() });
    expect([page.status, page.notice]).toEqual([503, expect.stringMatching(NOTICE)]);
    expect(page.values).toMatchObject(claim);
    expect([(await cut.get(path)).status, (await cut.get(`${path}/files/receipt`)).status]).toEqual([
      200, 503,
    ]);
    expect(await count(site.env)).toBe(3);
    await site.store("expenses", { ...page.values, receipt: scan() });
    expect([await count(site.env), await storedFiles(site.env)]).toEqual([4, 2]);
  });
});
