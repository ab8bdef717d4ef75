import { assert, assertEquals, assertThrows } from "@std/assert";
import { analyze, InfeasibleError } from "../lib/mod.ts";
import { optimum } from "./support/lp.ts";
import { forAll, projects } from "./support/projects.ts";

for (const general of [false, true]) {
  const kind = general ? "with maximum lags, deadlines and cycles" : "with minimum lags";

  Deno.test(`the makespan and the four times equal the LP's, ${kind}`, () => {
    const seen = { feasible: 0, infeasible: 0 };
    forAll(projects({ general }), (project) => {
      const makespan = optimum(project, "Minimize\n C")?.value;
      seen[makespan === undefined ? "infeasible" : "feasible"]++;
      if (makespan === undefined) return assertThrows(() => analyze(project), InfeasibleError);
      const sum = project.activities.map((_, i) => `S${i} + F${i}`).join(" + ");
      const early = optimum(project, `Minimize\n ${sum}`)!;
      const late = optimum(project, `Maximize\n ${sum}`, [`C = ${makespan}`])!;
      const analysis = analyze(project);
      assertEquals(analysis.makespan, makespan);
      assertEquals(
        analysis.activities.map((a) => [a.earliestStart, a.earliestFinish, a.latestStart, a.latestFinish]),
        project.activities.map((
          _,
          i,
        ) => [early.of(`S${i}`), early.of(`F${i}`), late.of(`S${i}`), late.of(`F${i}`)]),
      );
    }, 300);
    assert(seen.feasible > 50 && (!general || seen.infeasible > 50), JSON.stringify(seen));
  });

  Deno.test(`duration bounds and free floats equal the LP's, ${kind}`, () => {
    forAll(projects({ general }), (project) => {
      const makespan = optimum(project, "Minimize\n C")?.value;
      if (makespan === undefined) return;
      const { activities } = analyze(project), optimal = [`C = ${makespan}`];
      activities.forEach((row, i) => {
        for (
          const [sense, value] of [["Minimize", row.shortestDuration], ["Maximize", row.longestDuration]]
        ) {
          assertEquals(value, optimum(project, `${sense}\n F${i} - S${i}`, optimal)!.value);
        }
        const othersStay = activities.flatMap((other, j) =>
          j === i ? [] : [`S${j} = ${other.earliestStart}`, `F${j} = ${other.earliestFinish}`]
        );
        const free = optimum(project, `Maximize\n S${i} + F${i}`, [...optimal, ...othersStay])!;
        assertEquals(row.freeStartFloat, free.of(`S${i}`) - row.earliestStart);
        assertEquals(row.freeFinishFloat, free.of(`F${i}`) - row.earliestFinish);
      });
    }, 100);
  });
}
