/** The checked options of a `SimpleDateFormat`. `null` stands for the host's, or for the default. */
export interface JavaTextSettings {
  readonly pattern: string;
  readonly timeZone: string | null;
  readonly locale: string | null;
  readonly lenient: boolean;
  /** In epoch milliseconds. */
  readonly centuryStart: number | null;
}
