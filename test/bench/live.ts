import { startServer } from "../support/server.ts";
import { browserPost, perSecond } from "./load.ts";
import { interleave, median, ratio } from "./rounds.ts";

// Two processes of one bundle can differ by a tenth for as long as they live, so each is started many times.
const STARTS = 20;
const WARM_UP_SECONDS = 3;
const ROUNDS_A_START = 7;
const ROUND_SECONDS = 0.3;

const oneField = { _lang: "en-GB", name: "Z", _field: "name", _typing: "" };
// A peer validates the whole form, so that is what its page sends.
const wholeForm = {
  ...{ name: "Z", email: "zoe@example.com", username: "zoe", born: "2002-02-01", track: "hall", diet: "any" },
  ...{
    guests: "2",
    company: "Acme",
    city: "Lyon",
    website: "https://example.com",
    notes: "None",
    terms: "on",
  },
};

async function sampleFreshServers() {
  const servers = [];
  async function start(name: string) {
    servers.push(await startServer({ entry: `test/bench/contestants/${name}.ts`, direct: true }));
    return servers.at(-1).url;
  }
  const asking = (origin: string, path: string, fields, state = "error") => {
    const url = new URL(path, origin);
    const request = browserPost(url, fields);
    const verdict = new RegExp(`^HTTP/1.1 200.*data-state="${state}".*needs at least 2 characters</p>$`, "s");
    return (seconds = ROUND_SECONDS) => perSecond({ url, request, verdict }, seconds);
  };

  try {
    const contestants = {
      floor: asking(await start("floor"), "/check", oneField),
      formwright: asking(await start("formwright"), "/f/narrow/check", oneField, "incomplete"),
      wide: asking(await start("formwright"), "/f/wide/check", oneField, "incomplete"),
      recipe: asking(await start("recipe"), "/check", wholeForm),
      conform: asking(await start("conform"), "/check", wholeForm),
    };
    for (const warmUp of Object.values(contestants)) await warmUp(WARM_UP_SECONDS);
    return await interleave(ROUNDS_A_START, contestants);
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
}

/** Live checks a second: one invalid text field of a 12-field form. */
export async function measureLiveChecks() {
  const samples = await sampleFreshServers();
  for (let start = 1; start < STARTS; start++) {
    for (const [name, rates] of Object.entries(await sampleFreshServers())) samples[name].push(...rates);
  }
  const { floor, formwright, wide, recipe, conform } = samples;
  return {
    vsFloor: ratio(formwright, floor),
    vsRecipe: ratio(formwright, recipe),
    vsConform: ratio(formwright, conform),
    wideForm: ratio(formwright, wide),
    checksPerSecond: Object.fromEntries(
      Object.entries(samples).map(([name, rates]) => [name, median(rates)]),
    ),
  };
}
