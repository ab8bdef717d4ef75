/**
 * Criticality in project networks with FS, SS, FF and SF links and durations chosen within ranges, after
 * Bianco, Caramia, Giordani and Salvatore (2024). Pure: it needs no permissions.
 *
 * @module
 */

export { analyze } from "./analyze.ts";
export type { Step } from "./chain.ts";
export { type Durations, withDurations } from "./durations.ts";
export type { Effect, Outcome } from "./effects.ts";
export { InfeasibleError, type Problem, ProjectError } from "./errors.ts";
export { explain, type Explanation } from "./explain.ts";
export { criticalSubnetwork, type LongestPaths, longestPaths } from "./longest_paths.ts";
export { type Plan, planChanges } from "./plan.ts";
export type { Activity, Project, Relation, RelationType } from "./project.ts";
export { fromGraph, type ProjectGraph, toGraph } from "./project_graph.ts";
export type { ActivityResult, Analysis, Criticality, RelationResult } from "./result.ts";
export {
  backwardNetwork,
  bestNetwork,
  forwardNetwork,
  type StandardizedNetwork,
  standardizedNetwork,
  type StandardizeOptions,
} from "./standardized.ts";
