/**
 * Random sets of options and arguments, and the same definitions on both sides.
 *
 * @module
 */
import { Option, OptionGroup, Options } from "@commons-ts/lang/extras/cli";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";

/** Returns a class of Commons CLI. */
export function cliClass(name: string): JavaClass {
  return new JavaClass(`org.apache.commons.cli.${name}`);
}

/** A call of a method of the builder. */
export type Step = [method: keyof typeof SIGNATURES, argument: string | number | boolean];
export type Definition = [opt: string | null, ...steps: Step[]];
/** The options, how many of the last ones form a group, and whether that is required. */
export type Definitions = [options: Definition[], grouped: number, required: boolean];

const SIGNATURES = {
  longOpt: "longOpt(String)",
  desc: "desc(String)",
  argName: "argName(String)",
  hasArg: "hasArg(boolean)",
  numberOfArgs: "numberOfArgs(int)",
  optionalArg: "optionalArg(boolean)",
  required: "required(boolean)",
  valueSeparator: "valueSeparator(char)",
};

const SHORT_NAMES = [..."abfDX1?", "ab", "fo"];
const LONG_NAMES = ["foo", "foobar", "fox", "all", "Xmx", "dry-run", "ab", "b"];
const VALUES = ["x", "y", "k=v", "a,b,c", "-1", "-1.5e3", '"q"', '"a"b"', "", "-", "=", "true"];

export function definition(random: Random): Definition {
  const opt = random.chance(0.8) ? random.pick(SHORT_NAMES) : null;
  const steps: Step[] = [];
  if (opt === null || random.chance(0.6)) steps.push(["longOpt", random.pick(LONG_NAMES)]);
  if (random.chance(0.4)) steps.push(["hasArg", random.chance(0.9)]);
  if (random.chance(0.3)) steps.push(["numberOfArgs", random.pick([0, 2, 2, 3, -2, -2])]);
  if (random.chance(0.15)) steps.push(["optionalArg", random.chance(0.9)]);
  if (random.chance(0.25)) steps.push(["valueSeparator", random.pick("==,")]);
  if (random.chance(0.06)) steps.push(["required", true]);
  return [opt, ...steps];
}

export function definitions(random: Random, make = definition): Definitions {
  const options = random.array(1, 5, make);
  return [options, random.chance(0.25) ? random.int(1, 3) : 0, random.chance(0.3)];
}

/** Returns the names that `options` have. */
export function namesOf([options]: Definitions): string[] {
  return options.flatMap((
    [opt, first],
  ) => [opt ?? [], first?.[0] === "longOpt" ? `${first[1]}` : []])
    .flat();
}

export function commandLine(random: Random, options: Definitions): string[] {
  const name = (): string =>
    random.pick(random.chance(0.9) ? namesOf(options) : [...SHORT_NAMES, ...LONG_NAMES]);
  const value = (): string => random.pick(VALUES);
  const hyphens = (): string => random.pick(["-", "-", "-", "--", "--", "--", "---"]);
  const usual = (known = name()): string => (known.length > 2 ? "--" : "-") + known;
  const forms = [
    ...[usual, usual, usual, usual, value, value, value, value],
    () => `${usual()}=${value()}`,
    () => hyphens() + name(),
    () => hyphens() + name().slice(0, random.int(0, 3)),
    () => `${hyphens()}${name().slice(0, random.int(0, 6))}=${value()}`,
    () => `-${name()}${value()}`,
    () => `-${name()}${value()}=${value()}`,
    () => `-${name()}${name()}${random.pick(["", name(), value()])}`,
  ];
  return random.array(0, 5, () => random.pick(forms)());
}

export function ourOption([opt, ...steps]: Definition): Option {
  const builder = Option.builder(opt);
  for (const [method, argument] of steps) Reflect.apply(builder[method], builder, [argument]);
  return builder.get();
}

export function javaOption([opt, ...steps]: Definition): Expression {
  return steps.reduce(
    (builder, [method, argument]) => builder.call(SIGNATURES[method], argument),
    cliClass("Option").call("builder(String)", opt),
  ).call("get()");
}

export function ourOptions([all, grouped, required]: Definitions): Options {
  const options = new Options();
  for (const one of all.slice(0, -grouped || undefined)) options.addOption(ourOption(one));
  if (grouped === 0) return options;
  const group = new OptionGroup();
  for (const one of all.slice(-grouped)) group.addOption(ourOption(one));
  group.setRequired(required);
  return options.addOptionGroup(group);
}

export function javaOptions([all, grouped, required]: Definitions): Expression {
  const addAll = (name: string, members: Definition[]): Expression =>
    members.reduce(
      (holder, one) => holder.call("addOption(Option)", javaOption(one)),
      cliClass(name).call("new()"),
    );
  const options = addAll("Options", all.slice(0, -grouped || undefined));
  if (grouped === 0) return options;
  return withValue(addAll("OptionGroup", all.slice(-grouped)), (group) => [
    group.call("setRequired(boolean)", required),
    options.call("addOptionGroup(OptionGroup)", group),
  ]).call("getLast()");
}
