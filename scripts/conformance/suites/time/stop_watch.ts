import { StopWatch } from "@commons-ts/lang/time";
import { encode } from "../../codec.ts";
import { type Expression, JavaClass, lambda, withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.StopWatch");
const OBJECTS = new JavaClass("Objects");
const HOURS = new JavaClass("java.util.concurrent.TimeUnit").field("HOURS");

/** One call on both sides. Real time passes in Java, so results are reduced to what cannot vary. */
type Step = [java: (watch: Expression) => unknown, ours: (watch: StopWatch) => unknown];

function call(watch: StopWatch, name: string): unknown {
  return Reflect.apply(Reflect.get(watch, name), watch, []) ?? null;
}

const exact = (
  name: string,
): Step => [(watch) => watch.call(`${name}()`), (watch) => call(watch, name)];
const present = (name: string): Step => [
  (watch) => OBJECTS.call("nonNull(Object)", watch.call(`${name}()`)),
  (watch) => call(watch, name) !== null,
];
const shape = (name: string): Step => [
  (watch) => watch.call(`${name}()`).call("replaceAll(String,String)", "\\d", "0"),
  (watch) => String(call(watch, name)).replace(/\d/g, "0"),
];

function steps(names: string, make: (name: string) => Step): Record<string, Step> {
  return Object.fromEntries(names.split(" ").map((name) => [name, make(name)]));
}

const CHANGES: Record<string, Step> = {
  ...steps("start stop suspend resume split unsplit reset", exact),
  splitWithLabel: [
    (watch) => watch.call("split(String)", "lap"),
    (watch) => watch.split("lap") ?? null,
  ],
  get: [(watch) => watch.call("get(Supplier)", lambda(7)), (watch) => watch.get(() => 7)],
  getT: [
    (watch) => watch.call("getT(FailableSupplier)", lambda(7)),
    (watch) => watch.getT(() => 7),
  ],
  run: [(watch) => watch.call("run(Runnable)", lambda(null)), (watch) => watch.run(() => null)],
  runT: [
    (watch) => watch.call("runT(FailableRunnable)", lambda(null)),
    (watch) => watch.runT(() => null),
  ],
};

const READINGS: Record<string, Step> = {
  ...steps("isStarted isStopped isSuspended getMessage", exact),
  ...steps(
    "getDuration getNanoTime getTime getSplitDuration getSplitNanoTime getSplitTime",
    present,
  ),
  ...steps("getStartInstant getStartTime getStopInstant getStopTime", present),
  ...steps("formatTime formatSplitTime toString toSplitString", shape),
  hours: [(watch) => watch.call("getTime(TimeUnit)", HOURS), (watch) => watch.getTime("hours")],
  splitCount: [
    (watch) => watch.call("getSplits()").call("size()"),
    (watch) => watch.getSplits().length,
  ],
};

const STEPS = { ...CHANGES, ...READINGS };

/** The changes that each state allows, so that most sequences get far. */
const NEXT: Record<string, Record<string, string>> = {
  new: { start: "running", run: "suspended", getT: "suspended" },
  running: {
    split: "running",
    splitWithLabel: "running",
    unsplit: "running",
    suspend: "suspended",
    stop: "stopped",
    get: "suspended",
  },
  suspended: { resume: "running", stop: "stopped", runT: "suspended" },
  stopped: { reset: "new" },
};

export default {
  javaClass: JAVA,
  counterpart: StopWatch,
  recording: "time/testdata/stop_watch.jsonl",
  sampleSize: 60,
  checks: [
    check({
      name: "a sequence of calls",
      generate(random): [string | null, string[]] {
        const origin = random.pick(["create", "createStarted", "message", "", null]);
        let state = origin === "createStarted" ? "running" : "new";
        const names = random.array(0, 6, () => {
          const name = random.pick(Object.keys(random.chance(0.9) ? NEXT[state] : CHANGES));
          state = NEXT[state][name] ?? state;
          return name;
        });
        return [origin, [
          ...names,
          ...random.array(1, 3, () => random.pick(Object.keys(READINGS))),
        ]];
      },
      // Reaches every member, however few calls are generated.
      fixed: [
        ["createStarted", [
          "splitWithLabel",
          ...Object.keys(READINGS),
          "unsplit",
          "get",
          "getT",
          "run",
          "runT",
          "resume",
          "split",
          "suspend",
          "stop",
          "reset",
          "start",
        ]],
        ["create", ["isStopped"]],
        ["createStarted", ["stop", "reset", "start", "getStopInstant"]],
      ],
      java: (origin, names) =>
        withValue(
          origin?.startsWith("create")
            ? JAVA.call(`${origin}()`)
            : JAVA.call("new(String)", origin),
          (watch) => names.map((name) => STEPS[name][0](watch)),
        ),
      ours(origin, names): unknown[] {
        const watch = origin === "create" || origin === "createStarted"
          ? StopWatch[origin]()
          : new StopWatch(origin);
        return names.map((name) => STEPS[name][1](watch));
      },
    }),
  ],
  differences: [{
    input: "`getStopInstant()` after `stop()`, `reset()` and `start()`",
    java: "the stop from before the reset",
    ours: "`null`",
    reason: "documented",
    test: "time/stop_watch_test.ts",
    covers({ args, java, ours }): boolean {
      const names = args[1] as string[];
      const hasStaleStop = (i: number): boolean => {
        const changes = names.slice(0, i).filter((name) => name in CHANGES);
        return names[i] === "getStopInstant" && changes.includes("reset") &&
          changes.at(-1) === "start";
      };
      if (!Array.isArray(java.value)) return false;
      return encode(ours.value) ===
        encode(java.value.map((value, i) => hasStaleStop(i) ? false : value));
    },
  }, {
    input: "`watch.run(() => watch.run(task))`",
    java: "`IllegalStateException`",
    ours: "the watch runs until the last task ends",
    why: "Asynchronous tasks overlap, and each may be timed on the same watch.",
    test: "time/stop_watch_test.ts",
  }, {
    input: "`watch.split(null)`, and a split's `toString()`",
    java: "the label `null`; `Split [0, PT1.5S])`",
    ours: "the split's index, as for `split()`; `0 00:00:01.500`",
    reason: "types",
    test: "time/stop_watch_test.ts",
  }],
} satisfies Suite;
