import { Hono } from "hono";

const FRAGMENT = '<p id="name-message" data-state="error">Name needs at least 2 characters</p>';

export default new Hono().post("/check", async (c) => {
  await c.req.text();
  return c.html(FRAGMENT);
});
