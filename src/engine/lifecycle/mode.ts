import type { WaitingFiles } from "../files/kept.ts";
import type { Page } from "../graph/node.ts";
import type { Original } from "./original.ts";

export interface Mode {
  /** The record being edited. What is unchanged in it is not judged again. */
  readonly original?: Original | undefined;
  /** The input is in machine form. */
  readonly plain?: boolean;
  /** Converts without judging, for a page that shows no verdicts. */
  readonly quiet?: boolean;
  /** This is no submit, so a submit-only field is not judged: its dependents would give the verdict away. */
  readonly live?: boolean;
  /** Survives a failing loader, for the page that reports the failure. */
  readonly tolerant?: boolean;
  /** Gets a waiting file. Without it such files are taken as the page describes them. */
  readonly open?: WaitingFiles["open"] | undefined;
  /** The only page whose fields and rules take part. */
  readonly page?: Page | undefined;
  /** The form is shown page by page, so a rule's message must be on the last page that it reads. */
  readonly paged?: boolean | undefined;
  /** Whether a dependent choice that is no longer on offer is taken away instead of refused. */
  readonly drops?: ((path: string) => boolean) | undefined;
}

/** It has every key, because V8 is quick to replace a key of a copy and slow to add one. */
export const USUAL_MODE: Mode = {
  original: undefined,
  plain: false,
  quiet: false,
  live: false,
  tolerant: false,
  open: undefined,
  page: undefined,
  paged: false,
  drops: undefined,
};
