import type { ResolverStyle } from "./resolver.ts";

/** The checked options of a formatter. `null` stands for none, or for the host's. */
export interface JavaTimeSettings {
  /** A pattern, or with `isStandard` the name of a constant. */
  readonly pattern: string;
  readonly isStandard: boolean;
  /** As `java.time` writes it. */
  readonly timeZone: string | null;
  readonly locale: string | null;
  readonly resolverStyle: ResolverStyle;
  readonly anyFractionWidth: boolean;
  /** In epoch milliseconds. */
  readonly referenceDate: number | null;
}
