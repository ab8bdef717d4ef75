import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { loadBenchmark, PUBLISHED, syntheticSet, tallyTables } from "./mod.ts";
import { SETS } from "./sets.ts";

const { sets } = await loadBenchmark({ source: "synthetic" });

Deno.test("synthetic sets have PSPLIB's sizes and counts, and ProGen's shape", () => {
  for (const [k, { networks }] of sets.entries()) {
    assertEquals(networks.length, SETS[k].files);
    assertEquals([...new Set(networks.map(({ arcs }) => arcs.length + 6))], SETS[k].arcsWithDummies);
  }
  const sample = [...sets, syntheticSet({ activities: 300, networks: 1 })].flatMap(({ networks }) =>
    networks.filter((_, k) => k % 25 === 0)
  );
  for (const { size, arcs } of sample) {
    const below = Array.from({ length: size }, () => new Set<number>());
    for (let i = size - 1; i >= 0; i--) {
      const after = arcs.filter(([from]) => from === i).map(([, to]) => to),
        before = arcs.filter(([, to]) => to === i);
      assert(after.length <= 3 && before.length <= 3 && after.every((j) => j > i));
      assertEquals([before.length === 0, after.length === 0], [i < 3, i >= size - 3]);
      below[i] = new Set(after.flatMap((j) => [...below[j]]));
      for (const j of after) {
        assert(!below[i].has(j), "an arc is implied by others");
        below[i].add(j);
      }
    }
  }
});

Deno.test("synthetic means are within 1.5 points of the paper in every set", () => {
  const runs = [1, 2, 3, 4, 5, 6, 7, 8].map((replication) => tallyTables(sets, { replication }));
  for (
    const [table, column] of [[7, "criticalPct"], [7, "strongPct"], [8, "equalPct"], [
      10,
      "hiddenPct",
    ]] as const
  ) {
    for (const { name } of sets) {
      const mean = runs.reduce((sum, run) => sum + run[table][name][column], 0) / runs.length;
      assert(Math.abs(mean - PUBLISHED.tables[table][name][column]) <= 1.5, `${name} ${column} is ${mean}`);
    }
  }
  assertEquals([5, 6].map((id) => runs[0][id as 5].all.activities), [343_270, 720_000]);
});

Deno.test("the seed fixes the networks", () => {
  const digest = (seed: number) => syntheticSet({ activities: 30, networks: 3, seed }).digest;
  assertEquals(digest(1), digest(1));
  assertNotEquals(digest(1), digest(2));
});
