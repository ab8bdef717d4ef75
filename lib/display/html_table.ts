/** Tables as a journal sets them: three rules, figures flush right. Styles are inline and inherit the theme. */

import { decimal, grouped } from "../analysis/words.ts";
import type { Reproduction } from "../experiment/reproduce.ts";
import type { TableId } from "../experiment/tables.ts";
import { escapeMarkup } from "./markup.ts";
import { headlineTable, paperTable, type TextTable } from "./paper_tables.ts";
import { toPlain } from "./text_tables.ts";

/**
 * A piece of a page, with a plain-text form for where HTML cannot be shown.
 *
 * @example
 * ```ts
 * const page = (table: Html) => `<main>${table.html}</main>`;
 * ```
 */
export interface Html {
  html: string;
  text: string;
}

/** Sets a table whose cells are text already. */
export function toHtml(table: TextTable): Html {
  const { caption, header, rows, numeric, quoted, note } = table;
  const line = (tag: string, cells: string[], style: string): string =>
    `<tr style="background:none;${style}">` +
    cells.map((cell, c) =>
      `<${tag} style="padding:2px 7px;text-align:${numeric[c] ? "right" : "left"}">${
        escapeMarkup(cell)
      }</${tag}>`
    ).join("") + "</tr>";
  const html = '<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto;margin:0.6em 0">' +
    (caption ? `<div style="font-weight:bold;margin-bottom:0.3em">${escapeMarkup(caption)}</div>` : "") +
    '<table style="margin:0;border-collapse:collapse;table-layout:auto;font-size:13px;color:inherit;border-top:2px solid;border-bottom:2px solid">' +
    `<thead>${line("th", header, "border-bottom:1px solid")}</thead><tbody>` +
    rows.map((cells, k) => line("td", cells, quoted?.[k] ? "font-style:italic;opacity:0.72" : "")).join("") +
    `</tbody></table>${
      note ? `<div style="font-size:12px;margin-top:0.3em">${escapeMarkup(note)}</div>` : ""
    }</div>`;
  return { html, text: toPlain(table) };
}

/**
 * Any rows, or an Arquero table, set like a journal's table. `columns` lists the keys to show, or maps
 * them to headings; `startFloat` is otherwise headed "Start float". A column with fractions gets `digits`
 * decimals throughout, if that is given.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 *
 * const { html } = htmlTable([{ set: "J10", share: 31.489 }], { digits: 2 });
 * assertStringIncludes(html, ">31.49<");
 * ```
 */
export function htmlTable(
  data: readonly object[] | { objects(): object[] },
  options: {
    caption?: string;
    columns?: readonly string[] | Readonly<Record<string, string>>;
    digits?: number;
    note?: string;
  } = {},
): Html {
  const records = ("objects" in data ? data.objects() : data) as Record<string, unknown>[];
  const { columns = Object.keys(records[0] ?? {}) } = options;
  const headings: [string, string][] = Array.isArray(columns)
    ? columns.map((key) => [key, headingFor(key)])
    : Object.entries(columns);
  const keys = headings.map(([key]) => key);
  const stray = records.length > 0 && keys.find((key) => !records.some((row) => key in row));
  if (stray) {
    throw new RangeError(
      `Cannot show the column "${stray}": the rows have ${Object.keys(records[0]).join(", ")}`,
    );
  }
  const hasFractions = keys.map((key) =>
    records.some((row) => typeof row[key] === "number" && !Number.isInteger(row[key]))
  );
  const text = (value: unknown, c: number): string => {
    if (value === null || value === undefined || Number.isNaN(value)) return "–";
    if (typeof value !== "number") return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
    return !hasFractions[c]
      ? grouped(value)
      : options.digits === undefined
      ? decimal(value)
      : value.toFixed(options.digits);
  };
  return toHtml({
    ...options,
    header: headings.map(([, heading]) => heading),
    numeric: keys.map((key) => records.some((row) => typeof row[key] === "number")),
    rows: records.map((row) => keys.map((key, c) => text(row[key], c))),
  });
}

/**
 * One of Tables 5–10, or the headline figures, with our values beside the published ones.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { loadBenchmark, reproduce } from "@gpr/criticality/experiment";
 *
 * const run = await reproduce(await loadBenchmark({ source: "synthetic", sets: ["J10"] }), { replications: 2 });
 * assertStringIncludes(comparisonTable(run, "7").html, "synthetic");
 * ```
 */
export function comparisonTable(reproduction: Reproduction, table: TableId | "headlines"): Html {
  return toHtml(table === "headlines" ? headlineTable(reproduction) : paperTable(reproduction, table));
}

function headingFor(key: string): string {
  if (!/^[a-z]{2}\w*$/.test(key)) return key;
  return key[0].toUpperCase() +
    key.slice(1).replace(/Pct$/, " %").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
