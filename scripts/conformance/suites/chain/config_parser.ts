import { CatalogFactory, DispatchCommand, execute } from "@commons-ts/lang/extras/chain";
import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";

/** A command's kind, its attributes, and the commands in it. */
type Node = [kind: keyof typeof CLASS_NAMES | "chain", attributes: string, ...children: Node[]];
/** The commands a, b and c, the name of their catalog, and whether the file uses `<define>`. */
type Call = [
  commands: Node[],
  catalog: string | null,
  defines: boolean,
  id: string,
  context: [string, string][],
];

const GENERIC = "org.apache.commons.chain.generic";
const CLASS_NAMES = {
  step: "Chains$Step",
  guard: "Chains$Guard",
  switch: "Chains$Switch",
  lookup: `${GENERIC}.LookupCommand`,
  dispatch: `${GENERIC}.DispatchLookupCommand`,
  copy: `${GENERIC}.CopyCommand`,
  remove: `${GENERIC}.RemoveCommand`,
};
const NAMES = ["a", "b", "c"];

/** `later` are the names that it may look up without a loop. Only a command in a chain has a `name` to spare. */
function node(random: Random, later: string[], catalog: string | null, depth: number): Node {
  const some = (chance: number, name: string, values: unknown[]): string =>
    random.chance(chance) ? ` ${name}="${random.pick(values)}"` : "";
  const step = some(1, "id", [random.int(0, 99)]) + some(0.3, "does", ["stop", "throw"]);
  const method = some(0.6, "method", ["other", "other", "none"]) + some(0.6, "methodKey", ["m"]);
  const lookup = (): string =>
    some(catalog ? 0.95 : 0, "catalogName", [catalog]) +
    some(0.85, "name", [...later, ...later, "none"]) +
    some(0.5, "nameKey", ["n"]) +
    ["optional", "ignoreExecuteResult", "ignorePostprocessResult"].map((name) =>
      some(0.3, name, [true])
    ).join("");
  const chain =
    (): Node => ["chain", "", ...random.array(0, 4, () => node(random, later, catalog, depth + 1))];
  const plain: (() => Node)[] = [
    () => ["step", step],
    () => ["guard", step + some(0.5, "after", ["stop", "throw"])],
  ];
  if (depth === 0) return later.length === 2 ? chain() : random.pick([...plain, chain])();
  return random.pick<() => Node>([
    ...plain,
    ...plain,
    ...depth < 2 ? [chain] : [],
    () => ["lookup", lookup()],
    () => ["dispatch", lookup() + method],
    () => ["switch", method],
    () => [
      "copy",
      some(0.8, "fromKey", [..."xy"]) + some(1, "toKey", [..."xy"]) + some(0.3, "value", ["v"]),
    ],
    () => ["remove", some(1, "fromKey", [..."xy"])],
  ])();
}

function generate(random: Random): Call {
  const catalog = random.pick([null, "k"]);
  const commands = NAMES.map((_, i) => node(random, NAMES.slice(i + 1), catalog, 0));
  const id = random.chance(0.95)
    ? `${catalog ? "k:" : ""}a`
    : random.pick(["a", "k:b", ":a", "k:a:b"]);
  const context: [string, string][] = [["m", "other"], ["n", "none"], ["x", "1"]];
  return [commands, catalog, random.chance(), id, context.filter(() => random.chance(0.8))];
}

function toXml(...[commands, catalog, defines]: Call): string {
  const element = ([kind, attributes, ...children]: Node, name = ""): string =>
    kind === "chain"
      ? `<chain${name}>${children.map((child) => element(child)).join("")}</chain>`
      : `<${defines ? kind : `command className="${CLASS_NAMES[kind]}"`}${name}${attributes}/>`;
  const head = Object.entries(defines ? CLASS_NAMES : {})
    .map(([name, className]) => `<define name="${name}" className="${className}"/>`);
  const body = commands.map((command, i) => element(command, ` name="${NAMES[i]}"`));
  return `<catalog${catalog ? ` name="${catalog}"` : ""}>${[...head, ...body].join("")}</catalog>`;
}

/** The counterpart of `Chains.run`. */
function run(xml: string, id: string, entries: [string, string][]): unknown {
  const log: string[] = [];
  function act(entry: string, action: string): boolean {
    log.push(entry);
    if (action === "throw") throw new EvalError(entry);
    return action === "stop";
  }
  class Step {
    id = "";
    does = "";
    execute = (): boolean => act(this.id, this.does);
    other = (): boolean => act(`other ${this.id}`, this.does);
  }
  class Guard extends Step {
    after = "";
    postprocess = (_: object, error: unknown): boolean =>
      act(`after ${this.id}${error ? " failed" : ""}`, this.after);
  }
  class Switch extends DispatchCommand {
    other = (): boolean => act("switch", "stop");
  }

  const catalogFactory = new CatalogFactory();
  const classes = { Chains$Step: Step, Chains$Guard: Guard, Chains$Switch: Switch };
  new ConfigParser({ classes, catalogFactory }).parse(xml);
  const command = catalogFactory.getCommand(id);
  if (command === null) return null;
  const context = Object.fromEntries(entries);
  let result: unknown;
  try {
    result = execute(command, context);
  } catch (error) {
    if (!(error instanceof EvalError || error instanceof RangeError)) throw error;
    result = error instanceof EvalError ? error.message : "refused";
  }
  return [result, log, Object.entries(context).sort()];
}

function javaRun(xml: string, id: string, entries: [string, string][]): unknown {
  return new JavaClass("Chains").call("run(String,String,Map)", xml, id, entries);
}

const STEP = 'className="Chains$Step"';
/** Files with nowhere to put a command, which Java drops. */
const LOSSY = [
  `<chains><command name="a" ${STEP}/></chains>`,
  `<catalog><command name="b" ${STEP}><command name="a" ${STEP}/></command></catalog>`,
];
const ODD = [
  `<x><catalog><y><command name="a" ${STEP} unknown="1"/></y><command ${STEP}/></catalog></x>`,
  `<x><catalog><chain name="a"/></catalog><catalog><command name="a" ${STEP} id="2"/></catalog></x>`,
  `<catalog xmlns="urn:x"><define name="d" className="Gone"/><chain name="a"/></catalog>`,
  `<catalog><define name="d" ${STEP}/><d name="a" className="Gone"/></catalog>`,
  `<catalog name=""><chain name="a"/></catalog>`,
  `<catalog><command name="a"/></catalog>`,
  `<catalog><command name="a" className="Gone"/></catalog>`,
  `<catalog><chain name="a"></catalog>`,
];

export default {
  javaClass: new JavaClass("org.apache.commons.chain.config.ConfigParser"),
  counterpart: ConfigParser,
  recording: "extras/chain/testdata/config_parser.jsonl",
  sampleSize: 40,
  errors: { SAXException: "DigesterError" },
  checks: [
    check({
      name: "running a catalog",
      generate,
      java: (...call) => javaRun(toXml(...call), call[3], call[4]),
      ours: (...call) => run(toXml(...call), call[3], call[4]),
    }),
    check({
      name: "odd files",
      once: true,
      generate: (): [string] => ["<catalog/>"],
      fixed: [...LOSSY, ...ODD].map((xml): [string] => [xml]),
      java: (xml) => javaRun(xml, "a", []),
      ours: (xml) => run(xml, "a", []),
    }),
  ],
  differences: [{
    input:
      "a command outside a `<catalog>`, inside a command that is no chain, or with no `execute`",
    java: "it is dropped",
    ours: "`DigesterError`",
    why: "Nothing in a file is lost in silence.",
    test: "extras/chain/config/mod_test.ts",
    covers: ({ args, java, ours }) =>
      LOSSY.includes(args[0] as string) && java.value === null && ours.throws === "DigesterError",
  }, {
    input: "`DispatchLookupCommand` with a method that throws",
    java: "`InvocationTargetException`",
    ours: "the method's own error",
    why: "The wrapper comes from Java's reflection.",
    test: "extras/chain/mod_test.ts",
  }, {
    input: "a context that names the method `setLimit`, under `methodKey`",
    java: "calls it if it takes a context",
    ours: "`RangeError`",
    why: "Without types, any setter would take the context, and change the command for all runs.",
    test: "extras/chain/mod_test.ts",
  }],
  omitted: {
    parse: "called through `Chains`; it takes the content",
    ...Object.fromEntries(
      ["getDigester", "getRuleSet", "setRuleSet"].map((
        name,
      ) => [name, "use `extras/digester` for another format"]),
    ),
    getUseContextClassLoader: "the option `classes`",
    setUseContextClassLoader: "the option `classes`",
  },
} satisfies Suite;
