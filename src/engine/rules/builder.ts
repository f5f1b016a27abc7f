import type { Choosable, Options } from "../fields/choices.ts";
import { problemOf, type Verdict } from "../problem.ts";
import type { Awaitable, Dynamic, FormRequest } from "../request.ts";
import { capacity, exists, noOverlap, unique } from "./database.ts";
import { groupRules } from "./groups.ts";
import { type OrderedOptions, ordered } from "./ordered.ts";
import type { Capacity, CheckRule, ColumnOptions, DeriveRule, Rule, RuleOptions } from "./rule.ts";

type Name<V> = keyof V & string;
type RowOf<Value> = NonNullable<Value> extends readonly (infer Row extends object)[] ? Row : never;

/** A field, or a column of rows like `items.amount`. */
type Readable<V> =
  | Name<V>
  | {
      [Rows in Name<V>]: [RowOf<V[Rows]>] extends [never] ? never : `${Rows}.${Name<RowOf<V[Rows]>>}`;
    }[Name<V>];

/** The values of the fields that a rule names. Columns come as the rows in which they are all valid. */
type Read<V, Names extends string> = {
  [Key in Name<V> as Key extends Names
    ? Key
    : [Extract<Names, `${Key}.${string}`>] extends [never]
      ? never
      : Key]: Key extends Names
    ? V[Key]
    : {
        [Column in Name<RowOf<V[Key]>> as `${Key}.${Column}` extends Names ? Column : never]: RowOf<
          V[Key]
        >[Column];
      }[];
};

type OptionsFor<Value> = (
  NonNullable<Value> extends readonly (infer Item)[]
    ? Item
    : NonNullable<Value>
) extends infer One
  ? [One] extends [Choosable]
    ? readonly One[]
    : Options
  : never;

type GroupRule<V> = (fields: readonly Name<V>[], options?: RuleOptions<Name<V>>) => Rule;

/** The rules that need no stored responses, which are also those for the fields of one row. */
export interface RowRules<V> {
  /** Each date, time or number comes after the one before. An empty one is passed over. */
  ordered(fields: readonly Name<V>[], options?: OrderedOptions<Name<V>>): Rule;
  /** All have the same value. */
  equal: GroupRule<V>;
  /** No two have the same value, whatever the letter case. */
  distinct: GroupRule<V>;
  /** All are filled in. */
  all: GroupRule<V>;
  /** All are filled in, or none is. */
  allOrNone: GroupRule<V>;
  /** Exactly one is filled in. */
  exactlyOne: GroupRule<V>;
  /** At least one is filled in. */
  oneOrMore: GroupRule<V>;
  /** At most one is filled in. */
  oneOrNone: GroupRule<V>;
  /** Your own check. The message goes to the first field. */
  check<const Names extends Readable<V>>(
    fields: readonly Names[],
    check: (values: Read<V, Names>, request: FormRequest) => Awaitable<Verdict>,
    options?: RuleOptions<Name<V>>,
  ): Rule;
  /** Makes a field read-only and works out its value. It is never taken from the request. */
  compute<Target extends Name<V>, const Names extends Readable<V> = never>(
    field: Target,
    from: readonly Names[],
    compute: (values: Read<V, Names>, request: FormRequest) => Awaitable<V[Target] | undefined>,
  ): Rule;
  /** Replaces a choice's options while the fields that they depend on are valid. */
  options<Target extends Name<V>, const Names extends Readable<V>>(
    field: Target,
    from: readonly Names[],
    options: (values: Read<V, Names>, request: FormRequest) => Awaitable<OptionsFor<V[Target]>>,
  ): Rule;
  /** The value is in a column of your own table, or a function finds something for it. */
  exists<Key extends Name<V>>(
    field: Key,
    options: RuleOptions<Name<V>> &
      (
        | ColumnOptions
        | { readonly find: (request: FormRequest, value: NonNullable<V[Key]>) => Awaitable<unknown> }
      ),
  ): Rule;
}

interface Scoped<V> extends RuleOptions<Name<V>> {
  /** Compares only with responses that have the same answers in these fields. */
  readonly per?: readonly Name<V>[];
}

/** Makes a form's rules. A rule runs as soon as its own fields are valid and shown. */
export interface Rules<V> extends RowRules<V> {
  /** No other response has the value, or with `column` no row of your own table. */
  unique(fields: Name<V> | readonly Name<V>[], options?: Scoped<V> & Partial<ColumnOptions>): Rule;
  /** At most so many responses: in all, or `per` answer to a field, where each option may have its own limit. */
  capacity(places: Dynamic<Capacity>, options?: RuleOptions<Name<V>> & { readonly per?: Name<V> }): Rule;
  /** No two responses' periods overlap. One may start as another ends, and an empty end means no end. */
  noOverlap(period: readonly [start: Name<V>, end: Name<V>], options?: Scoped<V>): Rule;
}

function check(
  reads: readonly string[],
  judge: (values: never, request: FormRequest) => Awaitable<Verdict>,
  options: RuleOptions<string> = {},
): CheckRule {
  return {
    type: "check",
    name: "check",
    reads,
    // A check down a column is about the rows together.
    targets: reads.slice(0, 1).map((name) => name.split(".")[0] ?? name),
    options,
    async judge({ values, request }) {
      const problem = problemOf(await judge(values as never, request));
      return problem && { problem };
    },
  };
}

function deriving(
  type: DeriveRule["type"],
): (to: string, from: readonly string[], derive: DeriveRule["derive"]) => DeriveRule {
  return (target, reads, derive) => ({ type, name: type, reads, targets: [target], options: {}, derive });
}

/** One builder serves every form: the field names and values exist only in its type. */
export const ruleBuilder = {
  ...groupRules,
  ordered,
  check,
  compute: deriving("compute"),
  options: deriving("options"),
  exists,
  unique,
  capacity,
  noOverlap,
} satisfies Record<keyof Rules<unknown>, unknown>;
