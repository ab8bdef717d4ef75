import { assertEquals, assertNotStrictEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { project } from "../../tests/support/projects.ts";
import { analyze, InfeasibleError } from "./mod.ts";
import { floats, withScratch } from "./scratch.ts";

Deno.test("memory is reused and cleared, also after an error, and never lent outside", () => {
  const { buffer } = withScratch(() => floats(8).fill(7));
  assertThrows(() => analyze(project("A:1 B:1", "A FS B, B FS A")), InfeasibleError);
  const again = withScratch(() => floats(3));
  assertEquals([...again], [0, 0, 0]);
  assertStrictEquals(again.buffer, buffer);
  assertNotStrictEquals(floats(3).buffer, buffer);
});

Deno.test("an analysis inside another, through a getter, disturbs neither", () => {
  const inner = project("X:2 Y:3 Z:4", "X FS Y, Y FS Z"),
    outer = project("A:10 B:4..10 C:8", "A FF B, B SS C");
  const expected = analyze(outer);
  Object.defineProperty(outer.activities[1], "minDuration", { get: () => analyze(inner).makespan - 5 });
  assertEquals(analyze(outer), expected);
});
