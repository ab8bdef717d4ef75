/**
 * A project as numbers. Activity i has two events, its start 2i and its finish 2i + 1, and every rule
 * reads "time of the head event ≥ time of the tail event + length".
 */

import { ProjectError } from "./errors.ts";
import type { IdTable } from "./id_table.ts";
import { endsOf, maxOf, minOf, type Project } from "./project.ts";
import { chooseClock, type Clock, toTicks } from "./ticks.ts";
import { type Topology, topologyOf } from "./topology.ts";
import { validate } from "./validate.ts";

/** The durations open to each activity. Fixed durations are one array twice. */
export interface Ranges {
  min: Float64Array;
  max: Float64Array;
}

/** All that the passes read, in ticks. */
export interface Network extends Topology, Ranges {
  size: number;
  /** At least 0. */
  release: Float64Array;
  /** Infinity where there is none. */
  deadline: Float64Array;
  /** Arc r is relation r. A maximum lag adds one more arc, reversed and negated, after all those. */
  tail: Int32Array;
  head: Int32Array;
  lag: Float64Array;
}

/** A network with the way back to the user's ids and units. */
export interface Compiled extends Network {
  project: Project;
  clock: Clock;
  rowOf: IdTable<number>;
  /** The number of relations. */
  links: number;
  /** The relation behind arc `links + k`. */
  bounded: number[];
  warnings: string[];
}

/** Validates and compiles a project. The clock will also measure the `extra` numbers exactly. */
export function compile(project: Project, extra: Float64Array = new Float64Array()): Compiled {
  const { rowOf, from, to, warnings } = validate(project);
  const { activities } = project, relations = project.relations ?? [];
  const size = activities.length, links = relations.length;
  /** No path is longer than all positive lengths together. */
  let horizon = 0;

  const min = new Float64Array(size), max = new Float64Array(size);
  const release = new Float64Array(size), deadline = new Float64Array(size).fill(Infinity);
  for (let i = 0; i < size; i++) {
    const activity = activities[i];
    min[i] = minOf(activity);
    max[i] = maxOf(activity);
    if (activity.release != null) release[i] = Math.max(activity.release, 0);
    if (activity.deadline != null) deadline[i] = activity.deadline;
    horizon += min[i] + release[i];
  }

  const bounded: number[] = [];
  for (let r = 0; r < links; r++) if (relations[r].maxLag != null) bounded.push(r);
  const arcs = links + bounded.length;
  const tail = new Int32Array(arcs), head = new Int32Array(arcs), lag = new Float64Array(arcs);
  for (let r = 0; r < links; r++) {
    const ends = endsOf(relations[r].type);
    tail[r] = 2 * from[r] + (ends >> 1);
    head[r] = 2 * to[r] + (ends & 1);
    lag[r] = relations[r].lag ?? 0;
  }
  for (let k = 0; k < bounded.length; k++) {
    const r = bounded[k];
    tail[links + k] = head[r];
    head[links + k] = tail[r];
    lag[links + k] = -relations[r].maxLag!;
  }
  for (let arc = 0; arc < arcs; arc++) horizon += lag[arc] * +(lag[arc] > 0);
  if (horizon === Infinity) {
    throw new ProjectError([{ code: "too-large", message: "its durations and lags add up to infinity" }]);
  }

  const clock = chooseClock([min, max, release, deadline, lag, extra], horizon);
  for (const column of [min, release, lag]) toTicks(column, clock, "lower");
  for (const column of [max, deadline]) toTicks(column, clock, "upper");
  const { incoming, outgoing, order, position, blocks, loops } = topologyOf(size, { tail, head }, links);
  // deno-fmt-ignore
  return {
    size, min, max, release, deadline, tail, head, lag,
    incoming, outgoing, order, position, blocks, loops,
    project, clock, rowOf, links, bounded, warnings,
  };
}

/** The row of an id that a caller asks about. */
export function requireRow(network: Compiled, id: string, action: string): number {
  const row = network.rowOf[id];
  if (row !== undefined) return row;
  throw new ProjectError(
    [{ code: "unknown-id", message: `no activity has the id ${JSON.stringify(id)}` }],
    action,
  );
}

/** Why the paper's Theorems 1–2 do not cover this network; undefined when they do. */
export function outsideTheorems(network: Compiled): string | undefined {
  if (network.bounded.length > 0) return "maximum lags";
  if (network.loops.length > 0) return "a cycle";
  for (let i = 0; i < network.size; i++) if (network.deadline[i] < Infinity) return "deadlines";
}
