/**
 * Puts fresh calls to the live Java libraries and reports agreement per class.
 *
 * Usage: `deno task conformance [--calls N] [--seed N] [--only CHECK] [--record] [SUITE...]`
 *
 * @module
 */
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { importDefaults, ROOT } from "../common/project.ts";
import { Random } from "../testing/random.ts";
import { encode } from "./codec.ts";
import { type Call, describe, expectedError, judge } from "./judge.ts";
import { askJava } from "./jvm.ts";
import type { Mismatch, Outcome, Suite } from "./suite.ts";

const RECORDING_SEED = 1;
const FAILURES_SHOWN_PER_CHECK = 3;

const { values: options, positionals: filters } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    calls: { type: "string", default: "1000" },
    seed: { type: "string", default: String(Date.now() % 1e9) },
    only: { type: "string" },
    record: { type: "boolean", default: false },
  },
});
if (options.record && options.only) throw new Error("Cannot record part of a suite: drop --only");
const seed = options.record ? RECORDING_SEED : Number(options.seed);

/** Generates the suite's calls and has Java answer them. */
async function ask(suite: Suite): Promise<{ calls: Call[]; unchecked: string[] }> {
  const count = options.record ? suite.sampleSize ?? 10 : Number(options.calls);
  const questions = suite.checks.filter(({ name }) => name.includes(options.only ?? ""))
    .flatMap((check) => {
      const random = new Random(seed, check.name);
      const fresh = Array.from({ length: check.once ? 1 : count }, () => check.generate(random));
      return [...check.fixed ?? [], ...fresh].map((args) => ({ check, args }));
    });
  const [members, ...answers] = await askJava([
    suite.javaClass.members(),
    ...questions.map(({ check, args }) => check.java(...args)),
  ]);
  const calls = answers.map(({ value, throws, errorOffset }, i): Call => {
    const java: Outcome = throws
      ? { throws: expectedError(suite, throws), exception: throws[0] }
      : { value };
    if (errorOffset !== undefined) java.errorOffset = errorOffset;
    return [questions[i].check.name, questions[i].args, java];
  });
  const called = new Set(answers.flatMap((answer) => answer.called ?? []));
  const unchecked = (members.value as string[]).filter((member) =>
    !isOmitted(suite, member) &&
    !(called.has(`${suite.javaClass.name}#${member}`) && hasCounterpart(suite, member))
  );
  return { calls, unchecked };
}

function isOmitted({ omitted = {} }: Suite, member: string): boolean {
  return Object.hasOwn(omitted, member) || Object.hasOwn(omitted, member.split("(")[0]);
}

function hasCounterpart({ counterpart }: Suite, member: string): boolean {
  const name = member.split("(")[0];
  return typeof counterpart === "function"
    ? name in counterpart || name in counterpart.prototype
    : name in counterpart;
}

function printFailures(failures: Mismatch[]): void {
  for (const [name, group] of Map.groupBy(failures, ({ check }) => check)) {
    console.log(`  FAILED ${name}: ${group.length} calls, the shortest being`);
    const lines = group.map(describe).sort((a, b) => a.length - b.length);
    for (const line of lines.slice(0, FAILURES_SHOWN_PER_CHECK)) console.log(`    ${line}`);
  }
}

const total = { calls: 0, listed: 0, failed: 0, gaps: 0 };
console.log(`Seed ${seed}`);
for (const suite of await importDefaults<Suite>("scripts/conformance/suites", filters)) {
  const { calls, unchecked } = await ask(suite);
  const { differences, failures } = judge(suite, calls);
  const listed = [...differences.values()].reduce((sum, count) => sum + count, 0);
  const agreed = calls.length - listed - failures.length;
  console.log(
    `${suite.javaClass.name.split(".").at(-1)}: ${agreed} of ${calls.length} calls agree, ` +
      `${listed} listed differences, ${failures.length} failures`,
  );
  for (const [{ input }, count] of differences) console.log(`  listed, ${count} calls: ${input}`);
  printFailures(failures);
  const omitted = Object.keys(suite.omitted ?? {});
  if (omitted.length > 0) console.log(`  left out on purpose: ${omitted.join(" ")}`);
  for (const member of options.only ? [] : unchecked) {
    console.log(`  ${hasCounterpart(suite, member) ? "NEVER CALLED" : "NO COUNTERPART"} ${member}`);
    total.gaps++;
  }
  total.calls += calls.length;
  total.listed += listed;
  total.failed += failures.length;
  if (options.record) {
    const path = join(ROOT, suite.recording);
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeTextFile(path, [...new Set(calls.map(encode))].join("\n") + "\n");
  }
}
console.log(
  `Total: ${total.calls} calls, ${total.listed} listed differences, ${total.failed} failures, ` +
    `${total.gaps} members unaccounted for`,
);
if (total.failed + total.gaps > 0) Deno.exit(1);
