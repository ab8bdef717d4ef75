import { join } from "node:path";
import { type Content, writeFiles } from "../formats/atomic.ts";
import { projectToJson } from "../formats/json.ts";
import { DESCRIPTIONS } from "./benchmark.ts";
import type { InstanceOptions } from "./draw.ts";
import { generateInstances } from "./instances.ts";
import { DEFAULT_SEED } from "./random.ts";
import type { NetworkSet } from "./sets.ts";

/**
 * Writes a set's instances as project files into `folder/J10.gpr/`, or the like, and the settings that made
 * them into `folder/J10.gpr.json`. It returns the number of instances.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { syntheticSet } from "@gpr/criticality/experiment";
 *
 * assertEquals(await saveInstances(syntheticSet({ activities: 30, networks: 1 }), "out/examples"), 5);
 * ```
 */
export async function saveInstances(
  set: NetworkSet,
  folder: string,
  options: InstanceOptions = {},
): Promise<number> {
  const { name, source, digest } = set;
  let instances = 0;
  function* files(): Generator<[string, Content]> {
    for (const project of generateInstances(set, options)) {
      instances++;
      yield [join(folder, `${name}.gpr`, `${project.name}.json`), projectToJson(project)];
    }
    const about = { set: name, source, description: DESCRIPTIONS[source], digest, instances };
    yield [
      join(folder, `${name}.gpr.json`),
      `${JSON.stringify({ ...about, ...options, seed: options.seed ?? DEFAULT_SEED }, null, 2)}\n`,
    ];
  }
  await writeFiles(files());
  return instances;
}
