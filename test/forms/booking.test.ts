import { expect, test } from "vitest";
import { booking } from "../../src/forms/booking.ts";
import { messages } from "../engine/support.ts";

const stay = {
  name: "Al",
  email: "al@example.com",
  site: "north",
  room: "n1",
  arrival: "2999-01-31",
  departure: "2999-02-28",
  guests: 2,
};

test.each([
  ["en-GB", {}, {}],
  ["en-GB", { site: "south", room: "s2", guests: 6 }, {}],
  ["en-GB", { room: "s1" }, { room: "Choose one of the options on offer for “Room”" }],
  ["en-GB", { guests: 0 }, { guests: "“Number of guests” must be 1 or more" }],
  ["en-GB", { guests: 3 }, { guests: "This room has only 2 beds" }],
  ["fr", { guests: 3 }, { guests: "Cette chambre ne compte que 2 lits" }],
  ["en-GB", { arrival: "2020-01-01" }, { arrival: expect.stringMatching(/^“Arrival” must be .+ or later$/) }],
  ["de", { departure: "2999-01-31" }, { departure: "„Abreise“ muss nach „Anreise“ liegen" }],
  [
    "es",
    { departure: "2999-03-01" },
    {
      departure:
        "«Salida» puede ser como máximo 1 mes después de «Llegada»: el 28 de febrero de 2999 o antes",
    },
  ],
])("in %s, with %j", async (locale, changes, expected) => {
  expect(await messages(booking, { ...stay, ...changes }, { locale, skipStoredRules: true })).toEqual(
    expected,
  );
});
