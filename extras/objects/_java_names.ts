/**
 * Takes apart the names of Java classes. The JVM writes `int[][]` as `[[I` and `a.B[]` as `[La.B;`.
 *
 * @module
 */
import { quote } from "../../internal/quote.ts";
import { deleteWhitespace } from "../../strings/whitespace.ts";

const PRIMITIVES = "Bbyte Cchar Ddouble Ffloat Iint Jlong Sshort Zboolean";

/** Returns `name` without its package, with dots between nested classes. */
export function shortNameOf(name: string): string {
  const [element, dimensions] = splitArray(name);
  const inner = unwrap(element) ?? element;
  const plain = dimensions ? primitiveNamed(inner) ?? inner : element;
  return plain.slice(plain.lastIndexOf(".") + 1).replaceAll("$", ".") + "[]".repeat(dimensions);
}

/** Returns the package in `name`. */
export function packageOf(name: string): string {
  const [element] = splitArray(name);
  const plain = unwrap(element) ?? element;
  return plain.slice(0, Math.max(0, plain.lastIndexOf(".")));
}

/** Returns `name` as Java source would spell it, apart from `$`. */
export function canonicalName(name: string): string {
  const [element, dimensions] = splitArray(deleteWhitespace(name));
  const plain = dimensions ? primitiveNamed(element) ?? unwrap(element) : element;
  return (plain || refuse(name)) + "[]".repeat(dimensions);
}

function refuse(name: string): never {
  throw new RangeError(`Cannot read the class name ${quote(name)}: it is empty or malformed`);
}

function splitArray(name: string): [element: string, dimensions: number] {
  const element = name.replace(/^\[+/, "");
  if (name && !element) refuse(name);
  return [element, name.length - element.length];
}

function primitiveNamed(letter: string): string | undefined {
  return PRIMITIVES.split(" ").find((entry) => entry[0] === letter)?.slice(1);
}

function unwrap(element: string): string | undefined {
  return element.startsWith("L") && element.endsWith(";") ? element.slice(1, -1) : undefined;
}
