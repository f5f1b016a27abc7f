import { and, eq, gt, type SQL } from "drizzle-orm";
import type { Context } from "hono";
import { getCookie } from "hono/cookie";
import type { Db } from "../../db/connect.ts";
import { sessions, users } from "../../db/schema/staff.ts";
import type { Member } from "../desk.ts";
import { hashToken } from "./tokens.ts";

const COOKIE = "fw_session";
const IDLE_MS = 8 * 3_600_000;
const LONGEST_MS = 30 * 86_400_000;
const REFRESH_MS = 60_000;

function isAlive(now: number): SQL {
  return and(gt(sessions.seenAt, now - IDLE_MS), gt(sessions.createdAt, now - LONGEST_MS)) as SQL;
}

/** Who is signed in, with the role that they have now. */
export async function findMember(c: Context, db: Db, keepAlive: boolean): Promise<Member | undefined> {
  const token = getCookie(c, COOKIE);
  if (!token) return undefined;
  const now = Date.now();
  const isThis = eq(sessions.tokenHash, await hashToken(token));
  const found = await db
    .select({ id: users.id, username: users.username, role: users.role, seenAt: sessions.seenAt })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(isThis, isAlive(now)))
    .get();
  if (!found) return undefined;
  const { seenAt, ...member } = found;
  if (keepAlive && now - seenAt >= REFRESH_MS) await db.update(sessions).set({ seenAt: now }).where(isThis);
  return member;
}
