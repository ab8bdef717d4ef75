/**
 * The `gpr` command. Run this module, or call `main`.
 *
 * @module
 */

import { main } from "./run.ts";

export { main };

if (import.meta.main) Deno.exitCode = await main(Deno.args);
