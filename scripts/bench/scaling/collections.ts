import type { Scaling } from "../scaling.ts";
import { JOBS } from "./_collections.ts";

/** One entry stands for this much of the runner's size, so the larger run has a million. */
const SIZE_PER_ENTRY = 10;

export default Object.entries(JOBS).map(([name, job]): Scaling => ({
  name,
  prepare: (size) => () => job(size / SIZE_PER_ENTRY),
}));
