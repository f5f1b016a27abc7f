import * as z from "zod";
import { defineForm, field, problem } from "../index.ts";
import { translations } from "./booking.translations.ts";

const rooms = [
  { id: "n1", site: "north", label: "North 1 (2 beds)", beds: 2 },
  { id: "n2", site: "north", label: "North 2 (4 beds)", beds: 4 },
  { id: "s1", site: "south", label: "South 1 (2 beds)", beds: 2 },
  { id: "s2", site: "south", label: "South 2 (6 beds)", beds: 6 },
];

export const booking = defineForm({
  slug: "booking",
  title: "Room booking",
  description: "Book a room for up to one month.",
  submitLabel: "Book the room",
  confirmation: "Thank you. Your room is booked.",
  respondentsMay: ["change", "cancel"],
  translations,
  fields: {
    name: field.text({
      section: "About you",
      label: "Full name",
      autocomplete: "name",
      schema: z.string().max(80),
    }),
    email: field.email({ label: "Email address" }),
    site: field.choice({
      section: "Your stay",
      label: "Site",
      options: { north: "North site", south: "South site" },
    }),
    room: field.choice({ label: "Room", options: rooms }),
    arrival: field.date({ label: "Arrival", min: ({ today }) => today }),
    departure: field.date({ label: "Departure", min: ({ today }) => today }),
    guests: field.integer({ label: "Number of guests", min: 1 }),
  },
  rules: (rule) => [
    rule.options("room", ["site"], ({ site }) => rooms.filter((room) => room.site === site)),
    rule.ordered(["arrival", "departure"], { within: { months: 1 } }),
    rule.check(
      ["guests", "room"],
      ({ guests, room: { beds } }) =>
        guests <= beds || problem("This room has only {beds, plural, one {# bed} other {# beds}}", { beds }),
    ),
    rule.noOverlap(["arrival", "departure"], {
      per: ["room"],
      message: "This room is already booked for some of these nights",
    }),
  ],
});
