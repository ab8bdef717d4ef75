import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { forAll, project, projects } from "../../tests/support/projects.ts";
import { checkedLength, tryAnalyze } from "../../tests/support/resolve.ts";
import { analyze, InfeasibleError, type Project } from "./mod.ts";

const conflictOf = (input: Project): InfeasibleError => assertThrows(() => analyze(input), InfeasibleError);

Deno.test("an impossible loop is listed with its excess", () => {
  const error = conflictOf(project("A:1 B:2 C:3 D:4", "D FS A, A FS B, B FS C, C FS A"));
  assertEquals([error.code, error.loop, error.excess], ["infeasible", ["A", "B", "C"], 6]);
  assertStringIncludes(error.message, "A → B → C → A");
  assertEquals(conflictOf(project("A:1", "A FS A")).loop, ["A"]);
  assertEquals(conflictOf(project("A:1 B:1", "A FS+3..2.5 B")).excess, 0.5);
});

Deno.test("every conflict is a real positive cycle of the project's own rules", () => {
  const kinds = new Set();
  forAll(projects({ general: true }), (input) => {
    if (tryAnalyze(input)) return;
    const { conflict, excess } = conflictOf(input);
    assert(excess > 0);
    assertEquals(checkedLength(input, conflict), excess);
    for (const step of conflict) kinds.add(step.kind);
  }, 1000);
  assertEquals(
    kinds,
    new Set(["start", "release", "lag", "maxLag", "minDuration", "maxDuration", "deadline"]),
  );
});

Deno.test("a late release pulls a whole no-wait chain with it", () => {
  const size = 20_000, ids = Array.from({ length: size }, (_, i) => String(i));
  const { activities } = analyze({
    activities: ids.map((id, i) => ({ id, duration: 1, release: 2 * i })),
    relations: ids.slice(1).map((to, i) => ({ from: ids[i], to, maxLag: 0 })),
  });
  assertEquals(activities[0].earliestStart, size - 1);
});

Deno.test("duration bounds are exact on a small cycle, and null on a huge one", () => {
  const bounds = (input: Project) =>
    analyze(input).activities.map((row) => [row.shortestDuration, row.longestDuration]);
  assertEquals(bounds(project("A:2..9 B:3 C:20", "A SS+0..1 B, A FF+0..1 B")), [[2, 4], [3, 3], [20, 20]]);
  const ids = Array.from({ length: 1000 }, (_, i) => `a${i}`);
  const links = ids.slice(1).map((id, i) => `a${i} FS+0..1 ${id}`);
  assertEquals(bounds(project(ids.map((id) => `${id}:1..2`).join(" "), links.join(", ")))[0], [null, null]);
});
