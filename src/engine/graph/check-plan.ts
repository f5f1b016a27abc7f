import { hasControl } from "../kinds/kind.ts";
import { type BoundRule, type Graph, type Node, optionalGroupsOf, shownAt, withInputs } from "./node.ts";

/** What one field's live check involves. Worked out once, so a keystroke costs the same in any form. */
export interface CheckPlan {
  /** The fields that get a verdict, the source first. */
  readonly reported: readonly Node[];
  /** The fields whose value can change with the source's, itself included. */
  readonly changed: ReadonlySet<Node>;
  readonly rules: readonly BoundRule[];
  /** The fields that the request must carry. */
  readonly sends: readonly Node[];
  /** Columns that are sent for every row, not just for the source's own. */
  readonly allRows: boolean;
  /** Columns that get a verdict in every row. */
  readonly everyRow: ReadonlySet<Node>;
  readonly reportsForm: boolean;
  readonly usesDatabase: boolean;
  /** The source's own verdict is the whole reply, as it is for most fields. */
  readonly alone: boolean;
}

const plans = new WeakMap<Node, CheckPlan>();

export function planFor(graph: Graph, source: Node): CheckPlan {
  let plan = plans.get(source);
  if (!plan) {
    plan = makePlan(graph, source);
    plans.set(source, plan);
  }
  return plan;
}

export function isSilent(node: Node): boolean {
  return node.settings.live === "submit";
}

/** Whether the page must ask about this field at all. */
export function isLive(graph: Graph, node: Node): boolean {
  if (node.compute || node.type.kind.upload || !hasControl(node.type.kind)) return false;
  return (
    !isSilent(node) ||
    [...graph.nodes.values()].some(({ inputs, page }) => inputs.has(node) && page === node.page)
  );
}

export function isLiveRule({ rule, reads }: BoundRule): boolean {
  return rule.options.live !== "submit" && !reads.some(isSilent);
}

/** Whether a rule that only a submit runs may yet refuse this field. */
export function awaitsSubmit(graph: Graph, node: Node): boolean {
  return graph.rules.some((bound) => bound.targets.includes(node) && !isLiveRule(bound));
}

function dependents(graph: Graph, source: Node): Set<Node> {
  const changed = new Set([source]);
  for (const node of changed) {
    if (node.parent) changed.add(node.parent);
    if (node.group) changed.add(node.group);
    for (const other of graph.nodes.values())
      if (other.inputs.has(node) && other.page === source.page) changed.add(other);
  }
  return changed;
}

function makePlan(graph: Graph, source: Node): CheckPlan {
  const changed = dependents(graph, source);
  const live = graph.rules.filter((bound) => isLiveRule(bound) && bound.page === source.page);
  const shownFor = (bound: BoundRule): Node[] => bound.targets.map((target) => shownAt(bound, target));
  const triggered = live.filter(({ reads }) => reads.some((node) => changed.has(node)));

  // Rows and groups change with any of their controls, but need a verdict only if they are judged or hidden whole.
  const judgedWhole = (node: Node): boolean =>
    (node !== source.parent && !node.type.kind.nests) ||
    Boolean(node.settings.schema ?? node.settings.check) ||
    node.when.some((clause) => changed.has(clause.node));
  const limited = triggered.flatMap(({ rule, reads }) => ("limitsAfter" in rule ? reads.slice(1) : []));
  const reported = new Set([
    ...[...changed].filter(judgedWhole),
    // Emptying an optional group takes back what its other fields asked for.
    ...optionalGroupsOf(source).flatMap(({ members }) => members.filter((node) => !isSilent(node))),
    ...[...triggered.flatMap(shownFor), ...limited].filter(
      (node) => !isSilent(node) && node.page === source.page,
    ),
  ]);
  const reportsForm = triggered.some(({ targets }) => targets.length === 0);

  // A verdict needs every rule that can speak on the field, or one would clear another's error.
  const speaking = live.filter((bound) =>
    bound.targets.length ? shownFor(bound).some((node) => reported.has(node)) : reportsForm,
  );
  // A database rule waits for the plain rules on its own fields, live as on submit.
  const awaited = new Set(speaking.flatMap(({ rule, reads }) => (rule.type === "check" ? [] : reads)));
  const rules = live.filter(
    (bound) =>
      speaking.includes(bound) ||
      (bound.rule.type === "check" && bound.targets.some((node) => awaited.has(node))),
  );

  const limiting = graph.rules.flatMap(({ rule, reads }) =>
    "limitsAfter" in rule ? reads.filter((_, index) => reported.has(reads[index + 1] as Node)) : [],
  );
  const read = withInputs([...reported, ...rules.flatMap(({ reads }) => reads), ...limiting]);
  const needed = withInputs([...read, ...[...read].flatMap(optionalGroupsOf)]);
  const acrossRows = rules.filter(({ scope }) => !scope);
  const readFromOutside = [...acrossRows.flatMap(({ reads }) => reads), ...[...needed].flatMap(outerInputs)];
  const usesDatabase = rules.some(({ rule }) => rule.type !== "check") || [...needed].some(loadsData);

  return {
    reported: [...reported],
    changed,
    rules,
    sends: [...needed].filter(({ compute, type }) => !compute && !type.kind.upload && hasControl(type.kind)),
    allRows:
      !source.parent ||
      needed.has(source.parent) ||
      readFromOutside.some(({ parent }) => parent === source.parent),
    everyRow: new Set([
      ...acrossRows.flatMap(({ targets }) => targets),
      ...[...reported].filter(({ parent }) => parent !== source.parent),
    ]),
    reportsForm,
    usesDatabase,
    alone:
      reported.size === 1 &&
      reported.has(source) &&
      !rules.length &&
      !usesDatabase &&
      !saysMoreThanVerdict(source),
  };
}

/** Whether its message also carries what a condition requires or a picker's limits, or announces a change. */
function saysMoreThanVerdict({ required, type, settings }: Node): boolean {
  return typeof required !== "boolean" || Boolean(type.kind.picker ?? settings.onChange);
}

function outerInputs(node: Node): Node[] {
  return node.parent ? [] : [...node.inputs];
}

function loadsData({ settings, compute, options, query }: Node): boolean {
  // Only a function that takes the request can reach a binding.
  const derives = Math.max(
    compute?.rule.derive.length ?? 0,
    options?.rule.derive.length ?? 0,
    settings.check?.length ?? 0,
  );
  return typeof settings.options === "function" || query !== undefined || derives > 1;
}
