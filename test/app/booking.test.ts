import { describe, expect, it } from "vitest";
import { databases } from "../support/databases.ts";
import { stay, times } from "./people.ts";
import { count, onD1, visit } from "./support.ts";

const taken = "This room is already booked for some of these nights";
const BOOKED = { arrival: taken, departure: taken };

describe.each(databases)("booking on $name", ({ fresh }) => {
  it("stores one of 30 overlapping stays", async () => {
    const site = visit(await fresh());
    const replies = await times(30, (n) =>
      site.submit("booking", { ...stay, departure: `2090-03-${11 + (n % 20)}` }),
    );
    const losers = replies.filter(({ status }) => status !== 303);
    expect(losers.map(({ status, errors }) => [status, errors])).toEqual(Array(29).fill([422, BOOKED]));
    expect(await count(site.env)).toBe(1);
  });

  it("lets a stay begin on the day another ends, or in another room", async () => {
    const site = visit(await fresh());
    expect((await site.get(await site.store("booking", stay))).answers).toEqual({
      ...stay,
      site: "North site",
      room: "North 1 (2 beds)",
      arrival: "10 March 2090",
      departure: "14 March 2090",
    });
    expect((await site.check("booking", "departure", { ...stay, arrival: "2090-03-13" })).errors).toEqual(
      BOOKED,
    );
    await site.store("booking", { ...stay, arrival: "2090-03-14", departure: "2090-03-15" });
    await site.store("booking", { ...stay, arrival: "2090-03-09", departure: "2090-03-10" });
    await site.store("booking", { ...stay, room: "n2" });
    expect(await count(site.env)).toBe(4);
  });
});

it.each([
  [{ room: "s1" }, { room: "Choose one of the options on offer for “Room”" }],
  [
    { arrival: "2020-01-01", departure: "2020-01-02" },
    {
      arrival: expect.stringMatching(/^“Arrival” must be .* or later$/),
      departure: expect.stringMatching(/^“Departure” must be .* or later$/),
    },
  ],
  [{ departure: "2090-03-10" }, { departure: "“Departure” must be after “Arrival”" }],
  [
    { departure: "2090-04-11" },
    { departure: "“Departure” can be at most 1 month after “Arrival”: 10 April 2090 or earlier" },
  ],
  [{ guests: "0" }, { guests: "“Number of guests” must be 1 or more" }],
  [
    { guests: "3", name: "" },
    { name: "Fill in “Full name”", guests: "This room has only 2 beds" },
  ],
])("a stay with %j is refused", async (change, errors) => {
  const page = await (await onD1()).submit("booking", { ...stay, ...change });
  expect([page.status, page.errors]).toEqual([422, errors]);
});

it("offers the chosen site's rooms, and drops one of the other site", async () => {
  const site = await onD1();
  const rooms = (page) => page.all("input").flatMap(({ name, value }) => (name === "room" ? value : []));
  const north = await (await site.get("/f/booking")).submit({ ...stay, _action: "update:" });
  expect([rooms(north), north.values.room]).toEqual([["n1", "n2"], "n1"]);
  const south = await north.submit({ site: "south", _action: "update:" });
  expect([rooms(south), south.values.room, south.values.name]).toEqual([["s1", "s2"], undefined, stay.name]);
  expect(rooms(await site.check("booking", "site", { site: "south", room: "n1" }))).toEqual(["s1", "s2"]);
  expect(await count(site.env)).toBe(0);
});
