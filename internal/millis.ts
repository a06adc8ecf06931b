/** The milliseconds in a second. */
export const MILLIS_PER_SECOND = 1000;
/** The milliseconds in a minute. */
export const MILLIS_PER_MINUTE = 60_000;
/** The milliseconds in an hour. */
export const MILLIS_PER_HOUR = 3_600_000;
/** The milliseconds in a day of 24 hours. */
export const MILLIS_PER_DAY = 86_400_000;

/** The furthest that a `Date` reaches on either side of 1970. */
export const MAX_EPOCH_MILLIS = 8.64e15;
