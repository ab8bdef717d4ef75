import { dirname, join } from "node:path";
import { assert, assertEquals } from "@std/assert";
import { ganttChart, saveFigure } from "../lib/display/mod.ts";
import { readSchedule } from "../lib/formats/mod.ts";
import { analyze } from "../lib/mod.ts";
import { namesIn, ROOT } from "./support/process.ts";

Deno.test("the README's figure is what the code draws", async () => {
  const { project } = await readSchedule(join(ROOT, "data/examples/example-2.json"));
  const figure = ganttChart(analyze(project), { title: "The paper's Example 2, reconstructed" });
  await saveFigure(figure, join(ROOT, "out/example-2.svg"));
  assert(
    figure.svg === await Deno.readTextFile(join(ROOT, "docs/example-2.svg")),
    "copy out/example-2.svg to docs/",
  );
});

Deno.test("links in the manual and the notebooks lead somewhere", async () => {
  const pages = ["docs", "notebooks"].flatMap((folder) =>
    namesIn(join(ROOT, folder)).map((name) => join(folder, name))
  );
  for (const page of ["README.md", ...pages.filter((name) => /\.(md|ipynb)$/.test(name))]) {
    const path = join(ROOT, page);
    for (
      const [, target, anchor] of (await Deno.readTextFile(path)).matchAll(
        /[a-z\d"*`]\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g,
      )
    ) {
      const text = await Deno.readTextFile(target ? join(dirname(path), target) : path);
      const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title.toLowerCase().replaceAll(" ", "-")
      );
      if (anchor) assertEquals(headings.find((heading) => heading === anchor), anchor, page);
    }
  }
});
