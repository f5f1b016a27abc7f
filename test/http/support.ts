import { Hono } from "hono";
import { postReader } from "../../src/http/body.ts";
import { Rejection } from "../../src/http/failures.ts";
import { createTranslator } from "../../src/i18n/translator.ts";

export const URLENCODED = "application/x-www-form-urlencoded";
const { message } = createTranslator("en-GB", "UTC", []);

/** Posts to an app that reads a form and replies with what `use` makes of it. Other errors give a 500. */
export function poster(use, fileBytes = 0) {
  const read = postReader(fileBytes);
  const app = new Hono()
    .post("/", async (c) => c.json(await use(await read(c))))
    .onError((error, c) =>
      error instanceof Rejection
        ? c.json(message(error.code, error.params), error.status)
        : c.json(error.stack, 500),
    );
  return async (body, headers = { "content-type": URLENCODED }) => {
    const init = { method: "POST", body, headers: { origin: "http://localhost", ...headers } };
    const response = await app.request("/", init);
    return [response.status, await response.json()];
  };
}
