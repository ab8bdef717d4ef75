/** Excel workbooks, as a grid of cells. */

import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { grouped, listed, quoted } from "../analysis/words.ts";
import { FileError } from "./errors.ts";
import { MAX_CELLS, MAX_ROWS } from "./limits.ts";
import type { ReaderOptions } from "./schedule.ts";
import { type Grid, gridOf } from "./table/grid.ts";
import { headerScore } from "./table/header.ts";
import { tidy } from "./time.ts";
import { unzip } from "./zip.ts";

/** Reads the named sheet, or else the first of those with the most usual headings. */
export async function readXlsx(bytes: Uint8Array, { file, sheet }: ReaderOptions): Promise<Grid> {
  const decoder = new TextDecoder(), encoder = new TextEncoder();
  const parts = new Map(unzip(bytes, { file, names: /^xl\/.*\.(xml|rels)$/ }));
  if (!parts.has("xl/workbook.xml")) {
    throw new FileError(
      file,
      "it is a zip archive but no Excel workbook; unpack it, or save it as .xlsx or CSV",
    );
  }
  const percent = percentStyles(decoder.decode(parts.get("xl/styles.xml")));
  let cells = 0;
  for (const [name, part] of parts) {
    if (!/^xl\/worksheets\/[^/]+\.xml$/.test(name)) continue;
    const xml = decoder.decode(part);
    if ((cells += extent(xml)) > MAX_CELLS) {
      throw new FileError(file, `its sheets span more than the limit of ${grouped(MAX_CELLS)} cells`);
    }
    parts.set(name, encoder.encode(asShown(xml, percent)));
  }

  // The library gets the checked parts, stored without compression, so it has nothing left to inflate.
  const checked = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readWorkbook(checked.buffer as ArrayBuffer, { trim: false }).catch((error: Error) => {
    throw new FileError(file, `the workbook is damaged: ${error.message}`);
  });
  const candidates = sheets.filter((one) =>
    sheet === undefined || one.sheet.toLowerCase() === sheet.toLowerCase()
  );
  if (candidates.length === 0) {
    throw new FileError(
      file,
      `it has no sheet ${quoted(sheet ?? "")}, only ${listed(sheets.map((one) => quoted(one.sheet)))}`,
    );
  }
  const scored = candidates.map((one) => {
    const grid = gridOf(one.data.map((row) => row.map(cellText)), file);
    const headings = Math.max(0, ...grid.rows.slice(0, 50).map((row) => headerScore(row.cells)));
    return { ...grid, sheet: one.sheet, score: Math.min(headings, 3) + Number(grid.rows.length > 0) };
  });
  const { rows, sheet: name } = scored.reduce((best, other) => other.score > best.score ? other : best);
  const others = scored.filter((one) => one.sheet !== name && one.score > 3).map((one) => one.sheet);
  return { rows, sheet: name, otherSheets: others };
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? "(date)" : value.toISOString().slice(0, 10);
  }
  return typeof value === "number" ? String(tidy(value)) : String(value ?? "");
}

/** Rows × columns up to the last cell with content, which is what the library will allocate. */
function extent(xml: string): number {
  let rows = 0, columns = 1;
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\b[^<>]*?\sr=["']([^"']*)/g)) {
    rows = Math.max(rows, Number(row) || 0);
  }
  let filled = 0;
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c\b[^<>]*?\sr=["']([^"'\d]*)(\d*)[^<>]*[^/<>]>/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    filled = Math.max(filled, Number(row));
  }
  return Math.max(rows, filled) > MAX_ROWS ? Infinity : filled * columns;
}

/** The library would read an error cell as empty and 50% as 0.5, so both become the text that Excel shows. */
function asShown(xml: string, percent: Set<string>): string {
  return xml.replace(
    /<c\b([^<>]*)>((?:<f\b[^<>]*>[^<]*(?:<\/f>)?)?)<v>([^<]*)<\/v>/g,
    (cell, attributes, formula, value) => {
      const type = /\st="(\w+)"/.exec(attributes)?.[1] ?? "n",
        style = /\ss="(\d+)"/.exec(attributes)?.[1] ?? "";
      // A formula that was never calculated has no value, and must not pass for an empty cell.
      const shown = formula && value === "" && type === "n"
        ? "(formula without a value)"
        : type === "e"
        ? value
        : type === "n" && percent.has(style)
        ? `${tidy(Number(value) * 100)}%`
        : undefined;
      return shown === undefined ? cell : `<c${attributes.replace(/\st="\w+"/, "")} t="str"><v>${shown}</v>`;
    },
  );
}

/** The indices of the cell styles that show a percentage. 9 and 10 are Excel's built-in formats. */
function percentStyles(xml: string): Set<string> {
  const formatOf = (tag: string): string => /numFmtId="(\d+)"/.exec(tag)?.[1] ?? "";
  const custom = (xml.match(/<numFmt\b[^<>]*>/g) ?? []).filter((tag) => tag.includes("%")).map(formatOf);
  const formats = new Set(["9", "10", ...custom]);
  const styles = xml.slice(xml.indexOf("<cellXfs"), xml.indexOf("</cellXfs>")).match(/<xf\b[^<>]*>/g) ?? [];
  return new Set(styles.flatMap((tag, index) => formats.has(formatOf(tag)) ? [String(index)] : []));
}
