import { checkPresent } from "../../internal/checks.ts";
import { hasIdentity, isObject } from "../../internal/kind.ts";
import { typeName } from "../../internal/type_name.ts";
import { entriesOf, unproxied } from "./_members.ts";
import type { EnumMember } from "./types.ts";

/**
 * Returns a Java `long` with one bit set for each of `members`, by its position in `type` and not
 * by its value. The members come as arguments or as one iterable; none gives `0n`.
 *
 * @throws {RangeError} If `type` has more than 64 members, or a value is not a member.
 * @throws {TypeError} If `type` is absent.
 *
 * @example
 * ```ts
 * import { generateBitVector } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Right = { Read: "r", Write: "w", Run: "x" } as const;
 * assertEquals(generateBitVector(Right, Right.Read, Right.Run), 0b101n);
 * assertEquals(generateBitVector(Right, new Set([Right.Write])), 0b010n);
 * ```
 */
export function generateBitVector<E extends object>(
  type: E,
  ...members: EnumMember<E>[] | [Iterable<EnumMember<E>> & object]
): bigint {
  checkFitsOneVector(type);
  return generateBitVectors(type, ...members)[0] ?? 0n;
}

/**
 * Works like {@linkcode generateBitVector} for an enum of any size: it returns one `long` for each
 * 64 members, with the first members in the last one.
 *
 * @throws {RangeError} If a value is not a member.
 * @throws {TypeError} If `type` is absent.
 *
 * @example
 * ```ts
 * import { generateBitVectors } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Right = { Read: "r", Write: "w", Run: "x" } as const;
 * assertEquals(generateBitVectors(Right, Right.Run), [4n]);
 * ```
 */
export function generateBitVectors<E extends object>(
  type: E,
  ...members: EnumMember<E>[] | [Iterable<EnumMember<E>> & object]
): bigint[] {
  const entries = entriesOf(type);
  // Reversed, so that a value with two names keeps its first position.
  const ordinals = new Map(entries.map(([, member], i) => [member, i] as const).reverse());
  const vectors = new Array<bigint>(Math.ceil(entries.length / 64)).fill(0n);
  const first: unknown = members[0];
  const isList = members.length === 1 && !ordinals.has(first) && isObject(first) &&
    Symbol.iterator in first;
  for (const member of isList ? first as Iterable<unknown> : members) {
    const ordinal = ordinals.get(unproxied(type, member));
    if (ordinal === undefined) {
      const shown = hasIdentity(member) ? `this ${typeName(member)}` : String(member);
      throw new RangeError(`Cannot set a bit for ${shown.slice(0, 60)}: it is not a member`);
    }
    vectors[ordinal >> 6] |= BigInt.asIntN(64, 1n << BigInt(ordinal & 63));
  }
  return vectors.reverse();
}

/**
 * Returns the members whose bits are set in `vector`, in order. Spare bits are ignored.
 *
 * @throws {RangeError} If `type` has more than 64 members, or `vector` is not an exact integer of
 * at most 64 bits.
 * @throws {TypeError} If `type` or `vector` is absent.
 *
 * @example
 * ```ts
 * import { processBitVector } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Right = { Read: "r", Write: "w", Run: "x" } as const;
 * assertEquals([...processBitVector(Right, 0b101)], ["r", "x"]);
 * ```
 */
export function processBitVector<E extends object>(
  type: E,
  vector: bigint | number,
): Set<EnumMember<E>> {
  checkFitsOneVector(type);
  return processBitVectors(type, vector);
}

/**
 * Reverses {@linkcode generateBitVectors}. The vectors come as arguments or as one array. Spare
 * bits are ignored; no vectors give an empty set.
 *
 * @throws {RangeError} If a vector is not an exact integer of at most 64 bits.
 * @throws {TypeError} If `type` or a vector is absent.
 *
 * @example
 * ```ts
 * import { processBitVectors } from "@commons-ts/lang/extras/enums";
 * import { assertEquals } from "@std/assert";
 *
 * const Right = { Read: "r", Write: "w", Run: "x" } as const;
 * assertEquals([...processBitVectors(Right, 0n, 2n)], ["w"]);
 * ```
 */
export function processBitVectors<E extends object>(
  type: E,
  ...vectors: (bigint | number)[] | [readonly (bigint | number)[]]
): Set<EnumMember<E>> {
  const longs = vectors.flat().map(toLong).reverse();
  const chosen = entriesOf(type).filter((_, i) => (longs[i >> 6] ?? 0n) >> BigInt(i & 63) & 1n);
  return new Set(chosen.map(([, member]) => member as EnumMember<E>));
}

/** Accepts the unsigned reading of the 64 bits too, which is how some databases return them. */
function toLong(vector: bigint | number): bigint {
  checkPresent(vector, "a bit vector");
  const isExact = typeof vector === "bigint" || Number.isSafeInteger(vector);
  if (isExact && vector >= -(2 ** 63) && vector < 2 ** 64) return BigInt(vector);
  throw new RangeError(
    `Cannot use ${vector} as a bit vector: expected a safe integer or a bigint of 64 bits`,
  );
}

function checkFitsOneVector(type: object): void {
  const count = entriesOf(type).length;
  if (count > 64) {
    throw new RangeError(`Cannot fit ${count} members in one bit vector: it has 64 bits`);
  }
}
