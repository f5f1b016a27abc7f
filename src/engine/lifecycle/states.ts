import { listOptions } from "../fields/choices.ts";
import type { Entry, Option, Reading } from "../fields/field.ts";
import { MAX_TOTAL_BYTES } from "../fields/file.ts";
import { isSilent } from "../graph/check-plan.ts";
import { type BoundRule, type Clause, type Node, optionalGroupsOf, pathOf } from "../graph/node.ts";
import { CHOICE } from "../kinds/choices.ts";
import { FILE } from "../kinds/file.ts";
import { incomplete, isProblem, type Problem } from "../problem.ts";
import { type RequestScope, resolve } from "../request.ts";
import type { DeriveRule } from "../rules/rule.ts";
import { chosenIds } from "../search/entries.ts";
import { findOptions } from "../search/match.ts";
import { readAttached } from "./attached.ts";
import { readGroup, readRows } from "./containers.ts";
import { gather, matches } from "./gather.ts";
import { type Input, isEntered, rowsOf } from "./input.ts";
import { judge } from "./judge.ts";
import type { Mode } from "./mode.ts";
import { differs, type Original, storedAt, storedOptions } from "./original.ts";
import { idsIn, settleTyped } from "./searched.ts";
import { type FieldState, settle } from "./state.ts";

/** Converts and judges fields on demand, each once, so that only those that take part cost anything. */
export class FieldStates {
  readonly input: Input;
  readonly request: RequestScope;
  readonly mode: Mode;
  readonly #states = new Map<string, Promise<FieldState>>();
  /** By field: what its query has found for all rows together. */
  #found: Map<Node, Promise<readonly Option[]>> | undefined;

  /** The size of the files so far, of fields that have lists or rows of them. */
  #bytes = 0;

  constructor(input: Input, request: RequestScope, mode: Mode) {
    this.input = input;
    this.request = request;
    this.mode = mode;
  }

  get(node: Node, row?: number): Promise<FieldState> {
    const path = pathOf(node, row);
    let state = this.#states.get(path);
    if (!state) {
      state = this.#evaluate(node, node.parent && row, path);
      this.#states.set(path, state);
    }
    return state;
  }

  /** A field's one state, or a column's state in every row. */
  each(node: Node): Promise<FieldState[]> {
    return Promise.all(rowsOf(this.input, node.parent).map((row) => this.get(node, row)));
  }

  async holds(clauses: readonly Clause[], row: number | undefined): Promise<boolean> {
    for (const { node, expected } of clauses) if (!matches(await this.get(node, row), expected)) return false;
    return true;
  }

  async #evaluate(node: Node, row: number | undefined, path: string): Promise<FieldState> {
    const { original, tolerant } = this.mode;
    const empty = node.type.empty?.();
    const state: FieldState = {
      node,
      row,
      path,
      entries: node.compute ? [] : node.type.decode(this.input.entries.get(path) ?? []),
      status: "blank",
      value: empty,
      answer: empty ?? null,
      changed: true,
      options: (!node.searchable && node.fixedOptions) || [],
      // Set now, so that judging does not change the object's shape.
      reading: undefined,
      problem: undefined,
    };
    try {
      if (original) state.changed = await this.#hasChanged(state, original);
      if (node.when.length && !(await this.holds(node.when, row))) {
        Object.assign(state, { status: "hidden", value: undefined, answer: undefined });
        // It may be shown again without a round trip, so it needs its options.
        if (node.settings.options) await this.#offer(state);
      } else if (node.type.kind.repeats) await readRows(this, state);
      else await (node.type.kind.nests ? readGroup(this, state) : this.#read(state));
    } catch (error) {
      if (!tolerant) throw error;
      state.status = "opaque";
      if (!state.options.length) state.options = listOptions(chosenIds(state.entries));
    }
    if (original && !state.changed) state.answer = storedAt(original, state);
    return state;
  }

  async #hasChanged(state: FieldState, original: Original): Promise<boolean> {
    const { node, row } = state;
    if (differs(original, state, this.input)) return true;
    // Starting on an optional group makes the rest of it required.
    const isStarted = (group: Node): boolean =>
      isEntered(this.input, group, row) && !isEntered(original.input, group, row);
    if (node.group && optionalGroupsOf(node).some(isStarted)) return true;
    const sources = { reads: [...node.inputs, ...node.columns, ...node.members], scope: node.parent };
    return (await gather(this, sources, row)).changed;
  }

  #isRequired({ node, row }: FieldState): boolean | Promise<boolean> {
    const { required, group } = node;
    if (group && !optionalGroupsOf(node).every((one) => isEntered(this.input, one, row))) return false;
    return typeof required === "boolean" ? required : this.holds(required, row);
  }

  async #derive(
    { rule, ...sources }: BoundRule<DeriveRule>,
    row: number | undefined,
  ): Promise<{ result: unknown } | undefined> {
    const { values, states } = await gather(this, sources, row);
    if (states.some(({ status }) => status === "invalid" || status === "opaque")) return undefined;
    return { result: await rule.derive(values as never, this.request) };
  }

  /** All of a choice's options, unless they come from a query. */
  async listed(node: Node, row: number | undefined): Promise<readonly Option[]> {
    const { options, fixedOptions, settings, type, query } = node;
    const derived = options && (await this.#derive(options, row));
    if (derived) return listOptions(derived.result);
    if (query) return [];
    return (
      fixedOptions ??
      type.options?.(this.request) ??
      listOptions(await resolve(this.request, settings.options))
    );
  }

  /** Gives a choice its options. For a searchable list, it says what is wrong with the text in its box. */
  async #offer(state: FieldState): Promise<Problem | undefined> {
    const { node, row } = state;
    if (!node.searchable || node.compute)
      return void Object.assign(state, { options: await this.listed(node, row) });
    const ids = idsIn(this.input, node);
    if (!ids.length && !state.entries.length) return undefined;
    const listed = await this.listed(node, row);
    this.#found ??= new Map();
    if (node.query && !this.#found.has(node))
      this.#found.set(node, findOptions(node.query, ids, this.request));
    const wanted = new Set(ids);
    state.options = ((await this.#found.get(node)) ?? listed).filter(({ id }) => wanted.has(id));
    return settleTyped(state, listed, this.request);
  }

  /** The entries of a computed field, in machine form, unless its sources are not valid. */
  async #compute(state: FieldState, rule: BoundRule<DeriveRule>): Promise<Entry[] | undefined> {
    const { original } = this.mode;
    const derived =
      original && !state.changed
        ? { result: storedAt(original, state) }
        : await this.#derive(rule, state.row);
    const value = derived?.result ?? undefined;
    if (value === undefined) return derived && !(await this.#isRequired(state)) ? [] : undefined;
    return state.node.type.decode(await state.node.type.write(value, this.request, true));
  }

  async #read(state: FieldState): Promise<void> {
    const { node } = state;
    const { original, plain = false, drops } = this.mode;
    const unmatched = node.settings.options ? await this.#offer(state) : undefined;
    if (unmatched) return settle(state, unmatched);
    if (node.compute) {
      const computed = await this.#compute(state, node.compute);
      if (!computed) return void Object.assign(state, { status: "opaque" });
      state.entries = computed;
    } else if (node.options && state.changed && drops?.(state.path)) {
      const offered = state.entries.filter((entry) => state.options.some(({ id }) => id === entry));
      Object.assign(state, { entries: offered, dropped: offered.length < state.entries.length });
    }

    if (!state.entries.length) {
      if (state.changed && !node.compute && (await this.#isRequired(state)))
        settle(
          state,
          incomplete("required", {
            kind:
              node.type.kind.chosen === "one"
                ? CHOICE.name
                : node.type.kind.upload
                  ? FILE.name
                  : node.type.kind.name,
          }),
        );
      return;
    }

    if (node.type.kind.upload) return this.#readFiles(state);
    const context = { request: this.request, options: state.options, plain: plain || Boolean(node.compute) };
    const reading = await node.type.read(state.entries, context);
    if (!isProblem(reading)) await this.judge(state, reading);
    else if (!original || state.changed) settle(state, reading);
    else Object.assign(state, { status: "opaque", options: storedOptions(original, state) });
  }

  async #readFiles(state: FieldState): Promise<void> {
    const { node, row } = state;
    const { request, mode } = this;
    const applies = await this.holds(node.validateWhen, row);
    await readAttached(state, {
      request,
      original: mode.original,
      open: mode.open,
      judge: (reading) => (applies && !mode.quiet ? judge(node, reading, request) : reading),
      fits: (size) => {
        if (node.parent || node.type.kind.upload === "several") this.#bytes += size;
        return this.#bytes <= MAX_TOTAL_BYTES;
      },
    });
  }

  async judge(state: FieldState, reading: Reading): Promise<void> {
    const { node, row } = state;
    state.reading = reading;
    const applies =
      state.changed &&
      !this.mode.quiet &&
      !(this.mode.live && isSilent(node)) &&
      (!node.validateWhen.length || (await this.holds(node.validateWhen, row)));
    settle(state, applies ? await judge(node, reading, this.request) : reading);
  }
}
