import { shortLabelOf } from "../fields/field.ts";
import type { Definition } from "../form.ts";
import type { Page } from "../graph/node.ts";
import { type BoundRule, isRule, type Node, pathOf, shownAt } from "../graph/node.ts";
import { type Problem, problem } from "../problem.ts";
import { RequestScope } from "../request.ts";
import { ordered } from "../rules/ordered.ts";
import type { CheckRule, Violation } from "../rules/rule.ts";
import { keepingStoredFiles } from "./attached.ts";
import { type Gathered, gather } from "./gather.ts";
import { type Input, rowsOf } from "./input.ts";
import type { Mode } from "./mode.ts";
import { type FieldState, hasValue } from "./state.ts";
import { FieldStates } from "./states.ts";
import { valuesOf } from "./values.ts";

/** The name under which messages about the whole form are kept. */
export const FORM = "_form";

/** A problem found by a rule or an action, and the fields that it was found in. */
export interface Finding {
  readonly problem: Problem;
  readonly reads: readonly Node[];
}

/** A rule that is due, in one row if it is a row's rule. */
export interface DueRule<R extends BoundRule = BoundRule> extends Gathered {
  readonly bound: R;
  readonly row: number | undefined;
}

/** One pass of the lifecycle over one input. */
export class Run {
  /** Never used. When it collects the last object of a class, V8 discards all code that it has optimised for one. */
  static readonly blank: Run = new Run({} as never, {} as never, new RequestScope({} as never, undefined));

  readonly form: Definition;
  readonly request: RequestScope;
  readonly states: FieldStates;
  /** By control name. The first to speak on a field wins; the form can have several. */
  readonly findings = new Map<string, Finding[]>();
  /** By control name: what is worth knowing about an entry that is accepted. */
  readonly notes = new Map<string, Problem>();
  /** The places taken, by rule and key, as far as the database has been asked. */
  used: Map<string, Map<string, number>> | undefined;

  /** The only page that takes part, if not all do. */
  page: Page | undefined;

  constructor(form: Definition, input: Input, request: RequestScope, mode: Mode = {}) {
    this.form = form;
    this.request = request;
    this.page = mode.page;
    const { original } = mode;
    this.states = new FieldStates(
      original ? keepingStoredFiles(form, input, original) : input,
      request,
      mode,
    );
  }

  get fields(): readonly Node[] {
    return (this.page ?? this.form).fields;
  }

  get rules(): readonly BoundRule[] {
    return this.page ? this.form.rules.filter(({ page }) => page === this.page) : this.form.rules;
  }

  problemAt(state: FieldState): Problem | undefined {
    return state.problem ?? this.findings.get(state.path)?.[0]?.problem;
  }

  add(path: string, { problem, reads }: Finding): void {
    // The form has no label of its own to fill `{label}` with.
    const label = path === FORM && reads[0] && this.request.translator.text(shortLabelOf(reads[0].settings));
    const named = label ? { ...problem, params: { label, ...problem.params } } : problem;
    this.findings.set(path, [...(this.findings.get(path) ?? []), { problem: named, reads }]);
  }

  /** Where these rules are due: something that they read has changed, and all of it has passed. */
  async due<R extends BoundRule>(
    rules: readonly R[],
    passed: (state: FieldState) => boolean,
  ): Promise<DueRule<R>[]> {
    const due: DueRule<R>[] = [];
    for (const bound of rules) {
      // Hidden rows have no controls that could hold up a rule down one of their columns.
      const rowsShown = bound.reads.flatMap(({ parent }) => parent?.when ?? []);
      if (rowsShown.length && !(await this.states.holds(rowsShown, undefined))) continue;
      for (const row of rowsOf(this.states.input, bound.scope)) {
        const gathered = await gather(this.states, bound, row);
        if (gathered.changed && gathered.states.every(passed)) due.push({ ...gathered, bound, row });
      }
    }
    return due;
  }

  record({ bound, row }: DueRule, { problem: found, at }: Violation): void {
    const { rule, reads, targets } = bound;
    const { on, message = found.message } = rule.options;
    const places = at && on === undefined ? at : targets.map((node) => ({ node, path: pathOf(node, row) }));
    const problem = { ...found, message };
    if (!places.length) this.add(FORM, { problem, reads });
    for (const { node, path } of places) {
      const shown = this.states.mode.paged ? shownAt(bound, node as Node) : node;
      if (shown === node) this.add(path, { problem, reads });
      else {
        const params = {
          label: this.request.translator.text(shortLabelOf(node.settings)),
          ...problem.params,
        };
        this.add(shown.name, { problem: { ...problem, params }, reads });
      }
    }
  }

  /** Runs the author's code side by side, and records its faults in the order of the definition. */
  async judge(due: readonly DueRule<BoundRule<CheckRule>>[]): Promise<void> {
    const { request } = this;
    const violations = await Promise.all(
      due.map(({ bound, values, states }) => bound.rule.judge({ values, states, request })),
    );
    for (const [index, dueRule] of due.entries()) {
      const violation = violations[index];
      if (violation) this.record(dueRule, violation);
    }
  }

  async applyRules(rules: readonly BoundRule[]): Promise<void> {
    const checks = rules.filter((bound) => isRule(bound, "check"));
    await this.judge(await this.due(checks, hasValue));
    for (const bound of rules)
      if (isRule(bound, "claim") && bound.rule.claim === "period") await this.#requireOrder(bound);
  }

  /** An empty or reversed period would overlap nothing. The form's own `ordered` may have said so already. */
  async #requireOrder(bound: BoundRule): Promise<void> {
    const reads = bound.reads.slice(0, 2);
    const states = await Promise.all(reads.map((node) => this.states.get(node)));
    if (!states.some(({ changed }) => changed)) return;
    const violation = await ordered([]).judge({ values: {}, states, request: this.request });
    const isSaid = (found: Finding): boolean =>
      found.problem.code === "ordered" && reads.every((node) => found.reads.includes(node));
    if (!violation || [...this.findings.values()].flat().some(isSaid)) return;
    for (const { path } of violation.at ?? []) this.add(path, { problem: violation.problem, reads });
  }

  /** Every state in page order, each rows field before its own. */
  async allStates(): Promise<FieldState[]> {
    const rowStates = (node: Node): Promise<FieldState>[] =>
      rowsOf(this.states.input, node).flatMap((row) =>
        node.columns.map((column) => this.states.get(column, row)),
      );
    return Promise.all(this.fields.flatMap((node) => [this.states.get(node), ...rowStates(node)]));
  }

  /** Whether the whole form has passed so far. It makes sure that every failure has a message in view. */
  async passed(): Promise<boolean> {
    const states = await this.allStates();
    for (const { status, path } of states) {
      if (status !== "hidden") continue;
      for (const finding of this.findings.get(path) ?? []) this.add(FORM, finding);
      this.findings.delete(path);
    }
    return this.findings.size === 0 && states.every(({ status }) => status !== "invalid");
  }

  /** A required computed field with no value stops a form in which nothing else is wrong. */
  async requireComputed(): Promise<void> {
    for (const { node, status, changed, path } of await this.allStates()) {
      if (node.compute && status === "opaque" && changed)
        this.add(path, { problem: problem("notComputed"), reads: [] });
    }
  }

  async values(): Promise<Record<string, unknown>> {
    const states = await Promise.all(this.form.fields.map((node) => this.states.get(node)));
    return valuesOf(states);
  }
}
