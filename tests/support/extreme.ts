/** Builds a project of an extreme shape, analyses and explains it, and prints the makespan and chain length. */

import { analyze, explain, InfeasibleError, type Relation } from "../../lib/mod.ts";

const size = 1_000_000, id = (i: number): string => String(i);
const shapes: Record<string, (i: number) => Relation[]> = {
  chain: (i) => i > 0 ? [{ from: id(i - 1), to: id(i) }] : [],
  star: (i) => i > 0 ? [{ from: id(0), to: id(i) }] : [],
  cycle: (i) => [{ from: id(i), to: id((i + 1) % size), lag: i === size - 1 ? -size : 0 }],
  impossible: (i) => [{ from: id(i), to: id((i + 1) % size) }],
  // Pairs in a row, each linked to both of the next: 2^500,000 critical paths.
  lattice: (i) => i > 1 ? [0, 1].map((k) => ({ from: id(i - i % 2 - 2 + k), to: id(i) })) : [],
};
const rows = Array.from({ length: size }, (_, i) => i);
const project = {
  activities: rows.toReversed().map((i) => ({ id: id(i), duration: 1 })),
  relations: rows.flatMap(shapes[Deno.args[0]]),
};
try {
  console.log(`${analyze(project).makespan} ${explain(project, id(size / 2)).chain.length}`);
} catch (error) {
  if (!(error instanceof InfeasibleError)) throw error;
  console.log(`${error.excess} ${error.conflict.length}`);
}
