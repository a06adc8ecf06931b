/** Whether a duration may be negative. */
export interface DurationSignOptions {
  /**
   * Lets a duration be negative: its text is that of its length, after a `-`. One that shows only
   * zeros has no sign. The default is `false`, as in Java.
   */
  readonly signed?: boolean | null | undefined;
}

/** Returns what goes before the text of a duration that shows `amounts`. */
export function signOf(isNegative: boolean, amounts: readonly number[]): string {
  return isNegative && amounts.some((amount) => amount !== 0) ? "-" : "";
}
