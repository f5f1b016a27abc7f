import { describe, expect, it } from "vitest";
import { ada, person, times } from "../../app/people.ts";
import { databases } from "../../support/databases.ts";
import { answers, member, said, stored } from "./support.ts";

const PATH = "/admin/forms/registration/1";
const CONFLICT = "Not saved: someone else made a change in the meantime";
const theirs = ({ elements }) => elements.find((element) => element.class === "fw-conflict")?.text;

describe.each(databases)("two people on $name", ({ fresh }) => {
  async function both(values = ada) {
    const env = await fresh();
    const [site, other] = [await member(env), await member(env, "otto")];
    const link = await site.store("registration", values);
    return { env, site, link, edith: await site.open(PATH), otto: await other.open(PATH) };
  }

  it("both win on different fields, and see each other's change", async () => {
    const { env, edith, otto } = await both();
    await otto.change({ name: "Ada King" });
    expect((await edith.change({ notes: "Late" })).values.name).toBe("Ada King");
    expect(said(await edith.change({ name: "Ada Byron" }))).toEqual({ name: "ok: Saved" });
    expect(await answers(env)).toMatchObject({ name: "Ada Byron", notes: "Late" });
  });

  it("all win on different fields at the same instant", async () => {
    const { env, site } = await both();
    const changes = [
      { name: "Al" },
      { notes: "Late" },
      { track: "lab" },
      { username: "al_" },
      { email: "a@b.org" },
    ];
    const tabs = await times(changes.length, () => site.open(PATH));
    const replies = await Promise.all(tabs.map((tab, index) => tab.change(changes[index])));
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    expect(await answers(env)).toMatchObject(Object.assign({}, ...changes));
  });

  it("only one wins on the same field at the same instant", async () => {
    const { env, site } = await both();
    const tabs = await times(4, () => site.open(PATH));
    const replies = await Promise.all(tabs.map((tab, index) => tab.change({ name: `Name ${index}` })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    expect((await answers(env)).name).toBe(`Name ${replies.findIndex(({ status }) => status === 200)}`);
  });

  it("the later one sees the other's value, and overwrites only what was shown", async () => {
    const { env, edith, otto } = await both();
    await otto.change({ name: "Ada King" });
    const reply = await edith.change({ name: "Ada Byron" });
    expect([reply.errors, reply.values.name]).toEqual([{ name: CONFLICT }, "Ada Byron"]);
    expect(theirs(reply)).toBe("otto changed “Full name” to:Ada King");
    await edith.change({ notes: "Late" });
    expect(await answers(env)).toMatchObject({ name: "Ada King", notes: "Late" });

    await otto.change({ name: "Ada Noel" });
    expect(theirs(await edith.press("Save mine instead"))).toBe("otto changed “Full name” to:Ada Noel");
    expect(said(await edith.press("Save mine instead"))).toEqual({ name: "ok: Saved" });
    expect((await answers(env)).name).toBe("Ada Byron");
  });

  it("the later one can keep the respondent's change", async () => {
    const { site, link, edith } = await both();
    await (await site.get(`${link}/edit/registration`)).submit({ name: "Ada King" });
    expect(theirs(await edith.change({ name: "Al" }))).toBe("The respondent changed “Full name” to:Ada King");
    const kept = await edith.press("Keep theirs");
    expect([kept.status, said(kept), kept.values.name]).toEqual([200, {}, "Ada King"]);
  });

  it("hiding a field does not erase an unseen change to it", async () => {
    const { env, edith, otto } = await both({ ...ada, invoice: "on", company: "Acme" });
    await otto.change({ company: "Initech" });
    expect(theirs(await edith.change({ invoice: undefined }))).toBe("otto changed “Company” to:Initech");
    await edith.change({ notes: "Late" });
    expect((await answers(env)).company).toBe("Initech");
    await edith.press("Save mine instead");
    expect(await answers(env)).not.toHaveProperty("company");
  });

  it("a save that is sent again is no conflict with itself", async () => {
    const { env, edith } = await both();
    const { page } = edith;
    await edith.change({ born: "1/2/2002", name: "Al" });
    edith.page = page;
    expect(said(await edith.change({ born: "1/2/2002", name: "Al" }))).toEqual({
      born: "ok: Saved: 1 February 2002",
      name: "ok: Saved",
    });
    expect((await stored(env)).version).toBe(2);
  });

  it("a lost race for a value is the field's message", async () => {
    const { site } = await both();
    await times(4, (index) => site.store("registration", person(index)));
    const tabs = await times(4, (index) => site.open(`/admin/forms/registration/${index + 2}`));
    const replies = await Promise.all(tabs.map((tab) => tab.change({ username: "wanted", notes: "Kept" })));
    const taken = { username: "error: This username is already taken", notes: "ok: Saved" };
    expect(replies.sort((a, b) => a.status - b.status).map(said)).toEqual([
      { username: "ok: Saved", notes: "ok: Saved" },
      ...Array(3).fill(taken),
    ]);
  });

  it("an edit is refused once the response is cancelled or deleted", async () => {
    const { site, edith } = await both();
    await site.post(`${PATH}/cancel`, {});
    expect(await edith.change({ name: "Al" })).toMatchObject({
      status: 409,
      text: "This response can no longer be edited: it is cancelled, or its form is gone.",
    });
    await site.post(`${PATH}/delete`, {});
    expect(await edith.change({ name: "Al" })).toMatchObject({
      status: 404,
      text: "This form has no response 1. It may have been deleted.",
    });
  });
});
