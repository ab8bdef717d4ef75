/** A project as a linear programme for HiGHS. It shares no code with the library. */

import highsModule from "highs";
import type { Project } from "../../lib/mod.ts";

interface Highs {
  solve(
    model: string,
  ): { Status: string; ObjectiveValue: number; Columns: Record<string, { Primal: number }> };
}

export const highs: Highs = await (highsModule as unknown as () => Promise<Highs>)();

/** The model, in LP format. Activity i has the variables `Si` and `Fi`; `C` is the makespan. */
export function model(project: Project, objective: string, extra: string[] = []): string {
  const row = new Map(project.activities.map(({ id }, i) => [id, i]));
  const rules = [...extra];
  project.activities.forEach(({ duration, minDuration, maxDuration, release, deadline }, i) => {
    rules.push(`F${i} - S${i} >= ${minDuration ?? duration}`, `F${i} - S${i} <= ${maxDuration ?? duration}`);
    rules.push(`C - F${i} >= 0`);
    if (release !== undefined) rules.push(`S${i} >= ${release}`);
    if (deadline !== undefined) rules.push(`F${i} <= ${deadline}`);
  });
  for (const { from, to, type = "FS", lag = 0, maxLag } of project.relations ?? []) {
    const tail = `${type[0]}${row.get(from)}`, head = `${type[1]}${row.get(to)}`;
    const gap = tail === head ? "0 C" : `${head} - ${tail}`;
    rules.push(`${gap} >= ${lag}`);
    if (maxLag !== undefined) rules.push(`${gap} <= ${maxLag}`);
  }
  return `${objective}\nSubject To\n${rules.map((rule, k) => ` r${k}: ${rule}`).join("\n")}\nEnd`;
}

/** The optimum and the variables, or undefined if there is no solution. */
export function optimum(
  project: Project,
  objective: string,
  extra: string[] = [],
): { value: number; of: (variable: string) => number } | undefined {
  const { Status, ObjectiveValue, Columns } = highs.solve(model(project, objective, extra));
  if (Status === "Infeasible") return;
  if (Status !== "Optimal") throw new Error(`HiGHS answered ${Status}`);
  const clean = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
  return { value: clean(ObjectiveValue), of: (variable) => clean(Columns[variable].Primal) };
}
