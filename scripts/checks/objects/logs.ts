import { StopWatch } from "@commons-ts/lang/time";
import { sample } from "./_sample.ts";

/** Returns a running watch whose clock moves on by `step` at each reading. */
function watchWith(step: number): StopWatch {
  let now = 0;
  const watch = StopWatch.createStarted({ clock: () => now += step, wallClock: () => 0 });
  watch.split("first");
  return watch;
}

export default [
  sample({
    type: StopWatch,
    make: () => watchWith(1),
    other: () => watchWith(2),
    use: (
      watch,
    ) => [watch.get(() => 7), watch.isSuspended(), watch.getTime(), `${watch.getSplits()}`],
  }),
];
