import type { FormatStyle } from "../_locale/styles.ts";
import type { ResolverStyle } from "./resolver.ts";

/** The checked options of a formatter. `null` stands for none, or for the host's. */
export interface JavaTimeSettings {
  /** A pattern, or with `isStandard` the name of a constant. */
  readonly pattern: string;
  readonly isStandard: boolean;
  /** The styles that the pattern is the locale's for. Another locale brings another pattern. */
  readonly dateStyle: FormatStyle | undefined;
  readonly timeStyle: FormatStyle | undefined;
  /** As `java.time` writes it. */
  readonly timeZone: string | null;
  readonly locale: string | null;
  readonly resolverStyle: ResolverStyle;
  readonly anyFractionWidth: boolean;
  readonly caseInsensitive: boolean;
  /** In epoch milliseconds. */
  readonly referenceDate: number | null;
}
