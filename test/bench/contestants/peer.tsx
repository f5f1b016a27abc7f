/** @jsxImportSource hono/jsx */
import { Hono } from "hono";
import { csrf } from "hono/csrf";
import { secureHeaders } from "hono/secure-headers";
import * as z from "zod";

/** The twelve fields, less those that each peer converts in its own way. */
export const texts = {
  name: z.string().min(2, "Name needs at least 2 characters").max(80),
  email: z.email(),
  username: z
    .string()
    .min(3)
    .max(20)
    .regex(/^[\w-]+$/),
  born: z.iso.date(),
  track: z.enum(["online", "hall", "lab"]),
  diet: z.enum(["any", "vegetarian", "vegan"]),
  company: z.string().max(80),
  city: z.string().max(80),
  website: z.url(),
  notes: z.string().max(500),
};

export const guarded = () => new Hono().use(secureHeaders(), csrf());

export const fragment = (error: string | undefined) => (
  <p id="name-message" data-state={error ? "error" : "ok"}>
    {error}
  </p>
);
