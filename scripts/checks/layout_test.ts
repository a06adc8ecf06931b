import { assertEquals } from "@std/assert";
import { posix } from "node:path";
import { CORE, LIBRARY_SOURCES as sources } from "./sources.ts";

function mayImport(importer, specifier) {
  if (specifier.startsWith("npm:saxes@")) return importer === "extras/digester/_saxes.ts";
  if (!/^\.\.?\/.*\.ts$/.test(specifier)) return false;
  const from = importer.split("/")[0];
  const to = posix.join(posix.dirname(importer), specifier).split("/")[0];
  return to === from || to === "internal" ||
    (CORE.includes(to) && (from === "extras" || from === "mod.ts"));
}

Deno.test("library code imports only by relative path, and only what its layer may", () => {
  const faults = sources.flatMap(({ path, code }) =>
    [...code.matchAll(/^(?:import|export|\}).* from "(.*)";$/gm)]
      .filter(([, specifier]) => !mayImport(path, specifier))
      .map(([, specifier]) => `${path} imports ${specifier}`)
  );
  assertEquals(faults, []);
});

Deno.test("library code has no import circles", () => {
  const imports = new Map(sources.map(({ path, code }) => [
    path,
    [...code.matchAll(/^(?:import|export) [^;]*? from "(\..*)";$/gm)]
      .map(([, specifier]) => posix.join(posix.dirname(path), specifier)),
  ]));
  const circles = [];
  const done = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    else if (!done.has(path)) {
      for (const imported of imports.get(path)) visit(imported, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of imports.keys()) visit(path, []);
  assertEquals(circles, []);
});

Deno.test("library code generates no code, and only extras/system looks at the host", () => {
  const faults = sources.filter(({ path, code }) =>
    /\beval\(|\bnew Function\b/.test(code) ||
    (!path.startsWith("extras/system/") && /\b(Deno|Bun|process|navigator)\??\.\w/.test(code))
  );
  assertEquals(faults.map(({ path }) => path), []);
});

Deno.test("library code has no Unicode property in a literal, where it would slow every import", () => {
  const faults = sources.filter(({ code }) => /(?<!\\)\\p\{/i.test(code));
  assertEquals(faults.map(({ path }) => path), []);
});
