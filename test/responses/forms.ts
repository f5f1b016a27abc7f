import { defineForm, field } from "../../src/index.ts";

const allRules = (rule) => [rule.unique("email"), rule.capacity({ lab: 5 }, { per: "track" })];

/** A workshop with the given rules, and with `fields` added or replaced. */
export const workshop = (rules = allRules, fields = {}, slug = "workshop") =>
  defineForm({
    slug,
    title: "Workshop",
    fields: {
      email: field.email({ label: "Email", required: false }),
      name: field.text({ label: "Name", required: false }),
      track: field.choice({ label: "Track", required: false, options: { hall: "Main hall", lab: "Lab" } }),
      diet: field.choices({ label: "Diet", required: false, options: { vegan: "Vegan", halal: "Halal" } }),
      invoice: field.checkbox({ label: "Invoice" }),
      company: field.text({ label: "Company", when: { invoice: true } }),
      paper: field.file({ label: "Paper", required: false }),
      ...fields,
    },
    rules,
  });

export const noRules = () => [];

export const stays = defineForm({
  slug: "stays",
  title: "Stays",
  fields: {
    room: field.choice({ label: "Room", options: ["n1", "n2"] }),
    arrival: field.date({ label: "Arrival" }),
    departure: field.date({ label: "Departure", required: false }),
  },
  rules: (rule) => [rule.noOverlap(["arrival", "departure"], { per: ["room"] })],
});

export const march = (day) => day && `2027-03-${String(day).padStart(2, "0")}`;

export const stay = (from, to, room = "n1") => ({ room, arrival: march(from), departure: march(to) });
