import type { Context } from "hono";
import type { RequestScope } from "../engine/request.ts";
import type { Store } from "../responses/store.ts";
import type { Hosting } from "../responses/web/hosting.ts";

export type Role = "owner" | "editor" | "viewer";

export interface Member {
  readonly id: number;
  readonly username: string;
  readonly role: Role;
}

/** What every staff request has, whether or not anyone is signed in. */
export interface Lobby {
  readonly hosting: Hosting;
  readonly store: Store;
  /** With the staff messages, and the texts and the time zone of this form. */
  scope(slug?: string, locale?: string): RequestScope;
}

/** What a request has once the guard has let it in. */
export interface Desk extends Lobby {
  readonly member: Member;
  readonly mayEdit: boolean;
}

const LOBBY = "formwright.lobby";
const DESK = "formwright.desk";

export function setLobby(c: Context, lobby: Lobby): void {
  c.set(LOBBY, lobby);
}

export function lobbyOf(c: Context): Lobby {
  return c.get(LOBBY);
}

export function seat(c: Context, member: Member): void {
  c.set(DESK, { ...lobbyOf(c), member, mayEdit: member.role !== "viewer" } satisfies Desk);
}

export function memberOf(c: Context): Member | undefined {
  return (c.get(DESK) as Desk | undefined)?.member;
}

export function deskOf(c: Context): Desk {
  const desk: Desk | undefined = c.get(DESK);
  if (!desk) throw new Error("Nobody is signed in. Mount this route after the guard.");
  return desk;
}
