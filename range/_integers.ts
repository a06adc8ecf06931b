/**
 * What `IntegerRange` and `LongRange` share.
 *
 * @module
 */

/** Returns `value`, or throws unless it is an integer that a number holds exactly. */
export function toSafeInteger(value: number, role: string): number {
  // Adding 0 turns -0 into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  const isNumber = typeof value === "number";
  const shown = isNumber || value == null ? value : `a ${typeof value}`;
  const type = isNumber ? RangeError : TypeError;
  throw new type(`Cannot use ${shown} as ${role}: expected a safe integer`);
}

/** Returns a bigint as it is, and a safe integer as a bigint. */
export function toBigInt(value: bigint | number, role: string): bigint {
  return typeof value === "bigint" ? value : BigInt(toSafeInteger(value, role));
}

/** Counts from `minimum` up, or from `maximum` down if `step` is negative. */
export function count<N extends number | bigint>(
  minimum: N,
  maximum: N,
  step: N,
): IterableIterator<N> {
  // The check stands outside the generator, whose body would wait for the first `next()`.
  if (!step) throw new RangeError("Cannot count with a step of 0: it would never end");
  // The casts only satisfy the compiler: `+` and `<=` work on two bigints as on two numbers.
  return generate(minimum as number, maximum as number, step as number) as IterableIterator<N>;
}

function* generate(minimum: number, maximum: number, step: number): IterableIterator<number> {
  if (step > 0) {
    for (let value = minimum; value <= maximum; value += step) yield value;
  } else {
    for (let value = maximum; value >= minimum; value += step) yield value;
  }
}
