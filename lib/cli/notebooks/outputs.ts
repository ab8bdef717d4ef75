/** Moves the outputs of an executed notebook into the original, in a form that is the same on every run. */

import { NotebookError } from "./jupyter.ts";

/** The parts of nbformat 4 that matter here. */
export interface Notebook {
  cells: Cell[];
}

/** A cell. Only code cells have outputs. */
export interface Cell {
  id?: string;
  cell_type: string;
  metadata: object;
  source: string[];
  execution_count?: number | null;
  outputs?: Output[];
}

interface Output {
  output_type: string;
  metadata?: { gprOutput?: number };
  ename?: string;
  evalue?: string;
}

/** A copy with one more output at the end, so that losing the last real one leaves a gap too. */
export function withSentinel(notebook: Notebook): Notebook {
  const source = ['await (await import("@gpr/criticality/display")).show("end");'];
  const sentinel = {
    id: "sentinel",
    cell_type: "code",
    metadata: {},
    source,
    execution_count: null,
    outputs: [],
  };
  return { ...notebook, cells: [...notebook.cells, sentinel] };
}

/** Throws a {@linkcode NotebookError} if a cell failed, or if an output that `show` sent is missing. */
export function withOutputs(
  original: Notebook,
  { executed, name }: { executed: Notebook; name: string },
): Notebook {
  let expected = 1, count = 0;
  const fail = (cell: number, cause: string): never => {
    throw new NotebookError(
      `Cannot run ${name}: ${cause} (cell ${Math.min(cell + 1, original.cells.length)})`,
    );
  };
  const outputs = executed.cells.map((cell, k) =>
    (cell.outputs ?? []).map((output) => {
      if (output.output_type === "error") fail(k, `${output.ename}: ${output.evalue}`);
      const { gprOutput: number, ...metadata } = output.metadata ?? {};
      if (number === undefined) return output;
      if (number !== expected++) fail(k, "an output was lost in or before this cell");
      return { ...output, metadata };
    })
  );
  if (!outputs[original.cells.length]?.length) fail(original.cells.length, "the last output was lost");
  return {
    ...original,
    cells: original.cells.map((cell, k) =>
      cell.cell_type === "code" ? { ...cell, execution_count: ++count, outputs: outputs[k] } : cell
    ),
  };
}

/** A notebook's file, laid out as Jupyter saves it. */
export function notebookText(notebook: Notebook): string {
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
