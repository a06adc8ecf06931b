/**
 * Graphs of errors that both sides can build: see `java/Throwables.java`.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass } from "../../expression.ts";

export type Node = [
  type: string,
  message: string | null,
  lines: number[],
  cause: number,
  suppressed: number,
];

export const Throwables: JavaClass = new JavaClass("Throwables");

class AppError extends Error {}
class DbError extends AppError {}
class SuppressedError extends Error {}

/** The twin of each Java class. `Exception` is only searched for. */
export const CLASSES: Record<string, new (message?: string) => Error> = {
  AppError,
  DbError,
  SuppressedError,
  TypeError,
  Exception: Error,
};

const MESSAGES = [
  null,
  "a",
  "b",
  "é %s",
  "x\ny",
  "x\n\ny\n",
  "x\n    at f (g:1:2)",
  "a@b:1:2",
  "x\r\ny",
];

/** Up to five errors: a chain that may loop, with frames that tend to end alike. */
export function graph(random: Random): Node[] {
  const count = random.chance(0.05) ? 0 : random.int(1, 5);
  const base = random.array(0, 3, () => random.int(1, 4));
  return Array.from({ length: count }, (_, i): Node => {
    // Java lets no exception be its own cause, or suppress itself.
    const other = (): number => count > 1 ? (i + random.int(1, count - 1)) % count : -1;
    const type = random.pick(["AppError", "DbError", "SuppressedError", "TypeError"]);
    const lines = [...random.array(0, 2, () => random.int(1, 4)), ...base.slice(random.int(0, 2))];
    const cause = i + 1 < count && random.chance(0.85) ? i + 1 : random.chance(0.3) ? other() : -1;
    const suppressed = type === "SuppressedError" && random.chance(0.8) ? other() : -1;
    return [type, random.pick(MESSAGES), lines, cause, suppressed];
  });
}

/** The first error of the graph in Java, or `null`. */
export function javaError(nodes: Node[]): Expression {
  return Throwables.call("build(List)", nodes);
}

/** The first error of the graph with a stack in V8's format, or `null`. */
export function ourError(nodes: Node[]): Error | null {
  const errors = nodes.map(([name, message, lines]) => {
    const error = Object.assign(new CLASSES[name](message ?? undefined), { name });
    error.stack = error + lines.map((line) => `\n    at A.f(a.js:${line})`).join("");
    return error;
  });
  nodes.forEach(([, , , cause, suppressed], i) => {
    if (cause >= 0) errors[i].cause = errors[cause];
    if (suppressed >= 0) Object.assign(errors[i], { suppressed: errors[suppressed] });
  });
  return errors[0] ?? null;
}
