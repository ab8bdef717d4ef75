import { assert, assertAlmostEquals, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { projectToJson } from "../formats/mod.ts";
import { analyze, withDurations } from "../mod.ts";
import {
  activityTable,
  fastestMisses,
  generateInstance,
  generateInstances,
  loadBenchmark,
  queryHeadlines,
  queryTables,
  tallyTables,
} from "./mod.ts";

const sets = (await loadBenchmark({ source: "synthetic", sets: ["J10", "J60"] })).sets.map((set) => ({
  ...set,
  networks: set.networks.slice(0, 40),
}));
const [small, large] = sets;

Deno.test("the tally equals the Arquero queries", () => {
  for (
    const options of [{}, { seed: 5, replication: 3, copies: 2, mix: { SS: 1, FF: 3 }, widths: [1, 0, 2] }, {
      mix: { FS: 1 },
    }]
  ) {
    assertEquals(tallyTables(sets, options), queryTables(activityTable(sets, options)));
  }
});

Deno.test("the campaign's rows are what analyze gives for the generated projects", () => {
  const rows = activityTable([large]).objects() as Record<string, unknown>[];
  const expected = [...generateInstances(large)].flatMap((project) => analyze(project).activities);
  assertEquals(rows.length, expected.length);
  rows.forEach(({ set: _set, instance: _instance, activity, ...columns }, k) => {
    assertEquals({ ...expected[k], ...columns, id: String(activity) }, expected[k]);
  });
});

Deno.test("headlines are means of the sets, and pooled", () => {
  const { hiddenPct } = queryHeadlines(activityTable(sets)), { J10, J60 } = tallyTables(sets)[10];
  assertAlmostEquals(hiddenPct.mean, (J10.hidden / 20 + J60.hidden / 120) / 2);
  assertAlmostEquals(hiddenPct.pooled, (J10.hidden + J60.hidden) / 140);
});

Deno.test("fastestMisses counts the instances that are longer at their minimum durations", () => {
  const missed = [...generateInstances(large)].filter((one) =>
    analyze(withDurations(one, "min")).makespan > analyze(one).makespan
  );
  assert(missed.length > 0);
  assertEquals(fastestMisses(large).missed, missed.length);
});

Deno.test("a seed gives the same bytes, also for one instance alone", () => {
  const texts = (seed: number) => [...generateInstances(large, { seed })].map(projectToJson);
  assertEquals(texts(7), texts(7));
  assertNotEquals(texts(7)[0], texts(8)[0]);
  assertEquals(
    projectToJson(generateInstance(large, "synthetic-j60-12-4", { seed: 7 })),
    texts(7)[5 * 11 + 3],
  );
});

Deno.test("the mix, the widths and the copies are parameters", () => {
  const projects = [...generateInstances(small, { copies: 2, mix: { SF: 1 }, widths: [0, 0, 0, 1] })];
  assertEquals(projects.length, 80);
  assertEquals(new Set(projects.flatMap((one) => one.relations!.map(({ type }) => type))), new Set(["SF"]));
  assertEquals(
    new Set(projects.flatMap((one) => one.activities.map((a) => a.maxDuration! - a.minDuration!))),
    new Set([3]),
  );
  for (
    const options of [{ seed: -1 }, { copies: 0 }, { mix: {} }, { mix: { XX: 1 } }, { widths: [NaN] }, {
      widths: Array(11).fill(1),
    }]
  ) {
    assertThrows(() => tallyTables(sets, options as never), RangeError, "Cannot use");
  }
});
