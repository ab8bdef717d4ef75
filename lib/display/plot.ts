/** Observable Plot without a browser. */

import { plot, type PlotOptions } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Figure, frame, type LegendEntry, type Panel } from "./figure.ts";
import { FONT } from "./palette.ts";

/** Renders one plot. Plot's own titles and legends would turn it into HTML, so the frame draws those. */
export function plotPanel(options: PlotOptions): Panel {
  const { document } = parseHTML("<html></html>") as unknown as Pick<PlotOptions, "document">;
  const node = plot({ ...options, document, className: "gpr-plot", figure: false });
  if (node.tagName.toLowerCase() !== "svg") {
    throw new TypeError("Cannot draw the plot: give its title and legend to plotFigure, not to Plot");
  }
  // Without Plot's style sheet the picture keeps its size, and cannot restyle the page around it.
  node.querySelector("style")?.remove();
  node.setAttribute("font-family", FONT);
  node.setAttribute("font-size", "11");
  node.setAttribute("overflow", "visible");
  const markup = node.outerHTML.replace(
    / (?:d|x|y|cx|cy|x1|x2|y1|y2|width|height|transform)="[^"<>]*"(?=[^<>]*>)/g,
    (attribute: string) => attribute.replace(/(\.\d\d)\d+/g, "$1"),
  );
  return { markup, width: Number(node.getAttribute("width")), height: Number(node.getAttribute("height")) };
}

/**
 * Your own Observable Plot chart, or several side by side, in the frame that all figures here share.
 *
 * @example
 * ```ts
 * import * as Plot from "@observablehq/plot";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const figure = plotFigure({ marks: [Plot.lineY([1, 3, 2])] }, { title: "Three values" });
 * assertStringIncludes(figure.svg, "Three values");
 * ```
 */
export function plotFigure(
  plots: PlotOptions | readonly PlotOptions[],
  options: { title: string; legend?: readonly LegendEntry[]; perRow?: number },
): Figure {
  return frame([plots].flat().map(plotPanel), { perRow: 3, ...options });
}
