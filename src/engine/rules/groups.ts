import type { Cell } from "../lifecycle/cell.ts";
import { incomplete } from "../problem.ts";
import { listLabels, sameness } from "./compare.ts";
import type { CheckRule, RuleOptions } from "./rule.ts";

type GroupRule = (reads: readonly string[], options?: RuleOptions<string>) => CheckRule;

const filled = (cells: readonly Cell[]): Cell[] => cells.filter(({ status }) => status === "ok");
const blank = (cells: readonly Cell[]): Cell[] => cells.filter(({ status }) => status === "blank");

/** A rule whose name is its message code. `offenders` picks the fields at fault, if any. */
function groupRule(name: string, offenders: (cells: readonly Cell[]) => readonly Cell[]): GroupRule {
  return (reads, options = {}) => ({
    type: "check",
    name,
    reads,
    targets: reads,
    options,
    fault: () => (reads.length < 2 ? "it needs at least two fields" : undefined),
    judge({ cells, request }) {
      const at = offenders(cells);
      return at.length
        ? { at, problem: incomplete(name, { labels: listLabels(cells, request) }) }
        : undefined;
    },
  });
}

function repeats(cells: readonly Cell[]): Cell[] {
  const seen = new Set<string>();
  return filled(cells).filter(({ node, answer }) => seen.size === seen.add(sameness(node.type, answer)).size);
}

/** Letter case counts in a confirmation, but trailing zeros do not. */
function exactly({ node: { type }, answer }: Cell): string {
  return type.kind === "decimal" ? sameness(type, answer) : JSON.stringify(answer);
}

export const groupRules = {
  equal: groupRule("equal", (cells) => cells.filter((cell) => exactly(cell) !== exactly(cells[0] ?? cell))),
  distinct: groupRule("distinct", repeats),
  all: groupRule("all", blank),
  allOrNone: groupRule("allOrNone", (cells) => (filled(cells).length ? blank(cells) : [])),
  exactlyOne: groupRule("exactlyOne", (cells) => {
    const given = filled(cells);
    return given.length === 0 ? cells : given.length > 1 ? given : [];
  }),
  oneOrMore: groupRule("oneOrMore", (cells) => (filled(cells).length ? [] : cells)),
  oneOrNone: groupRule("oneOrNone", (cells) => (filled(cells).length > 1 ? filled(cells) : [])),
} satisfies Record<string, GroupRule>;

/** No value may repeat down this column, named like `items.date`. */
export function distinctColumn(column: string): CheckRule {
  return {
    type: "check",
    name: "distinct",
    reads: [column],
    targets: [column],
    options: {},
    judge({ cells }) {
      const at = repeats(cells);
      return at.length ? { at, problem: incomplete("distinctRows") } : undefined;
    },
  };
}
