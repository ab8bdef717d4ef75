/** Builds and analyses a million activities in a process of its own, and prints its peak memory in bytes. */

import process from "node:process";
import { analyze } from "../../lib/mod.ts";
import { randomProject } from "./networks.ts";

analyze(randomProject(1_000_000));
console.log(String(1024 * process.resourceUsage().maxRSS));
