/**
 * What the switches and the fixed functors of `TransformerUtils` and `ClosureUtils` share.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, listEntries } from "../_base/checks.ts";
import type { Entries } from "../_base/types.ts";
import { Table } from "../_stores/table.ts";
import { checkFunction, checkFunctions } from "../_utils/source.ts";

type Branch = (input: unknown) => unknown;

/** Returns `null`, whatever it is given. */
export function nothing(): null {
  return null;
}

/** Throws an error that names the function that made the functor. */
export function fail(maker: string): never {
  throw new Error(`Cannot call the function from ${maker}: it always throws`);
}

/** Makes a switch of pairs of predicate and branch, or of a list of each and a default. */
export function switchOf(args: unknown[]): Branch {
  const cases = args.length > 1
    ? zip(args[0] as Branch[], args[1] as Branch[])
    : listEntries(checkIterable(args[0] as Entries<Nullable<Branch>, Branch>, "cases"));
  let otherwise = checkFunction((args[2] ?? nothing) as Branch, "the default");
  const tests: (readonly [Branch, Branch])[] = [];
  for (const [predicate, branch] of cases) {
    checkFunction(branch, "a branch");
    if (predicate == null) otherwise = branch;
    else tests.push([checkFunction(predicate, "predicate"), branch]);
  }
  return (input) => (tests.find(([predicate]) => predicate(input))?.[1] ?? otherwise)(input);
}

/** Makes a switch that looks its input up by value. The branch of an absent key is the default. */
export function switchByValue(cases: Entries<unknown, (input: never) => unknown>): Branch {
  const branches = new Table<unknown, Branch>();
  for (const [value, branch] of listEntries(checkIterable(cases, "cases"))) {
    branches.set(value, checkFunction(branch, "a branch") as Branch);
  }
  return (input) => (branches.get(input) ?? branches.get(null) ?? nothing)(input);
}

function zip(predicates: Branch[], branches: Branch[]): [Branch, Branch][] {
  const tests = checkFunctions([...checkIterable(predicates, "predicates")], "predicate");
  const list = [...checkIterable(branches, "branches")];
  if (tests.length !== list.length) {
    throw new RangeError(`Cannot pair ${tests.length} predicates with ${list.length} branches`);
  }
  return tests.map((predicate, index) => [predicate, list[index]]);
}
