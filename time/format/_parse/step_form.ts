/** The usual form of a number: ASCII digits alone. The parser reads that without calling the step. */
export interface PlainNumber {
  readonly slot: number;
  readonly minDigits: number;
  /** At most `MAX_PLAIN_DIGITS`. */
  readonly maxDigits: number;
  /** Whether the number ends after `maxDigits` even if a digit follows. */
  readonly isFixed: boolean;
  /** What the digits are multiplied by. The default is 1. */
  readonly scale?: number;
}

/** What the parser can tell about a step without calling it. */
export interface StepForm {
  /** It must give what the step gives wherever it applies. */
  readonly plain?: PlainNumber | undefined;
  /** Set if the step is a literal that this text fits. */
  readonly literal?: string;
}
