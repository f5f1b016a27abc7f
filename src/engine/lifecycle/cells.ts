import type { Json } from "../../http/flash.ts";
import { listOptions } from "../fields/choices.ts";
import type { Entry, Option, Reading } from "../fields/field.ts";
import { type BoundRule, type Clause, type Node, pathOf } from "../graph/node.ts";
import { isSilent } from "../graph/plan.ts";
import { incomplete, isProblem, type Problem, problem } from "../problem.ts";
import { type RequestScope, resolve } from "../request.ts";
import type { DeriveRule } from "../rules/rule.ts";
import type { Cell } from "./cell.ts";
import { gather, matches } from "./gather.ts";
import { type Input, rowsOf } from "./input.ts";
import { checkRowCount, judge } from "./judge.ts";
import { differs, type Original, storedAt, storedOptions } from "./original.ts";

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
  /** Whether a dependent choice that is no longer on offer is taken away instead of refused. */
  readonly drops?: (path: string) => boolean;
}

/** Converts and judges fields on demand, each once, so that only those that take part cost anything. */
export class Cells {
  readonly input: Input;
  readonly request: RequestScope;
  readonly mode: Mode;
  readonly #cells = new Map<string, Promise<Cell>>();

  constructor(input: Input, request: RequestScope, mode: Mode) {
    this.input = input;
    this.request = request;
    this.mode = mode;
  }

  get(node: Node, row?: number): Promise<Cell> {
    const path = pathOf(node, row);
    let cell = this.#cells.get(path);
    if (!cell) {
      cell = this.#evaluate(node, node.parent && row, path);
      this.#cells.set(path, cell);
    }
    return cell;
  }

  /** A field's one cell, or a column's cell in every row. */
  each(node: Node): Promise<Cell[]> {
    return Promise.all(rowsOf(this.input, node.parent).map((row) => this.get(node, row)));
  }

  async holds(clauses: readonly Clause[], row: number | undefined): Promise<boolean> {
    for (const { node, expected } of clauses) if (!matches(await this.get(node, row), expected)) return false;
    return true;
  }

  async #evaluate(node: Node, row: number | undefined, path: string): Promise<Cell> {
    const { original, tolerant } = this.mode;
    const empty = node.type.empty?.();
    const cell: Cell = {
      node,
      row,
      path,
      entries: node.compute ? [] : node.type.decode(this.input.entries.get(path) ?? []),
      status: "blank",
      value: empty,
      answer: empty ?? null,
      changed: true,
      options: node.fixedOptions ?? [],
    };
    try {
      if (original) cell.changed = await this.#hasChanged(cell, original);
      if (node.when.length && !(await this.holds(node.when, row))) {
        Object.assign(cell, { status: "hidden", value: undefined, answer: undefined });
        // It may be shown again without a round trip, so it needs its options.
        cell.options = await this.#optionsFor(cell);
      } else await (node.type.kind === "rows" ? this.#readRows(cell) : this.#read(cell));
    } catch (error) {
      if (!tolerant) throw error;
      cell.status = "opaque";
      if (!cell.options.length)
        cell.options = listOptions(cell.entries.filter((entry) => typeof entry === "string"));
    }
    if (original && !cell.changed) cell.answer = storedAt(original, cell);
    return cell;
  }

  async #hasChanged(cell: Cell, original: Original): Promise<boolean> {
    const { node, row } = cell;
    if (differs(original, cell, this.input)) return true;
    const sources = { reads: [...node.inputs, ...node.columns], scope: node.parent };
    return (await gather(this, sources, row)).changed;
  }

  #isRequired({ node: { required }, row }: Cell): boolean | Promise<boolean> {
    return typeof required === "boolean" ? required : this.holds(required, row);
  }

  async #derive(
    { rule, ...sources }: BoundRule<DeriveRule>,
    cell: Cell,
  ): Promise<{ result: unknown } | undefined> {
    const { values, cells } = await gather(this, sources, cell.row);
    if (cells.some(({ status }) => status === "invalid" || status === "opaque")) return undefined;
    return { result: await rule.derive(values as never, this.request) };
  }

  async #optionsFor(cell: Cell): Promise<readonly Option[]> {
    const { options, fixedOptions, settings } = cell.node;
    const derived = options && (await this.#derive(options, cell));
    if (derived) return listOptions(derived.result);
    return (
      fixedOptions ?? (settings.options ? listOptions(await resolve(this.request, settings.options)) : [])
    );
  }

  /** The entries of a computed field, in machine form, unless its sources are not valid. */
  async #compute(cell: Cell, rule: BoundRule<DeriveRule>): Promise<Entry[] | undefined> {
    const { original } = this.mode;
    const derived =
      original && !cell.changed ? { result: storedAt(original, cell) } : await this.#derive(rule, cell);
    const value = derived?.result ?? undefined;
    if (value === undefined) return derived && !(await this.#isRequired(cell)) ? [] : undefined;
    return cell.node.type.decode(await cell.node.type.write(value, this.request, true));
  }

  async #read(cell: Cell): Promise<void> {
    const { node } = cell;
    const { original, plain = false, drops } = this.mode;
    if (node.settings.options) cell.options = await this.#optionsFor(cell);
    if (node.compute) {
      const computed = await this.#compute(cell, node.compute);
      if (!computed) return void Object.assign(cell, { status: "opaque" });
      cell.entries = computed;
    } else if (node.options && cell.changed && drops?.(cell.path)) {
      const offered = cell.entries.filter((entry) => cell.options.some(({ id }) => id === entry));
      Object.assign(cell, { entries: offered, dropped: offered.length < cell.entries.length });
    }

    if (!cell.entries.length) {
      const keptFile = original && node.type.kind === "file" && storedAt(original, cell);
      if (keptFile) return void Object.assign(cell, { status: "opaque", answer: keptFile, changed: false });
      if (cell.changed && !node.compute && (await this.#isRequired(cell)))
        settle(cell, incomplete("required", { kind: node.type.kind }));
      return;
    }

    const context = { request: this.request, options: cell.options, plain: plain || Boolean(node.compute) };
    const reading = await node.type.read(cell.entries, context);
    if (!isProblem(reading)) await this.#judge(cell, reading);
    else if (!original || cell.changed) settle(cell, reading);
    else Object.assign(cell, { status: "opaque", options: storedOptions(original, cell) });
  }

  async #readRows(cell: Cell): Promise<void> {
    const { node } = cell;
    if (cell.entries.length) return settle(cell, problem("invalid"));
    const rows = await Promise.all(
      rowsOf(this.input, node).map((row) => Promise.all(node.columns.map((column) => this.get(column, row)))),
    );
    const miscount = cell.changed && (await checkRowCount(node, rows.length, this.request));
    if (miscount) return settle(cell, miscount);
    const records = <Part extends "value" | "answer">(part: Part): Record<string, Cell[Part]>[] =>
      rows.map((cells) => Object.fromEntries(cells.map((one) => [one.node.name, one[part]])));
    const reading = { value: records("value"), answer: records("answer") as Json };
    const worst = (["invalid", "opaque"] as const).find((status) =>
      rows.flat().some((one) => one.status === status),
    );
    if (worst) Object.assign(cell, reading, { status: worst });
    else await this.#judge(cell, reading);
  }

  async #judge(cell: Cell, reading: Reading): Promise<void> {
    const { node, row } = cell;
    cell.reading = reading;
    const applies =
      cell.changed &&
      !this.mode.quiet &&
      !(this.mode.live && isSilent(node)) &&
      (!node.validateWhen.length || (await this.holds(node.validateWhen, row)));
    settle(cell, applies ? await judge(node, reading, this.request) : reading);
  }
}

function settle(cell: Cell, outcome: Reading | Problem): void {
  if (isProblem(outcome)) {
    cell.status = "invalid";
    cell.problem = outcome;
  } else {
    cell.status = "ok";
    cell.reading = outcome;
    cell.value = outcome.value;
    cell.answer = outcome.answer;
  }
}
