import { assertEquals, assertMatch } from "@std/assert";
import { compare, verdictOf } from "./compare.ts";
import { PUBLISHED, type TableId } from "./mod.ts";

/** The verdict when our replications lie at these offsets from the paper's value. */
function verdict(
  table: TableId,
  column: string,
  offsets: number[],
  source: "psplib" | "synthetic" = "psplib",
) {
  const runs = offsets.map((offset) => {
    const run = structuredClone(PUBLISHED.tables);
    run[table].J10[column] += offset;
    return run;
  });
  const cells = compare(runs, source);
  return { ...cells.find((cell) => cell.table === table && cell.column === column)!, line: verdictOf(cells) };
}

Deno.test("a cell without chance is exact only at the printed value", () => {
  assertEquals(verdict("5", "width0Pct", [0.004]).verdict, "exact");
  assertEquals(verdict("5", "width0Pct", [0.01]).verdict, "differs");
});

Deno.test("a random cell is consistent up to 4 prediction standard deviations plus its rounding", () => {
  const reach = 4 * Math.sqrt(1 + 1 / 3) + 0.005, around = (mean: number) => [mean - 1, mean, mean + 1];
  assertEquals(verdict("7", "criticalPct", around(reach - 0.001)).verdict, "consistent");
  assertEquals(verdict("7", "criticalPct", around(reach + 0.001)).verdict, "differs");
  assertMatch(verdict("7", "criticalPct", around(-9)).line, /^Not reproduced.* 1 differing/);
  assertEquals(verdict("7", "criticalPct", [NaN, NaN]).verdict, "differs");
  assertMatch(verdict("7", "criticalPct", [0]).line, /^Undecided/);
});

Deno.test("synthetic networks are only ever approximate", () => {
  const cell = verdict("7", "critical", [10, 20], "synthetic");
  assertEquals([cell.verdict, cell.difference], ["approximate", 15]);
  assertMatch(cell.line, /^Approximate only: on synthetic/);
});
