import { createApp, listener } from "../../src/app.ts";
import { expenses } from "../../src/forms/expenses.ts";
import { registration } from "../../src/forms/registration.ts";

const witness = listener({
  name: "witness",
  background: true,
  run: ({ response }, { env }) => env.FILES.put(`heard/${response}`, ""),
});

export default createApp({ forms: [registration, expenses], listeners: [witness] });
