/** `deno task bench`: each target as a ratio of two medians taken in turns within this run. */

import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { assertEquals } from "@std/assert";
import { loadBenchmark, tallyTables } from "../../lib/experiment/mod.ts";
import { analyze } from "../../lib/mod.ts";
import { highs, model } from "../support/lp.ts";
import { makespanOf } from "../support/resolve.ts";
import { bareReplication, plainAnalysis } from "./baselines.ts";
import { randomProject, withConflict, withMaxLags } from "./networks.ts";

/** Median milliseconds of each piece of work. A first call, not timed, gives its result. */
function race(rounds: number, ...works: (() => unknown)[]): { times: number[]; results: unknown[] } {
  const results = works.map((work) => work()), samples = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, k) => {
      // Collecting, then running once untimed, leaves each piece with its own garbage and not the last one's.
      Reflect.get(globalThis, "gc")();
      work();
      const start = performance.now();
      work();
      samples[k].push(performance.now() - start);
    });
  }
  return { times: samples.map((times) => times.sort((a, b) => a - b)[rounds >> 1]), results };
}

function report(work: string, detail: string, [value, relation, target]: [number, "≥" | "≤", number]): void {
  const holds = relation === "≥" ? value >= target : value <= target;
  console.log(
    `${holds ? "holds " : "MISSED"}  ${work.padEnd(58)} ${
      value.toFixed(2).padStart(7)
    } (${relation} ${target})  ${detail}`,
  );
  if (!holds) Deno.exitCode = 1;
}

const ms = (...times: number[]): string => times.map((time) => `${time.toFixed(1)} ms`).join(" against ");
console.log(`Deno ${Deno.version.deno}, ${cpus().length} × ${cpus()[0].model}\n`);

// This comes first, because a child process inherits its parent's peak.
{
  const args = ["run", "--allow-sys", fileURLToPath(new URL("memory.ts", import.meta.url))];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  report("1,000,000 activities: peak GB, the input included", "", [
    parseFloat(new TextDecoder().decode(stdout)) / 1e9,
    "≤",
    1.5,
  ]);
}
const large = randomProject(100_000);
{
  const { times: [ours, plain], results } = race(
    7,
    () => analyze(large).makespan,
    () => plainAnalysis(large),
  );
  assertEquals(results[0], results[1]);
  report("100,000 activities: times faster than graphology", ms(ours, plain), [plain / ours, "≥", 10]);
}
{
  const medium = randomProject(10_000), lp = model(medium, "Minimize\n C");
  // One call is too short to meet a garbage collection, so twenty are timed together.
  const twenty = (): number => Array.from({ length: 20 }, () => analyze(medium).makespan)[0];
  const { times: [total, solver], results } = race(
    7,
    twenty,
    () => Math.round(highs.solve(lp).ObjectiveValue),
  );
  assertEquals(results[0], results[1]);
  const ours = total / 20;
  report("10,000 activities: times faster than HiGHS", ms(ours, solver), [solver / ours, "≥", 200]);
}
{
  const feasible = withMaxLags(large), infeasible = withConflict(feasible);
  const { times: [plain, ...others], results } = race(
    7,
    ...[large, feasible, infeasible].map((one) => () => makespanOf(one)),
  );
  assertEquals(results, [results[0], results[0], Infinity]);
  ["feasible", "infeasible"].forEach((kind, k) =>
    report(`maximum lags, ${kind}: times the time without`, ms(others[k], plain), [others[k] / plain, "≤", 5])
  );
}
{
  const { sets, source } = await loadBenchmark();
  const ours = (): number[] => {
    const tables = tallyTables(sets, { seed: 1, replication: 2 });
    return ([[7, "critical"], [10, "hidden"]] as const).map(([id, column]) =>
      Object.values(tables[id]).reduce((sum, row) => sum + row[column], 0)
    );
  };
  const { times: [library, bare], results } = race(7, ours, bareReplication(sets, [1, 2]));
  assertEquals(results[0], results[1]);
  report(`one replication (${source}): times a bare loop`, ms(library, bare), [library / bare, "≤", 2]);
}
{
  const huge = randomProject(1_000_000);
  const { times: [million, tenth] } = race(5, () => analyze(huge).makespan, () => analyze(large).makespan);
  report("1,000,000 activities: times the time of 100,000", ms(million, tenth), [million / tenth, "≤", 20]);
}
