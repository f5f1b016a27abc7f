// A program written against the first release. It must keep working as it is, so do not edit it.
import { createApp, listener } from "../../src/app.ts";
import { defineForm, field, sum } from "../../src/index.ts";

export const visit = defineForm({
  slug: "visit",
  title: "Visit",
  timeZone: "Europe/Paris",
  respondentsMay: ["change", "cancel"],
  fields: {
    name: field.text({ label: "Name", section: "Guest" }),
    email: field.email({ label: "Email" }),
    room: field.choice({ label: "Room", options: { attic: "Attic", barn: "Barn" } }),
    meals: field.choices({ label: "Meals", required: false, options: { lunch: "Lunch", dinner: "Dinner" } }),
    from: field.date({ label: "From", section: "Stay" }),
    to: field.date({ label: "To", required: false }),
    wake: field.time({ label: "Wake", required: false }),
    train: field.dateTime({ label: "Train", required: false }),
    dog: field.checkbox({ label: "Dog" }),
    breed: field.text({ label: "Breed", when: { dog: true } }),
    extras: field.rows({
      label: "Extras",
      min: 0,
      fields: {
        count: field.integer({ label: "Count" }),
        price: field.money({ label: "Price", currency: "EUR" }),
      },
    }),
    total: field.money({ label: "Total", currency: "EUR" }),
    notes: field.longText({ label: "Notes", required: false }),
    permit: field.file({ label: "Permit", required: false }),
  },
  rules: (rule) => [
    rule.unique("email"),
    rule.noOverlap(["from", "to"], { per: ["room"] }),
    rule.capacity({ attic: 2 }, { per: "room" }),
    rule.compute("total", ["extras.price"], ({ extras }) => sum(extras.map(({ price }) => price))),
  ],
});

export const heard = [];
const witness = listener({
  name: "witness",
  background: true,
  run(event, { env }) {
    if (env.DEAF) throw new Error("Not listening");
    heard.push(event);
  },
});

export const options = { forms: [visit], listeners: [witness] };

export default createApp(options);
