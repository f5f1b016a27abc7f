import { describe, expect, it } from "vitest";
import { databases } from "../support/databases.ts";
import { ada, person, times } from "./people.ts";
import { count, onD1, visit } from "./support.ts";

const EMAIL_TAKEN = { email: "This email address is already registered" };
const LAB_FULL = { track: "“Hands-on lab” is full. Choose another option" };
const refusals = (replies) =>
  replies.filter(({ status }) => status !== 303).map(({ status, errors }) => [status, errors]);

describe.each(databases)("registering on $name", ({ fresh }) => {
  it("leads from the page to a private one with the answers", async () => {
    const site = visit(await fresh());
    const page = await site.get("/f/registration?lang=en-GB");
    const more = { born: "010202", diet: ["vegan", "halal"], company: "Not asked", notes: " One\r\nTwo " };
    const { status, location } = await page.submit({ ...ada, ...more, unknown: "ignored" });
    expect([status, location]).toEqual([303, expect.stringMatching(/^\/r\/[0-9a-f]{32}$/)]);
    expect((await site.get(location)).answers).toEqual({
      name: "Ada Lovelace",
      email: "ada@example.com",
      username: "ada",
      born: "1 February 2002",
      track: "Online",
      diet: "Vegan, Halal",
      invoice: "No",
      notes: "One\nTwo",
      terms: "Yes",
    });
  });

  it("finds a value taken whatever its case, Unicode form or spaces, and keeps its spelling", async () => {
    const site = visit(await fresh());
    const path = await site.store("registration", {
      ...ada,
      username: "Ölé",
      email: "O'Neil+x@bücher.example",
    });
    expect((await site.get(path)).answers).toMatchObject({
      username: "Ölé",
      email: "O'Neil+x@bücher.example",
    });
    const again = { username: " o\u0308le\u0301 ", email: "o'neil+X@BÜCHER.example" };
    const taken = { username: "This username is already taken" };
    expect((await site.check("registration", "username", { ...again, _typing: "1" })).errors).toEqual(taken);
    expect((await site.submit("registration", { ...ada, ...again, name: "" })).errors).toEqual({
      ...taken,
      ...EMAIL_TAKEN,
      name: "Fill in “Full name”",
    });
  });

  it("stores one of 40 simultaneous posts with one email", async () => {
    const site = visit(await fresh());
    const replies = await times(40, (n) => site.submit("registration", person(n, { email: ada.email })));
    expect(refusals(replies)).toEqual(Array(39).fill([422, EMAIL_TAKEN]));
    expect(await count(site.env)).toBe(1);
  });

  it("gives the lab's five places to five of 30", async () => {
    const site = visit(await fresh());
    const replies = await times(30, (n) => site.submit("registration", person(n, { track: "lab" })));
    expect(refusals(replies)).toEqual(Array(25).fill([422, LAB_FULL]));
    expect(await count(site.env)).toBe(5);
  });

  it("counts the places down, and a full option cannot be picked", async () => {
    const site = visit(await fresh());
    async function tracks() {
      const inputs = (await site.get("/f/registration")).all("input").filter(({ name }) => name === "track");
      return inputs.map((input) => [input.parent.text.trim(), "disabled" in input]);
    }
    await times(4, (n) => site.store("registration", person(n, { track: "lab" })));
    expect(await tracks()).toEqual([
      ["Online", false],
      ["Lecture hall 120 places left", false],
      ["Hands-on lab 1 place left", false],
    ]);
    await site.store("registration", { ...ada, track: "lab" });
    expect((await tracks())[2]).toEqual(["Hands-on lab Full", true]);
    expect((await site.check("registration", "track", { track: "lab" })).errors).toEqual(LAB_FULL);
  });

  it("stores a repeated post once, and confirms it each time", async () => {
    const site = visit(await fresh());
    const page = await site.get("/f/registration");
    const [first, second] = await times(2, () => page.submit(ada));
    expect((await site.get(first.location)).flash).toBe("Thank you. You are registered.");
    const later = await page.submit(ada);
    expect([second.location, later.location]).toEqual([first.location, first.location]);
    expect((await site.get(later.location)).flash).toBe("Thank you. You are registered.");
    expect(await count(site.env)).toBe(1);
  });

  it("does not take other answers from the same page for a repeat", async () => {
    const site = visit(await fresh());
    const page = await site.get("/f/registration");
    await page.submit(ada);
    expect((await page.submit({ ...ada, username: "augusta" })).errors).toEqual(EMAIL_TAKEN);
    expect((await site.get((await page.submit(person(1))).location)).answers.username).toBe("person1");
  });
});

it("refuses with every error at once, tied to its control, and all that was typed", async () => {
  const site = await onD1();
  const typed = {
    name: "A",
    email: "ada@",
    username: "a b",
    born: "01/01/2999",
    track: "hall",
    diet: ["vegan", "halal"],
    invoice: "on",
    notes: "x".repeat(501),
  };
  const page = await site.submit("registration", typed);
  expect(page.status).toBe(422);
  expect(page.values).toMatchObject(typed);
  expect(page.errors).toEqual({
    name: "“Full name” needs at least 2 characters",
    email: "Enter an email address like name@example.com",
    username: "“Username” cannot contain spaces",
    born: "Your date of birth cannot be in the future",
    company: "Fill in “Company”",
    notes: "“Notes” can have at most 500 characters. Remove 1",
    terms: "Accept the terms to register",
  });
  const invalid = page.elements.filter((element) => element["aria-invalid"] === "true");
  expect(invalid.map(({ name }) => name)).toEqual(Object.keys(page.errors));
  for (const control of invalid) {
    expect(control["aria-describedby"].split(" ")).toContain(page.messages[control.name].id);
    expect(page.links).toContain(`#${control.id}`);
  }
  expect(await count(site.env)).toBe(0);
});

it("stores the company while an invoice is wanted, and counts a line break as one character", async () => {
  const site = await onD1();
  const notes = `${"x".repeat(250)}\r\n${"x".repeat(249)}`;
  const path = await site.store("registration", { ...ada, invoice: "on", company: "Engines Ltd", notes });
  expect((await site.get(path)).answers).toMatchObject({ invoice: "Yes", company: "Engines Ltd" });
});

it("shows the confirmation once, to its own page, whatever comes between", async () => {
  const site = await onD1();
  const path = await site.store("registration", ada);
  await site.check("registration", "name", { name: "Ada" });
  expect((await site.get("/f/booking")).flash).toBeUndefined();
  expect((await site.get(path)).flash).toBe("Thank you. You are registered.");
  expect((await site.get(path)).flash).toBeUndefined();
});

it("prefills from the address, and leaves the other fields quiet", async () => {
  const page = await (await onD1()).get(
    "/f/registration?lang=de&name=Ada&born=2002-02-01&track=lab&diet=vegan&diet=halal",
  );
  expect(page.values).toMatchObject({
    name: "Ada",
    born: "01.02.2002",
    track: "lab",
    diet: ["vegan", "halal"],
  });
  expect(page.errors).toEqual({});
});
