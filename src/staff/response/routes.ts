import { Hono } from "hono";

export function responseRoutes(): Hono {
  return new Hono();
}
