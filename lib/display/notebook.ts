/** Output in a Jupyter cell. Outside Jupyter the same calls print plain text. */

import { decimal, grouped } from "../analysis/words.ts";
import type { Figure } from "./figure.ts";
import type { Html } from "./html_table.ts";
import { escapeMarkup } from "./markup.ts";
import { escapeMarkdown } from "./text_tables.ts";

/**
 * The kernel can report that a cell is done before its output has left, and the output is then dropped
 * without a word. A pause after each output prevents that.
 */
const PAUSE_MS = 50;

/** Outputs are numbered in their metadata, so that a runner can tell when one is lost. */
let outputs = 0;

/**
 * Shows Markdown, tables and figures in the running cell. Always await it.
 *
 * @example
 * ```ts
 * import { htmlTable } from "@gpr/criticality/display";
 *
 * await show("A **small** table:", htmlTable([{ id: "A", float: 0 }]));
 * ```
 */
export async function show(...items: (string | Html | Figure | Promise<Figure>)[]): Promise<void> {
  for (const item of items) await send("display_data", bundleOf(await item));
}

/**
 * A template tag for computed prose. The fixed text is Markdown; inserted text stays text, and inserted
 * numbers get separators and at most two decimals.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(md`**${27450}** instances, ${31.489}% critical`, "**27,450** instances, 31.49% critical");
 * ```
 */
export function md(fixed: TemplateStringsArray, ...values: (string | number)[]): string {
  const text = (value: string | number): string =>
    typeof value === "string"
      ? escapeMarkdown(value)
      : Number.isInteger(value)
      ? grouped(value)
      : decimal(Number(value.toFixed(2)));
  return fixed.map((part, k) => part.replace(/\n +/g, "\n") + (k < values.length ? text(values[k]) : ""))
    .join("");
}

/**
 * A live progress bar. The returned function fits `onProgress`; await it.
 *
 * @example
 * ```ts
 * const step = progress("Counting");
 * for (let done = 0; done <= 3; done++) await step(done, 3);
 * ```
 */
export function progress(label: string): (done: number, total: number) => Promise<void> {
  const id = crypto.randomUUID();
  let number: number | undefined;
  return async (done, total) => {
    const filled = Math.round(20 * done / total), bar = "█".repeat(filled) + "░".repeat(20 - filled);
    const type = number === undefined ? "display_data" : "update_display_data";
    number ??= ++outputs;
    await send(type, { "text/plain": `${bar} ${label}: ${done} of ${total}` }, { number, id });
  };
}

function bundleOf(item: string | Html | Figure): Record<string, string> {
  if (typeof item === "string") return { "text/markdown": item, "text/plain": item };
  if (!("html" in Object(item) || "svg" in Object(item))) {
    throw new TypeError("Cannot show this: give Markdown text, a figure, or rows wrapped in htmlTable()");
  }
  if ("html" in item) return { "text/html": item.html, "text/plain": item.text };
  // Jupyter hides the SVG outputs of a notebook that it does not trust yet, but shows an image in HTML.
  const source = `data:image/svg+xml;base64,${new TextEncoder().encode(item.svg).toBase64()}`;
  const html = `<img src="${source}" alt="${escapeMarkup(item.title)}" style="max-width:100%;height:auto">`;
  return { "text/html": html, "image/svg+xml": item.svg, "text/plain": `[Figure: ${item.title}]` };
}

async function send(
  type: string,
  data: Record<string, string>,
  { number = ++outputs, id }: { number?: number; id?: string } = {},
): Promise<void> {
  const jupyter = kernel();
  if (!jupyter) return console.log(data["text/plain"]);
  await jupyter.broadcast(type, {
    data,
    metadata: { gprOutput: number },
    transient: id ? { display_id: id } : {},
  });
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
}

/** Reading `Deno.jupyter` throws outside a kernel. */
function kernel(): { broadcast(type: string, content: object): Promise<void> } | undefined {
  try {
    return Reflect.get(Deno, "jupyter");
  } catch {
    return undefined;
  }
}
