// Loads each specifier in its arguments both ways, and prints what it found.
import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.url);
const found = {};
const isClass = (value) => typeof value === "function" && /^class\b/.test(value);
const classNames = (module) => Object.values(module).filter(isClass).map(({ name }) => name).sort();
for (const specifier of process.argv.slice(2)) {
  const [imported, required] = [await import(specifier), require(specifier)];
  found[specifier] = {
    imported: Object.keys(imported),
    required: Object.keys(required).sort(),
    classes: [classNames(imported), classNames(required)],
    same: Object.keys(imported).every((name) => imported[name] === required[name]),
  };
}
console.log(JSON.stringify(found));
