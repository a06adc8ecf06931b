/** Returns what a format shows for a range's comparator. The name of the natural one is Java's. */
export function describeOrder(
  range: { isNaturalOrdering(): boolean; getComparator(): unknown },
): unknown {
  return range.isNaturalOrdering() ? "INSTANCE" : range.getComparator();
}
