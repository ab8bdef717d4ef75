/** Rules about the code itself: which way imports point, and what is public. */

import { dirname, join, relative } from "node:path";
import { assert, assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import publicNames from "./public_names.json" with { type: "json" };
import { ROOT, succeed } from "./support/process.ts";

const LAYERS = ["analysis", "formats", "experiment", "display", "cli"], LIB = join(ROOT, "lib");

function sources(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? sources(join(folder, name)) : name.endsWith("_test.ts") ? [] : [join(folder, name)]
  );
}
const codeOf = (path: string) => Deno.readTextFileSync(path).replace(/\/\*\*[^]*?\*\//g, "");
const importsOf = (path: string) =>
  [...codeOf(path).matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => name);

Deno.test("imports point one way, and the analysis is pure", () => {
  for (const [rank, layer] of LAYERS.entries()) {
    for (const path of sources(join(LIB, layer))) {
      for (const name of importsOf(path)) {
        const target = name.startsWith(".")
          ? relative(LIB, join(dirname(path), name)).split(/[\\/]/)[0]
          : undefined;
        const allowed = target === undefined
          ? rank > 0 || name === "graphology"
          : LAYERS.slice(0, rank + 1).includes(target) || name.includes("/data/");
        assert(
          allowed && (layer === "cli" || !name.startsWith("@gpr")),
          `${relative(ROOT, path)} imports ${name}`,
        );
      }
      assert(rank > 0 || !codeOf(path).includes("Deno."), `${relative(ROOT, path)} uses Deno`);
    }
  }
  assertEquals(importsOf(join(LIB, "mod.ts")), ["./analysis/mod.ts"]);
});

Deno.test("the public names are those promised, and each has an example", async () => {
  for (const [entry, path] of Object.entries(config.exports).filter(([entry]) => entry !== ".")) {
    const { nodes } = JSON.parse(await succeed([Deno.execPath(), "doc", "--json", path], { cwd: ROOT }));
    type Declaration = { declarationKind: string; jsDoc?: { tags?: { kind: string }[] } };
    const symbols = (Object.values(nodes)[0] as { symbols: { name: string; declarations: Declaration[] }[] })
      .symbols
      .filter(({ declarations }) => declarations[0].declarationKind === "export");
    assertEquals(symbols.map(({ name }) => name).sort(), publicNames[entry as keyof typeof publicNames]);
    for (const { name, declarations } of symbols) {
      assert(declarations[0].jsDoc?.tags?.some(({ kind }) => kind === "example"), `${name} has no example`);
    }
  }
});
