import { behaviourOf } from "./effects.ts";
import { freeTimes, longestDuration, shortestDuration } from "./leeway.ts";
import { compile, type Compiled, outsideTheorems } from "./network.ts";
import { maxOf, minOf, type Project } from "./project.ts";
import { type ActivityResult, type Analysis, criticalityOf, type RelationResult } from "./result.ts";
import { margin, type Solution, solve } from "./solve.ts";
import { counted, listed } from "./words.ts";

/**
 * Finds a project's minimum makespan, and the times, floats and criticality of its activities and links.
 * The time is linear in the project's size, apart from work inside cycles.
 *
 * @example Slowing B to 10 lets C start at once, so the project ends at 10 and not at 14.
 * ```ts
 * import { assertEquals } from "@std/assert";
 *
 * const { makespan, activities } = analyze({
 *   activities: [
 *     { id: "A", duration: 10 },
 *     { id: "B", minDuration: 4, maxDuration: 10 },
 *     { id: "C", duration: 8 },
 *   ],
 *   relations: [{ from: "A", to: "B", type: "FF" }, { from: "B", to: "C", type: "SS" }],
 * });
 * assertEquals(makespan, 10);
 * assertEquals(activities.map((row) => row.criticality), ["strong", "finish", "none"]);
 * ```
 *
 * @throws {ProjectError} If the project is not valid.
 * @throws {InfeasibleError} If no schedule satisfies it.
 */
export function analyze(project: Project): Analysis {
  return analysisOf(solve(compile(project)));
}

/** Puts a solution into the user's ids and units. */
export function analysisOf(solution: Solution): Analysis {
  const { network, makespan } = solution;
  return {
    makespan: makespan / network.clock.scale,
    unit: network.project.unit ?? null,
    activities: activityRows(solution),
    relations: relationRows(solution),
    warnings: [...network.warnings, ...loopWarnings(network)],
  };
}

function activityRows(solution: Solution): ActivityResult[] {
  const { network, early, late, forward, backward, forwardLate, backwardEarly } = solution;
  const { project: { activities }, clock: { scale }, order } = network;
  const theoremsHold = !outsideTheorems(network);
  const free = freeTimes(solution);
  const behaviour = activities.every((row) => minOf(row) === maxOf(row)) ? behaviourOf(solution) : undefined;
  const onCycle = new Uint8Array(network.size);
  for (const { from, to, cyclic } of network.blocks) {
    for (let k = from; cyclic && k < to; k++) onCycle[order[k]] = 1;
  }

  return activities.map((activity, i) => {
    const start = 2 * i, finish = start + 1;
    const minDuration = minOf(activity), maxDuration = maxOf(activity);
    // A rounded clock widens a range by up to a tick, which must not show.
    const duration = (ticks: number): number => Math.min(Math.max(ticks / scale, minDuration), maxDuration);
    // On a cycle a bound is known to be reached only if the FW or the BW schedule reaches it.
    const bound = (ticks: number): number | null =>
      !onCycle[i] || ticks === forward[i] || ticks === backward[i] || minDuration === maxDuration
        ? duration(ticks)
        : null;
    const startFloat = margin(solution, late[start] - early[start]);
    const finishFloat = margin(solution, late[finish] - early[finish]);
    const forwardGap = margin(solution, forwardLate[start] - early[start]);
    const backwardGap = margin(solution, late[start] - backwardEarly[start]);
    const criticality = criticalityOf(startFloat, finishFloat);
    const reaction = behaviour?.(i);
    return {
      id: activity.id,
      name: activity.name ?? activity.id,
      minDuration,
      maxDuration,
      earliestStart: early[start] / scale,
      earliestFinish: early[finish] / scale,
      latestStart: late[start] / scale,
      latestFinish: late[finish] / scale,
      forwardDuration: duration(forward[i]),
      backwardDuration: duration(backward[i]),
      startFloat,
      finishFloat,
      forwardGap,
      backwardGap,
      maxGap: theoremsHold ? Math.min(startFloat, finishFloat) : null, // Corollary 1
      hidden: criticality === "none" && (forwardGap === 0 || backwardGap === 0),
      criticality,
      shortestDuration: bound(shortestDuration(solution, network, i)),
      longestDuration: bound(longestDuration(solution, network, i)),
      freeStartFloat: margin(solution, free[start] - early[start]),
      freeFinishFloat: margin(solution, free[finish] - early[finish]),
      whenLengthened: reaction?.whenLengthened ?? null,
      whenShortened: reaction?.whenShortened ?? null,
      effect: reaction?.effect ?? null,
    };
  });
}

function relationRows(solution: Solution): RelationResult[] {
  const { network: { project, tail, head, lag, links, bounded }, early, late } = solution;
  const slack = (arc: number, times: Float64Array): number =>
    margin(solution, times[head[arc]] - early[tail[arc]] - lag[arc]);
  const relations = project.relations ?? [];
  const rows = relations.map((relation, r): RelationResult => ({
    from: relation.from,
    to: relation.to,
    type: relation.type ?? "FS",
    lag: relation.lag ?? 0,
    slack: slack(r, early),
    critical: slack(r, late) === 0,
  }));
  bounded.forEach((r, k) => {
    rows[r].maxLag = relations[r].maxLag;
    rows[r].maxLagSlack = slack(links + k, early);
    rows[r].maxLagCritical = slack(links + k, late) === 0;
  });
  return rows;
}

function loopWarnings({ loops, project }: Compiled): string[] {
  const warnings = loops.slice(0, 20).map((loop) => {
    const ids = listed(Array.from(loop, (i) => project.activities[i].id));
    return `Links form a loop through ${ids}. It can be satisfied, but check that it is not a typing error.`;
  });
  if (loops.length > 20) warnings.push(`Links form ${counted(loops.length - 20, "more loop")}.`);
  return warnings;
}
