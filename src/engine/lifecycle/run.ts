import type { Definition } from "../form.ts";
import { type BoundRule, isRule, type Node, pathOf } from "../graph/node.ts";
import { type Problem, problem } from "../problem.ts";
import type { RequestScope } from "../request.ts";
import { ordered } from "../rules/ordered.ts";
import type { CheckRule, Fault } from "../rules/rule.ts";
import { type Cell, hasValue } from "./cell.ts";
import { Cells, type Mode } from "./cells.ts";
import { type Gathered, gather } from "./gather.ts";
import { type Input, rowsOf } from "./input.ts";

/** The name under which messages about the whole form are kept. */
export const FORM = "_form";

/** A problem found by a rule or an action, and the fields that it was found in. */
export interface Finding {
  readonly problem: Problem;
  readonly reads: readonly Node[];
}

/** A rule that is due, in one row if it is a row's rule. */
export interface Occasion<R extends BoundRule = BoundRule> extends Gathered {
  readonly bound: R;
  readonly row: number | undefined;
}

/** One pass of the lifecycle over one input. */
export class Run {
  readonly form: Definition;
  readonly request: RequestScope;
  readonly cells: Cells;
  /** By control name. The first to speak on a field wins; the form can have several. */
  readonly findings = new Map<string, Finding[]>();
  /** The places taken, by rule and key, as far as the database has been asked. */
  used: Map<string, Map<string, number>> | undefined;

  constructor(form: Definition, input: Input, request: RequestScope, mode: Mode = {}) {
    this.form = form;
    this.request = request;
    this.cells = new Cells(input, request, mode);
  }

  problemAt(cell: Cell): Problem | undefined {
    return cell.problem ?? this.findings.get(cell.path)?.[0]?.problem;
  }

  add(path: string, { problem, reads }: Finding): void {
    // The form has no label of its own to fill `{label}` with.
    const label = path === FORM && reads[0] && this.request.translator.text(reads[0].settings.label);
    const named = label ? { ...problem, params: { label, ...problem.params } } : problem;
    this.findings.set(path, [...(this.findings.get(path) ?? []), { problem: named, reads }]);
  }

  /** Where these rules are due: something that they read has changed, and all of it has passed. */
  async occasions<R extends BoundRule>(
    rules: readonly R[],
    passed: (cell: Cell) => boolean,
  ): Promise<Occasion<R>[]> {
    const due: Occasion<R>[] = [];
    for (const bound of rules) {
      // Hidden rows have no cells that could hold up a rule down one of their columns.
      const rowsShown = bound.reads.flatMap(({ parent }) => parent?.when ?? []);
      if (rowsShown.length && !(await this.cells.holds(rowsShown, undefined))) continue;
      for (const row of rowsOf(this.cells.input, bound.scope)) {
        const gathered = await gather(this.cells, bound, row);
        if (gathered.changed && gathered.cells.every(passed)) due.push({ ...gathered, bound, row });
      }
    }
    return due;
  }

  record({ bound: { rule, reads, targets }, row }: Occasion, { problem: found, at }: Fault): void {
    const { on, message = found.message } = rule.options;
    const paths =
      at && on === undefined ? at.map(({ path }) => path) : targets.map((node) => pathOf(node, row));
    for (const path of paths.length ? paths : [FORM])
      this.add(path, { problem: { ...found, message }, reads });
  }

  /** Runs the author's code side by side, and records its faults in the order of the definition. */
  async judge(due: readonly Occasion<BoundRule<CheckRule>>[]): Promise<void> {
    const { request } = this;
    const faults = await Promise.all(
      due.map(({ bound, values, cells }) => bound.rule.judge({ values, cells, request })),
    );
    for (const [index, occasion] of due.entries()) {
      const fault = faults[index];
      if (fault) this.record(occasion, fault);
    }
  }

  async applyRules(rules: readonly BoundRule[]): Promise<void> {
    const checks = rules.filter((bound) => isRule(bound, "check"));
    await this.judge(await this.occasions(checks, hasValue));
    for (const bound of rules)
      if (isRule(bound, "claim") && bound.rule.claim === "period") await this.#requireOrder(bound);
  }

  /** An empty or reversed period would overlap nothing. The form's own `ordered` may have said so already. */
  async #requireOrder(bound: BoundRule): Promise<void> {
    const reads = bound.reads.slice(0, 2);
    const cells = await Promise.all(reads.map((node) => this.cells.get(node)));
    if (!cells.some(({ changed }) => changed)) return;
    const fault = await ordered([]).judge({ values: {}, cells, request: this.request });
    const isSaid = (found: Finding): boolean =>
      found.problem.code === "ordered" && reads.every((node) => found.reads.includes(node));
    if (!fault || [...this.findings.values()].flat().some(isSaid)) return;
    for (const { path } of fault.at ?? []) this.add(path, { problem: fault.problem, reads });
  }

  /** Every cell in page order, each rows field before its own. */
  async allCells(): Promise<Cell[]> {
    const rowCells = (node: Node): Promise<Cell>[] =>
      rowsOf(this.cells.input, node).flatMap((row) =>
        node.columns.map((column) => this.cells.get(column, row)),
      );
    return Promise.all(this.form.fields.flatMap((node) => [this.cells.get(node), ...rowCells(node)]));
  }

  /** Whether the whole form has passed so far. It makes sure that every failure has a message in view. */
  async passed(): Promise<boolean> {
    const cells = await this.allCells();
    for (const { status, path } of cells) {
      if (status !== "hidden") continue;
      for (const finding of this.findings.get(path) ?? []) this.add(FORM, finding);
      this.findings.delete(path);
    }
    return this.findings.size === 0 && cells.every(({ status }) => status !== "invalid");
  }

  /** A required computed field with no value stops a form in which nothing else is wrong. */
  async requireComputed(): Promise<void> {
    for (const { node, status, changed, path } of await this.allCells()) {
      if (node.compute && status === "opaque" && changed)
        this.add(path, { problem: problem("notComputed"), reads: [] });
    }
  }

  async values(): Promise<Record<string, unknown>> {
    const cells = await Promise.all(this.form.fields.map((node) => this.cells.get(node)));
    return Object.fromEntries(cells.map(({ node, value }) => [node.name, value]));
  }
}
