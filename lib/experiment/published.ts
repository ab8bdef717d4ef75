import published from "../../data/published.json" with { type: "json" };
import type { Tables } from "./tables.ts";

/**
 * The values printed in the paper: Tables 5–10 and the percentages that close Section 5. They are for
 * comparison. The generator uses one row of them, as the paper does: the mean widths of Table 5.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Object.keys(PUBLISHED.tables), ["5", "6", "7", "8", "9", "10"]);
 * ```
 */
export const PUBLISHED: {
  readonly citation: string;
  readonly tables: Tables;
  readonly headlines: Readonly<
    Record<"differentFloatsPct" | "oneZeroFloatPct" | "hiddenPct" | "hiddenOnBothPct", number>
  >;
} = published;
