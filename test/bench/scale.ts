import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { peakHeapDuring } from "./memory.ts";
import { interleave, median, ratio, timed } from "./rounds.ts";
import { FIRST_USERNAME, serverWith } from "./seed.ts";

type Seeded = Awaited<ReturnType<typeof serverWith>>;

async function withSizes<T>(sizes: number[], measure: (...servers: Seeded[]) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "formwright-bench-"));
  const servers: Seeded[] = [];
  try {
    for (const size of sizes) servers.push(await serverWith(size, folder));
    return await measure(...servers);
  } finally {
    await Promise.all(servers.map(({ server }) => server.close()));
    rmSync(folder, { recursive: true, force: true });
  }
}

async function compare(small: Seeded, large: Seeded, rounds: number, time: (on: Seeded) => Promise<number>) {
  const sizes = { small: () => time(small), large: () => time(large) };
  await interleave(1, sizes);
  const samples = await interleave(rounds, sizes);
  return {
    ratio: ratio(samples.large, samples.small),
    small: median(samples.small),
    large: median(samples.large),
  };
}

const worst = (results: object) => Math.max(...Object.values(results).map((result) => result.ratio));

/** Milliseconds a request, at 1,000 responses and at 1,000,000. */
export function measureLargeTable() {
  return withSizes([1000, 1_000_000], async (small, large) => {
    const cost = (request) => compare(small, large, 11, (on) => timed(15, () => request(on)));
    const tableMs = {
      check: await cost((on) => on.takenCheck(FIRST_USERNAME)),
      submit: await cost((on) => on.submit()),
      inbox: await cost((on) => on.inbox()),
    };
    return { largeTable: worst(tableMs), tableMs };
  });
}

/** Microseconds a row, at 10,000 rows and at 100,000. */
export function measureLargeExport() {
  return withSizes([10_000, 100_000], async (small, large) => {
    const cost = (format) =>
      compare(
        small,
        large,
        5,
        async (on) => (1000 * (await timed(1, () => on.export(format, on.responses)))) / on.responses,
      );
    const exportMicrosecondsPerRow = { csv: await cost("csv"), xlsx: await cost("xlsx") };
    const peakHeapMB = await peakHeapDuring(large.server, () => large.export("xlsx", large.responses));
    return { largeExport: worst(exportMicrosecondsPerRow), exportMicrosecondsPerRow, peakHeapMB };
  });
}
