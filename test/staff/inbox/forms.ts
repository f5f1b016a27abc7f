import { defineForm, field } from "../../../src/index.ts";

const rooms = [
  { id: "r:1", label: "Attic" },
  { id: "r:2", label: "Cellar" },
];

export const party = defineForm({
  slug: "party",
  title: "Party",
  timeZone: "Asia/Tokyo",
  fields: {
    name: field.text({ label: "Name" }),
    track: field.choice({
      label: "Track",
      required: false,
      options: { hall: "Hall", lab: "Lab", web: "Web" },
    }),
    diet: field.choices({ label: "Diet", required: false, options: { vegan: "Vegan", halal: "Halal" } }),
    rooms: field.choices({ label: "Rooms", required: false, options: () => rooms }),
    notes: field.longText({ label: "Notes", required: false }),
  },
});

/** The same form later on, without the lab, the diet and the rooms. */
export const laterParty = defineForm({
  slug: "party",
  title: "Party",
  timeZone: "Asia/Tokyo",
  fields: {
    name: field.text({ label: "Name" }),
    track: field.choice({ label: "Track", required: false, options: { hall: "Hall" } }),
    notes: field.longText({ label: "Notes", required: false }),
  },
});

export const trip = defineForm({
  slug: "trip",
  title: "Trip",
  timeZone: "Europe/Paris",
  fields: {
    code: field.text({ label: "Code" }),
    seats: field.integer({ label: "Seats", required: false }),
    day: field.date({ label: "Day", required: false }),
    at: field.time({ label: "At", required: false }),
    back: field.dateTime({ label: "Back", required: false }),
    paid: field.checkbox({ label: "Paid" }),
    costs: field.rows({
      label: "Costs",
      min: 0,
      fields: { on: field.date({ label: "On" }), amount: field.money({ label: "Amount", currency: "EUR" }) },
    }),
  },
});

export const fullTrip = {
  code: "00123",
  seats: 3,
  day: "2002-02-01",
  at: "14:30",
  back: "2027-03-27T13:30:00Z",
  paid: true,
  costs: [
    { on: "2002-02-01", amount: "12.50" },
    { on: "2002-02-02", amount: "-3.00" },
  ],
};
