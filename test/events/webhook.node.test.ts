import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { FailedDelivery } from "../../src/events/events.ts";
import { type Server, startServer } from "../support/server.ts";
import { created } from "./app.ts";

const key = Buffer.from("a key for the test receiver only");
const secret = `whsec_${key.toString("base64")}`;

type Reply = (response: ServerResponse) => unknown;
const accept: Reply = (response) => response.writeHead(204).end();

describe.each(["D1", "libSQL"] as const)("on %s", (database) => {
  let server: Server;
  const received: { path?: string; body: string; headers: Record<string, string> }[] = [];
  /** By response, the reply to each attempt. The last one repeats. */
  const replies = new Map<number, Reply[]>();
  const attempts = (id: number) => received.filter(({ body }) => JSON.parse(body).response === id);

  const receiver = createServer(async (request, response) => {
    const body = await text(request);
    received.push({ path: request.url, body, headers: request.headers as Record<string, string> });
    const planned = replies.get(JSON.parse(body).response) ?? [];
    (planned.length > 1 ? planned.shift() : planned[0])?.(response);
  });

  beforeAll(async () => {
    await once(receiver.listen(0, "127.0.0.1"), "listening");
    const HOOK_URL = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook/private-key`;
    const vars = { HOOK_URL, HOOK_SECRET: secret };
    server = await startServer({ entry: "test/events/worker.ts", database, vars });
  });
  afterAll(async () => {
    await server.close();
    receiver.close().closeAllConnections();
  });

  async function submit(id: number, form: string, ...planned: Reply[]) {
    replies.set(id, planned);
    const body = JSON.stringify({ ...created, form });
    expect((await fetch(`${server.url}/responses/${id}`, { method: "POST", body })).status).toBe(200);
  }
  async function failure(id: number) {
    const failed = (await (await fetch(`${server.url}/failed`)).json()) as FailedDelivery[];
    return failed.find(({ response }) => response === id);
  }

  test("a receiver that fails and recovers gets the same signed event again, through the queue", async () => {
    await submit(1, "booking", (response) => response.writeHead(500).end("Could not store Zoë"), accept);
    await expect
      .poll(() => failure(1))
      .toMatchObject({ lastError: "The receiver answered 500", retrying: true });
    await expect.poll(() => failure(1), { timeout: 40_000 }).toBeUndefined();

    const [first, second] = attempts(1);
    expect(attempts(1)).toHaveLength(2);
    expect(second?.body).toBe(first?.body);
    expect(second?.headers["webhook-timestamp"]).not.toBe(first?.headers["webhook-timestamp"]);
    for (const { body, headers } of attempts(1)) {
      const id = headers["webhook-id"];
      const event = { ...created, id, at: expect.any(String), response: 1 };
      expect(new Webhook(secret).verify(body, headers)).toEqual(event);
      const hmac = createHmac("sha256", key).update(`${id}.${headers["webhook-timestamp"]}.${body}`);
      expect(headers["webhook-signature"]).toBe(`v1,${hmac.digest("base64")}`);
      expect(headers["content-type"]).toBe("application/json");
    }
  });

  test("a redirect, silence, a dropped connection and a missing secret are each named", async () => {
    await submit(2, "booking", (response) => response.writeHead(307, { location: "/elsewhere" }).end());
    await submit(3, "slow", () => {});
    await submit(4, "booking", (response) => response.destroy());
    await submit(5, "unset", accept);
    await (await server.miniflare.getWorker()).scheduled();
    await expect
      .poll(() => Promise.all([2, 3, 4, 5].map(async (id) => (await failure(id))?.lastError)))
      .toEqual([
        "The receiver answered 307, and redirects are not followed",
        "The receiver did not answer within 200 ms",
        expect.stringMatching(/^The receiver could not be reached: ./),
        'The secret of the webhook "unset" is not set.',
      ]);
    expect(new Set(received.map(({ path }) => path))).toEqual(new Set(["/hook/private-key"]));
    expect(attempts(5)).toEqual([]);

    const log = server.logs.join("\n");
    expect(log).toContain("A listener failed");
    for (const hidden of ["Zoë", "private-key", secret]) expect(log).not.toContain(hidden);
  });
});
