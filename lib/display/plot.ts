/** Observable Plot without a browser. */

import { plot, type PlotOptions } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Figure, frame, type LegendEntry, type Panel } from "./figure.ts";
import { FONT } from "./palette.ts";

/** Renders one plot. Plot's own legend would turn it into HTML, so its entries are handed to the frame. */
function plotPanel({ color, title: _title, ...options }: PlotOptions): Panel & { legend: LegendEntry[] } {
  const { document } = parseHTML("<html></html>") as unknown as Pick<PlotOptions, "document">;
  const node = plot({
    ...options,
    color: color && { ...color, legend: false },
    document,
    className: "gpr-plot",
    figure: false,
  });
  const scale = color?.legend ? node.scale("color") : undefined;
  if (options.caption || options.subtitle || (scale && scale.type !== "ordinal")) {
    throw new TypeError(
      "Cannot draw the plot: a figure has no caption, subtitle or continuous colour legend",
    );
  }
  const legend = [...scale?.domain ?? []].map((value): LegendEntry => ({
    label: String(value),
    shape: "box",
    color: scale!.apply(value),
  }));
  // Without Plot's style sheet the picture keeps its size, and cannot restyle the page around it.
  node.querySelector("style")?.remove();
  node.setAttribute("font-family", FONT);
  node.setAttribute("font-size", "11");
  node.setAttribute("overflow", "visible");
  const markup = node.outerHTML.replace(
    / (?:d|x|y|cx|cy|x1|x2|y1|y2|width|height|transform)="[^"<>]*"(?=[^<>]*>)/g,
    (attribute: string) => attribute.replace(/(\.\d\d)\d+/g, "$1"),
  );
  return {
    markup,
    legend,
    width: Number(node.getAttribute("width")),
    height: Number(node.getAttribute("height")),
  };
}

/**
 * Your own Observable Plot chart, or several side by side, in the frame that all figures here share.
 * The title and the legend default to the first plot's `title` and `color: { legend: true }`.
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
  options: { title?: string; legend?: readonly LegendEntry[]; perRow?: number } = {},
): Figure {
  const all = [plots].flat(), panels = all.map(plotPanel);
  const { title = String(all[0].title ?? ""), legend = panels[0].legend, perRow = 3 } = options;
  return frame(panels, { title, legend, perRow });
}
