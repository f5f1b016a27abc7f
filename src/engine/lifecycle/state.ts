import type { Entry, Option, Reading } from "../fields/field.ts";
import type { FileAnswer } from "../files/answers.ts";
import type { Node } from "../graph/node.ts";
import type { Problem } from "../problem.ts";
import { isProblem } from "../problem.ts";
import type { Operand } from "../rules/rule.ts";

/** One control's state in one request: a field, or a field of one row. */
export interface FieldState extends Operand {
  readonly node: Node;
  readonly row: number | undefined;
  entries: readonly Entry[];
  /** Whether it differs from the record being edited, or depends on something that does. */
  changed: boolean;
  /** Of a searchable list, only those that are chosen. */
  options: readonly Option[];
  /** For text that is left in the box of a searchable list. */
  matches?: readonly Option[];
  /** Set whenever the text could be converted, even if the value was then refused. */
  reading: Reading | undefined;
  attached?: readonly Attached[];
  problem: Problem | undefined;
  /** A choice was taken away because it is no longer on offer. */
  dropped?: boolean;
}

/** A file that a field has accepted. */
export interface Attached {
  readonly entry: Entry;
  readonly answer: FileAnswer;
  /** Absent for a response's own, and for a waiting one until the form is sent. */
  readonly file?: File;
}

export function hasValue({ status }: FieldState): boolean {
  return status === "ok" || status === "blank";
}

export function settle(state: FieldState, outcome: Reading | Problem): void {
  if (isProblem(outcome)) {
    state.status = "invalid";
    state.problem = outcome;
  } else {
    state.status = "ok";
    state.reading = outcome;
    state.value = outcome.value;
    state.answer = outcome.answer;
  }
}
