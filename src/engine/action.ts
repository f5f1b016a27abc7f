import type { MiddlewareHandler } from "hono";
import type { Flash } from "../http/flash.ts";
import type { Problem } from "./problem.ts";
import type { Awaitable, FormRequest } from "./request.ts";

/** An action's "no": the form comes back with this message and all that was typed. */
export interface Refusal {
  readonly problem: Problem;
  readonly on: string | undefined;
}

/** What an action that skips validation is given. */
export interface ImmediateContext<V = unknown> extends FormRequest {
  /** Sends the person to another page, with a flash for that page if one is given. */
  redirect(this: void, location: string, flash?: string | Partial<Flash>): Promise<Response>;
  /** Return this to refuse, with the message on a field or else on the form. */
  refuse(this: void, message: string | Problem, options?: { readonly on?: keyof V & string }): Refusal;
}

/** What an action is given once every check has passed. */
export interface ActionContext<V = unknown> extends ImmediateContext<V> {
  readonly values: V;
}

/** A reply or a refusal. With nothing, the person gets a fresh form. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit too
export type ActionResult = Awaitable<Response | Refusal | void>;

interface Button {
  readonly label: string;
  /** Runs around the validation and the action. */
  readonly middleware?: readonly MiddlewareHandler[];
}

/** A button beside the main one. */
export type Action<V> =
  | (Button & { readonly immediate?: false; readonly run: (context: ActionContext<V>) => ActionResult })
  | (Button & { readonly immediate: true; readonly run?: (context: ImmediateContext<V>) => ActionResult });
