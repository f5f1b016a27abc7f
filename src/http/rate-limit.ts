import type { Context } from "hono";
import { Rejection } from "./failures.ts";

export type Limiter = "CHECK_LIMIT" | "SUBMIT_LIMIT" | "PDF_LIMIT";

interface RateLimitBinding {
  limit(options: { key: string }): Promise<{ success: boolean }>;
}

/** Counts the request against its client address. A missing or failing binding lets it through. */
export async function throttle(c: Context, limiter: Limiter): Promise<void> {
  const binding: RateLimitBinding | undefined = c.env?.[limiter];
  const key = network(c.req.header("cf-connecting-ip") ?? "unknown");
  const outcome = await binding?.limit({ key }).catch(() => undefined);
  if (outcome?.success === false) throw new Rejection(429, "notice.busy");
}

/** One IPv6 subscriber has a whole /64, so that is what counts as an address. */
export function network(address: string): string {
  if (!address.includes(":") || address.includes(".")) return address;
  const [head = [], tail = []] = address.split("::").map((half) => (half ? half.split(":") : []));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}
