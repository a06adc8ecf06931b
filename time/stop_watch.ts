/**
 * Java's `StopWatch`, on a monotonic clock.
 *
 * @module
 */
import { checkString, checkType } from "../internal/checks.ts";
import { checkOptions } from "../internal/options.ts";
import { STATE, stateful } from "../internal/state.ts";
import { choose } from "./_choice.ts";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE, MILLIS_PER_SECOND } from "./_civil.ts";
import { formatDurationHMS } from "./duration/format.ts";

/** A unit for {@linkcode StopWatch.getTime}. */
export type TimeUnit =
  | "nanoseconds"
  | "microseconds"
  | "milliseconds"
  | "seconds"
  | "minutes"
  | "hours"
  | "days";

/** The clocks of a {@linkcode StopWatch}, to be replaced in tests. */
export interface StopWatchOptions {
  /** Returns milliseconds that never decrease. The default is `performance.now()`. */
  readonly clock?: (() => number) | undefined;
  /** Returns epoch milliseconds, and is read once, at the start. The default is `Date.now()`. */
  readonly wallClock?: (() => number) | undefined;
}

/** A reading taken by {@linkcode StopWatch.split}. */
export interface StopWatchSplit {
  /** Returns the label, which by default is the split's index. */
  getLabel(): string;
  /** Returns the milliseconds, with their fraction, that the watch showed. */
  getDuration(): number;
}

class Split implements StopWatchSplit {
  readonly label: string;
  readonly duration: number;

  constructor(label: string, duration: number) {
    this.label = label;
    this.duration = duration;
    Object.freeze(this);
  }

  getLabel(): string {
    return this.label;
  }

  getDuration(): number {
    return this.duration;
  }

  toString(): string {
    return `${this.label} ${formatDurationHMS(this.duration)}`;
  }
}

type State = "not started" | "running" | "suspended" | "stopped";

interface Watch {
  readonly message: string | null;
  readonly clock: () => number;
  readonly wallClock: () => number;
  state: State;
  /** The time measured before the watch last began to run, and the clock's reading then. */
  banked: number;
  runningSince: number;
  /** The start on both clocks, and the last split, suspension or stop on the monotonic one. */
  startEpochMillis: number;
  startedAt: number;
  stoppedAt: number | null;
  splits: Split[];
  isSplit: boolean;
  /** The calls of `get` that have not finished. */
  tasks: Set<object>;
}

const UNIT_MILLIS: Record<TimeUnit, number> = {
  nanoseconds: 1e-6,
  microseconds: 1e-3,
  milliseconds: 1,
  seconds: MILLIS_PER_SECOND,
  minutes: MILLIS_PER_MINUTE,
  hours: MILLIS_PER_HOUR,
  days: MILLIS_PER_DAY,
};

// All watches share these, so that two alike are equal.
const hostClock = (): number => performance.now();
const hostWallClock = (): number => Date.now();

/** Rounds, because the difference of two clock readings can fall just short of its value. */
function toNanos(millis: number): number {
  return Math.round(millis * 1e6);
}

function inUnit(millis: number, unit: TimeUnit): number {
  return Math.floor(toNanos(millis) / toNanos(choose(UNIT_MILLIS, unit, "time unit")));
}

/**
 * Measures elapsed time, unaffected by changes to the system's date. A watch is started once, may
 * be suspended and resumed, and once stopped has to be reset. A call that does not fit its state
 * throws an `Error` and changes nothing.
 *
 * @example
 * ```ts
 * import { StopWatch } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * let now = 0;
 * const watch = new StopWatch("import", { clock: () => now });
 * watch.start();
 * now += 1500;
 * watch.stop();
 * assertEquals(watch.getTime(), 1500);
 * assertEquals(`${watch}`, "import 00:00:01.500");
 * ```
 */
export class StopWatch {
  /** @ignore */
  declare readonly [STATE]: Watch;
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Creates a watch that is not started. `message` goes before the time in `toString()`. */
  constructor(message?: string | null, options?: StopWatchOptions) {
    if (message != null) checkString(message, "a message");
    const { clock, wallClock } = checkOptions(options, ["clock", "wallClock"]);
    this[STATE] = {
      message: message ?? null,
      clock: checkType(clock ?? hostClock, "a clock", "function"),
      wallClock: checkType(wallClock ?? hostWallClock, "a clock", "function"),
      state: "not started",
      banked: 0,
      runningSince: 0,
      startEpochMillis: 0,
      startedAt: 0,
      stoppedAt: null,
      splits: [],
      isSplit: false,
      tasks: new Set(),
    };
  }

  /** Returns a watch that is not started. */
  static create(options?: StopWatchOptions): StopWatch {
    return new StopWatch(null, options);
  }

  /** Returns a running watch. */
  static createStarted(options?: StopWatchOptions): StopWatch {
    const watch = new StopWatch(null, options);
    watch.start();
    return watch;
  }

  /**
   * Starts a watch that is new or was reset.
   *
   * @throws {Error} If it was started before.
   */
  start(): void {
    const watch = this[STATE];
    expect(watch, "start", "not started");
    watch.startEpochMillis = watch.wallClock();
    watch.startedAt = watch.runningSince = watch.clock();
    watch.state = "running";
  }

  /**
   * Stops a running or suspended watch for good. Its times stay readable.
   *
   * @throws {Error} If it is neither.
   */
  stop(): void {
    const watch = this[STATE];
    expect(watch, "stop", "running", "suspended");
    if (watch.state === "running") this.suspend();
    watch.state = "stopped";
  }

  /**
   * Pauses a running watch. The time until `resume()` is not counted.
   *
   * @throws {Error} If it is not running.
   */
  suspend(): void {
    const watch = this[STATE];
    expect(watch, "suspend", "running");
    watch.banked = mark(watch);
    watch.state = "suspended";
  }

  /**
   * Lets a suspended watch run on.
   *
   * @throws {Error} If it is not suspended.
   */
  resume(): void {
    const watch = this[STATE];
    expect(watch, "resume", "suspended");
    watch.runningSince = watch.clock();
    watch.state = "running";
  }

  /** Forgets all times and splits, in any state, so that the watch can start again. */
  reset(): void {
    const watch = this[STATE];
    watch.state = "not started";
    watch.banked =
      watch.runningSince =
      watch.startEpochMillis =
      watch.startedAt =
        0;
    watch.stoppedAt = null;
    watch.splits = [];
    watch.isSplit = false;
    watch.tasks.clear();
  }

  /**
   * Records the time of a running watch, which runs on. An absent label is the split's index.
   *
   * @throws {Error} If it is not running.
   */
  split(label?: string | null): void {
    const watch = this[STATE];
    if (label != null) checkString(label, "a label");
    expect(watch, "split", "running");
    watch.splits.push(new Split(label ?? String(watch.splits.length), mark(watch)));
    watch.isSplit = true;
  }

  /**
   * Removes the last split. Until the next `split()`, there is no split to read or to remove.
   *
   * @throws {Error} If there is no split.
   */
  unsplit(): void {
    const watch = this[STATE];
    lastSplit(watch, "unsplit");
    watch.splits.pop();
    watch.isSplit = false;
  }

  /**
   * Starts or resumes the watch, calls `task`, and suspends the watch, also when `task` throws.
   * If `task` returns a `Promise`, the watch runs until that settles. With tasks that overlap, it
   * runs until the last one ends. Returns what `task` returns.
   *
   * @throws {Error} If the watch is stopped.
   */
  get<T>(task: () => T): T {
    const watch = this[STATE];
    checkType(task, "a task", "function");
    if (watch.state === "suspended") this.resume();
    else if (watch.state !== "running") this.start();
    const ticket = {};
    watch.tasks.add(ticket);
    const finish = (): void => {
      // After a reset the ticket is gone, so an old task cannot suspend a new measurement.
      const isLast = watch.tasks.delete(ticket) && watch.tasks.size === 0;
      if (isLast && watch.state === "running") this.suspend();
    };
    let result: T;
    try {
      result = task();
    } catch (error) {
      finish();
      throw error;
    }
    if (result instanceof Promise) return result.finally(finish) as T;
    finish();
    return result;
  }

  /** The same as `get`. Java needs a second name for checked exceptions. */
  getT<T>(task: () => T): T {
    return this.get(task);
  }

  /** The same as `get`, so the promise of an asynchronous `task` can be awaited. */
  run<T>(task: () => T): T {
    return this.get(task);
  }

  /** The same as `run`. Java needs a second name for checked exceptions. */
  runT<T>(task: () => T): T {
    return this.get(task);
  }

  /** Returns whether the watch is running or suspended. */
  isStarted(): boolean {
    const watch = this[STATE];
    return watch.state === "running" || watch.state === "suspended";
  }

  /** Returns whether the watch is stopped or was never started. */
  isStopped(): boolean {
    return !this.isStarted();
  }

  /** Returns whether the watch is suspended. */
  isSuspended(): boolean {
    return this[STATE].state === "suspended";
  }

  /** Returns the message given to the constructor, or `null`. */
  getMessage(): string | null {
    return this[STATE].message;
  }

  /** Returns the measured milliseconds with their fraction, which are 0 before the start. */
  getDuration(): number {
    const watch = this[STATE];
    return watch.state === "running" ? durationAt(watch, watch.clock()) : watch.banked;
  }

  /**
   * Returns the measured time in whole units, rounded down.
   *
   * @throws {RangeError} If the unit is unknown.
   */
  getTime(unit: TimeUnit = "milliseconds"): number {
    return inUnit(this.getDuration(), unit);
  }

  /** Returns the measured nanoseconds, as fine as the clock gives them. */
  getNanoTime(): number {
    return this.getTime("nanoseconds");
  }

  /**
   * Returns the milliseconds, with their fraction, at the last split.
   *
   * @throws {Error} If there is no split.
   */
  getSplitDuration(): number {
    return lastSplit(this[STATE], "read the split of").duration;
  }

  /**
   * Returns the whole milliseconds at the last split.
   *
   * @throws {Error} If there is no split.
   */
  getSplitTime(): number {
    return inUnit(this.getSplitDuration(), "milliseconds");
  }

  /**
   * Returns the nanoseconds at the last split.
   *
   * @throws {Error} If there is no split.
   */
  getSplitNanoTime(): number {
    return inUnit(this.getSplitDuration(), "nanoseconds");
  }

  /** Returns a new array of the splits, oldest first. */
  getSplits(): StopWatchSplit[] {
    return [...this[STATE].splits];
  }

  /**
   * Returns the epoch milliseconds of the start.
   *
   * @throws {Error} If the watch is not started.
   */
  getStartTime(): number {
    expect(this[STATE], "read the times of", "running", "suspended", "stopped");
    return this[STATE].startEpochMillis;
  }

  /**
   * Returns the date of the start.
   *
   * @throws {Error} If the watch is not started.
   */
  getStartInstant(): Date {
    return new Date(this.getStartTime());
  }

  /** Returns `getStopInstant()` in epoch milliseconds, with 0 for `null`. */
  getStopTime(): number {
    return this.getStopInstant()?.getTime() ?? 0;
  }

  /**
   * Returns the date of the last split, suspension or stop, or `null` before the first of those.
   *
   * @throws {Error} If the watch is not started.
   */
  getStopInstant(): Date | null {
    const watch = this[STATE];
    const start = this.getStartTime();
    if (watch.stoppedAt === null) return null;
    return new Date(start + inUnit(watch.stoppedAt - watch.startedAt, "milliseconds"));
  }

  /** Returns the measured time as `HH:mm:ss.SSS`. */
  formatTime(): string {
    return formatDurationHMS(this.getTime());
  }

  /**
   * Returns the time at the last split as `HH:mm:ss.SSS`.
   *
   * @throws {Error} If there is no split.
   */
  formatSplitTime(): string {
    return formatDurationHMS(this.getSplitTime());
  }

  /** Returns the message, if any, and `formatTime()`. */
  toString(): string {
    return withMessage(this[STATE], this.formatTime());
  }

  /**
   * Returns the message, if any, and `formatSplitTime()`.
   *
   * @throws {Error} If there is no split.
   */
  toSplitString(): string {
    return withMessage(this[STATE], this.formatSplitTime());
  }
}

/** Puts the message, if any, before a time. */
function withMessage(watch: Watch, time: string): string {
  return watch.message ? `${watch.message} ${time}` : time;
}

/** Notes the present moment as the stop instant, and returns the time measured up to it. */
function mark(watch: Watch): number {
  watch.stoppedAt = watch.clock();
  return durationAt(watch, watch.stoppedAt);
}

/** Returns the time that a running watch has measured at a reading of its clock. */
function durationAt(watch: Watch, reading: number): number {
  return toNanos(watch.banked + (reading - watch.runningSince)) / 1e6;
}

/** Returns the last split, which `action` needs. */
function lastSplit(watch: Watch, action: string): Split {
  if (!watch.isSplit) throw new Error(`Cannot ${action} the stopwatch: call split() first`);
  return watch.splits[watch.splits.length - 1];
}

/** Throws unless the watch is in one of the `states` that allow `action`. */
function expect(watch: Watch, action: string, ...states: State[]): void {
  if (states.includes(watch.state)) return;
  const hint = watch.state === "stopped" ? ", so call reset() first" : "";
  throw new Error(`Cannot ${action} the stopwatch: it is ${watch.state}${hint}`);
}
