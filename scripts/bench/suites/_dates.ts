/**
 * The headline job, shared by the date suites, the cold start and Java's side.
 *
 * @module
 */
import { Random } from "../../testing/random.ts";

export const PATTERN = "yyyy-MM-dd HH:mm:ss.SSS";
export const TIME_ZONE = "America/New_York";

const random = new Random(1);

/** 4,096 instants of 2000 to 2030. */
export const INSTANTS: number[] = Array.from(
  { length: 4096 },
  () => random.int(Date.UTC(2000, 0), Date.UTC(2030, 0)),
);

let clock = Date.UTC(2024, 6, 3, 9, 46);

/** 4,096 instants in the order of a log, each 0 to 40 ms after the last. */
export const LOG_INSTANTS: number[] = Array.from(
  { length: 4096 },
  () => clock += random.int(0, 40),
);
