/** How far one activity can move or stretch while the makespan stays minimal. All in ticks. */

import type { Ranges } from "./network.ts";
import type { Solution } from "./solve.ts";

type Times = Pick<Solution, "early" | "late">;

/** The shortest duration of an activity that is on no cycle. On a cycle it is only a lower bound. */
export function shortestDuration({ early, late }: Times, { min }: Ranges, i: number): number {
  return Math.max(min[i], early[2 * i + 1] - late[2 * i]);
}

/** The longest duration of an activity that is on no cycle. On a cycle it is only an upper bound. */
export function longestDuration({ early, late }: Times, { max }: Ranges, i: number): number {
  return Math.min(max[i], late[2 * i + 1] - early[2 * i]);
}

/** For each event, its latest time while every other activity keeps its earliest times. */
export function freeTimes({ network, early, makespan }: Solution): Float64Array {
  const { outgoing: { first, arcs }, tail, head, lag } = network;
  const free = new Float64Array(early.length).fill(makespan);
  for (let i = 0; i < network.size; i++) {
    const start = 2 * i, finish = start + 1;
    let min = network.min[i], max = network.max[i];
    free[finish] = Math.min(makespan, network.deadline[i]);
    for (let k = first[i]; k < first[i + 1]; k++) {
      const arc = arcs[k], from = tail[arc], to = head[arc];
      if (to >> 1 !== i) free[from] = Math.min(free[from], early[to] - lag[arc]);
      // A link from an activity to itself moves with it, and only narrows its range.
      else if (from < to) min = Math.max(min, lag[arc]);
      else if (from > to) max = Math.min(max, -lag[arc]);
    }
    free[start] = Math.min(free[start], free[finish] - min);
    free[finish] = Math.min(free[finish], free[start] + max);
  }
  return free;
}
