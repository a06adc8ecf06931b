/**
 * Checks of the standard rules and the stacks, as programs of calls on a digester.
 *
 * @module
 */
import type { Digester } from "@commons-ts/lang/extras/digester";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda } from "../../expression.ts";
import { type Check, check } from "../../suite.ts";
import {
  DIGESTER,
  factory,
  Item,
  javaParse,
  javaTrace,
  ourDigester,
  Special,
  trace,
  withDigester,
} from "./_fixtures.ts";

/** A Java signature and its arguments. */
type Step = [signature: string, ...args: unknown[]];

const ITEM = "DigesterFixtures$Item";
const SPECIAL = "DigesterFixtures$Special";
const PATTERNS = ["r", "r/a", "r/a", "*/a", "*/a", "r/a/a", "*/b"];
const VALUES: Record<string, string[]> = {
  name: ["x", " y ", ""],
  count: ["7", " -3 ", "+08", ""],
  active: ["true", "No", "ON", "0", "y", ""],
  other: ["z"],
};

function element(random: Random, name: string, depth: number): string {
  // Java sets properties in the order of a hash table, so no two attributes set the same one.
  const keys = [random.pick(["name", "other"]), "count", "active"].filter(() => random.chance(0.4));
  const attributes = keys.map((key) => ` ${key}="${random.pick(VALUES[key])}"`).join("") +
    (random.chance(0.2) ? ` class="${SPECIAL}"` : "") +
    (random.chance(0.3) ? ' key="name"' : "");
  const content = random.array(depth ? 0 : 1, depth < 2 ? 3 : 0, () => {
    if (random.chance(depth ? 0.3 : 0.8)) return element(random, random.pick("aaab"), depth + 1);
    const key = random.pick(["name", "name", "count", "active", "other"]);
    return random.chance(0.2) ? " t " : `<${key}>${random.pick(VALUES[key])}</${key}>`;
  });
  return `<${name}${attributes}>${content.join("")}</${name}>`;
}

function param(random: Random, pattern: string, index: number): Step {
  return random.pick<Step>([
    ["addCallParam(String,int)", random.pick([pattern, `${pattern}/name`]), index],
    ["addCallParam(String,int,String)", pattern, index, "name"],
    ["addCallParam(String,int,boolean)", pattern, index, true],
    ["addCallParam(String,int,int)", pattern, index, 0],
    ["addCallParamPath(String,int)", pattern, index],
    ["addObjectParam(String,int,Object)", pattern, index, "fixed"],
  ]);
}

function call(pattern: string, method: string, params: Step[]): Step[] {
  const types = params.map(([signature]) => /,int,(int|boolean)/.test(signature) ? ITEM : "String");
  return [
    ["addCallMethod(String,String,int,Class[])", pattern, method, params.length, types],
    ...params,
  ];
}

function rules(random: Random): Step[] {
  const pattern = random.pick(PATTERNS);
  const create = random.pick<Step>([
    ["addObjectCreate(String,Class)", pattern, ITEM],
    ["addObjectCreate(String,String,String)", pattern, ITEM, "class"],
    ["addFactoryCreate(String,ObjectCreationFactory,boolean)", pattern, random.chance(0.8)],
    random.pick<Step>([["addFactoryCreate(String,ObjectCreationFactory)", pattern], [
      "addObjectCreate(String,String,Class)",
      pattern,
      "absent",
      ITEM,
    ]]),
  ]);
  return random.pick<Step[]>([
    [create, ["addSetNext(String,String)", pattern, "add"]],
    [create, ["addSetNext(String,String)", pattern, "add"], ["addSetProperties(String)", pattern]],
    [create, ["addSetRoot(String,String)", pattern, "add"], [
      "addSetTop(String,String)",
      pattern,
      "add",
    ]],
    [["addSetProperties(String)", pattern]],
    [["addSetProperties(String,String,String)", pattern, "other", "name"]],
    [["addSetProperties(String,String[],String[])", pattern, ["other", "count"], ["name"]]],
    [["addSetNestedProperties(String)", pattern]],
    [["addSetNestedProperties(String,String,String)", pattern, "other", "name"]],
    [["addSetNestedProperties(String,String[],String[])", pattern, ["other", "a", "b"], ["name"]]],
    [["addBeanPropertySetter(String)", `*/${random.pick(Object.keys(VALUES))}`]],
    [["addBeanPropertySetter(String,String)", pattern, "name"]],
    [["addSetProperty(String,String,String)", pattern, "key", "other"]],
    [["addCallMethod(String,String)", pattern, "touch"]],
    [["addCallMethod(String,String,int)", pattern, random.pick(["add", "add", "absent"]), 0]],
    [["addCallMethod(String,String,int,Class[])", "*/count", "setCount", 0, ["int"]]],
    [create, ...call(pattern, "add", [["addCallParam(String,int,int)", pattern, 0, 1]])],
    call(pattern, "add", [param(random, pattern, 0)]),
    call(pattern, "pair", [param(random, pattern, 0), param(random, pattern, 1)]),
    [
      ["addCallMethod(String,String,int,Class[])", pattern, "typed", 2, ["int", "boolean"]],
      ["addCallParam(String,int,String)", pattern, 0, "count"],
      ["addCallParam(String,int)", `${pattern}/active`, 1],
    ],
    [["addRuleSet(RuleSet)", pattern]],
  ]);
}

function javaStep([signature, ...args]: Step): unknown {
  if (signature.startsWith("addFactoryCreate")) {
    args.splice(1, 0, new JavaClass("DigesterFixtures$Factory").call("new()"));
  } else if (signature.startsWith("addRuleSet")) {
    const rule = javaTrace("", lambda(DIGESTER.call("getCount()")));
    args = [
      new JavaClass("DigesterFixtures$Traces").call("new(String,String,Rule)", null, args[0], rule),
    ];
  }
  return DIGESTER.call(signature, ...args);
}

function ourStep(digester: Digester, [signature, ...args]: Step, log: unknown[] = []): unknown {
  const name = signature.slice(0, signature.indexOf("(")) as keyof Digester & string;
  const pattern = args[0] as string;
  if (name === "addObjectCreate") {
    const attributeName = args.includes("class") ? "class" : "absent";
    const options = { attributeName, classes: { [SPECIAL]: Special } };
    return digester.addObjectCreate(pattern, Item, args.length > 2 ? options : undefined);
  }
  if (name === "addFactoryCreate") args.splice(1, 0, factory);
  if (name === "addRuleSet") {
    const rule = trace(log, "", () => digester.getCount());
    return digester.addRuleSet({ addRuleInstances: (it) => it.addRule(pattern, rule) });
  }
  if (signature.endsWith("Class[])")) {
    const types: Record<string, unknown> = { int: Number, boolean: Boolean };
    args[3] = (args[3] as string[]).map((type) => types[type] ?? String);
  }
  if (name === "pushParams") args = args[0] as unknown[];
  const result = Reflect.apply(digester[name], digester, args);
  return result === digester ? null : result ?? null;
}

function stackStep(random: Random): Step {
  const [value, depth] = [random.pick("xyz"), random.int(0, 2)];
  return random.pick<Step>([
    ["push(Object)", value],
    ["push(Object)", value],
    ["push(String,Object)", "s", value],
    ["pushParams(Object[])", [value, null]],
    ["pop()"],
    ["peek()"],
    ["peek(int)", depth],
    random.pick<Step>([["pop(String)", "s"], ["peek(String)", "s"], [
      "peek(String,int)",
      "s",
      depth,
    ]]),
    ["isEmpty(String)", "s"],
    ["getCount()"],
    ["getRoot()"],
    ["popParams()"],
    ["peekParams()"],
    ["peekParams(int)", depth],
    random.pick<Step>([["clear()"], ["resetRoot()"], ["getRuleNamespaceURI()"], [
      "getSubstitutor()",
    ]]),
  ]);
}

export const RULE_CHECKS: Check[] = [
  check<[Step[], string]>({
    name: "standard rules",
    fixed: [
      [[
        ["addCallMethod(String,String)", "r", "touch"],
        ...call("r", "pair", [["addCallParam(String,int,boolean)", "r/a", 0, true], [
          "addObjectParam(String,int,Object)",
          "r",
          1,
          "fixed",
        ]]),
      ], "<r><a/></r>"],
      [[["addSetProperties(String)", "r"]], '<r count="many"/>'],
      [[["addSetProperties(String)", "r"]], '<r active="maybe"/>'],
      [[["addObjectCreate(String,String,Class)", "r", "class", ITEM], [
        "addSetNext(String,String)",
        "r",
        "add",
      ]], `<r class="${SPECIAL}"/>`],
    ],
    generate: (
      random,
    ): [Step[], string] => [random.array(1, 3, rules).flat(), element(random, "r", 0)],
    java: (steps, xml) =>
      withDigester([], [
        DIGESTER.call("push(Object)", new JavaClass(ITEM).call("new()")),
        steps.map(javaStep),
      ], javaParse(xml)),
    ours(steps, xml): unknown {
      const log: unknown[] = [];
      const digester = ourDigester([]).push(new Item());
      for (const step of steps) ourStep(digester, step, log);
      return [digester.parse(xml), log];
    },
  }),
  check({
    name: "stacks",
    fixed: [[[["push(Object)", "x"], ["clear()"], ["getCount()"], ["getRoot()"]]]],
    generate: (random): [Step[]] => [random.array(1, 12, stackStep)],
    java: (steps) => withDigester([], [], steps.map(javaStep)).call("getFirst()"),
    ours(steps): unknown {
      const digester = ourDigester([]);
      return steps.map((step) => ourStep(digester, step));
    },
  }),
];
