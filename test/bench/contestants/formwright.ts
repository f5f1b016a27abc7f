import * as z from "zod";
import { createApp } from "../../../src/app.ts";
import { booking } from "../../../src/forms/booking.ts";
import { expenses } from "../../../src/forms/expenses.ts";
import { registration } from "../../../src/forms/registration.ts";
import { defineForm, field } from "../../../src/index.ts";

const fields = {
  name: field.text({ label: "Name", schema: z.string().min(2).max(80) }),
  email: field.email({ label: "Email" }),
  username: field.text({
    label: "Username",
    schema: z
      .string()
      .min(3)
      .max(20)
      .regex(/^[\w-]+$/),
  }),
  born: field.date({ label: "Born" }),
  track: field.choice({ label: "Track", options: ["online", "hall", "lab"] }),
  diet: field.choice({ label: "Diet", options: ["any", "vegetarian", "vegan"] }),
  guests: field.integer({ label: "Guests", min: 1, max: 6 }),
  company: field.text({ label: "Company", schema: z.string().max(80) }),
  city: field.text({ label: "City", schema: z.string().max(80) }),
  website: field.url({ label: "Website" }),
  notes: field.longText({ label: "Notes", schema: z.string().max(500) }),
  terms: field.checkbox({ label: "Terms", required: true }),
};
const more = Array.from({ length: 188 }, (_, index) => [`more${index}`, Object.values(fields)[index % 12]]);

const narrow = defineForm({ slug: "narrow", title: "12 fields", fields });
const wide = defineForm({
  slug: "wide",
  title: "200 fields",
  fields: { ...Object.fromEntries(more), ...fields },
});

export default createApp({ forms: [registration, booking, expenses, narrow, wide] });
