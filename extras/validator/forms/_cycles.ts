import { ValidatorError } from "./_error.ts";

const MAX_CHAIN = 100;

/** Throws a `ValidatorError` if following `next` leads in a circle, or on for too long. */
export function checkCycles(
  attribute: string,
  names: Iterable<string>,
  next: (name: string) => readonly string[],
): void {
  const lengths = new Map<string, number>();
  const fail = (cause: string): never => {
    throw new ValidatorError(`Cannot follow "${attribute}": ${cause}`);
  };
  /** Returns the length of the longest chain that starts at `name`. */
  const visit = (name: string, path: string[]): number => {
    if (path.includes(name)) {
      fail(`${[...path.slice(path.indexOf(name)), name].join(" > ")} is a cycle`);
    }
    if (path.length + (lengths.get(name) ?? 1) > MAX_CHAIN) {
      fail(`the chain from ${path[0]} is longer than the limit of ${MAX_CHAIN}`);
    }
    if (!lengths.has(name)) {
      const longer = [...path, name];
      lengths.set(name, 1 + next(name).reduce((most, it) => Math.max(most, visit(it, longer)), 0));
    }
    return lengths.get(name)!;
  };
  for (const name of names) visit(name, []);
}
