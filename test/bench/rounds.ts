export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export type Samples<Name extends string> = Record<Name, number[]>;

/** Takes one sample of each in turn, starting one later each round, so that drift hits all alike. */
export async function interleave<Name extends string>(
  rounds: number,
  measures: Record<Name, () => Promise<number>>,
): Promise<Samples<Name>> {
  const names = Object.keys(measures) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, []])) as Samples<Name>;
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      samples[name].push(await measures[name]());
    }
  }
  return samples;
}

/** The median of the rounds' own ratios. */
export function ratio(over: readonly number[], under: readonly number[]): number {
  return median(over.map((value, round) => value / under[round]));
}

export async function timed(times: number, work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  for (let done = 0; done < times; done++) await work();
  return (performance.now() - start) / times;
}
