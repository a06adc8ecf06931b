import { StopWatch } from "@commons-ts/lang/time";
import { sample } from "./_sample.ts";

const clock = (): number => 0;

function watchWithSplit(label: string): StopWatch {
  const watch = StopWatch.createStarted({ clock, wallClock: clock });
  watch.split(label);
  return watch;
}

export default [
  sample({
    type: StopWatch,
    make: () => watchWithSplit("read"),
    other: () => watchWithSplit("written"),
    use: (
      watch,
    ) => [watch.get(() => 7), watch.isSuspended(), watch.getTime(), `${watch.getSplits()}`],
  }),
];
