import { assert, assertEquals, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import {
  AlreadySelectedError,
  AmbiguousOptionError,
  DefaultParser,
  HelpFormatter,
  MissingArgumentError,
  MissingOptionError,
  Option,
  OptionGroup,
  Options,
  ParseError,
  UnrecognizedOptionError,
} from "./mod.ts";

const options = new Options()
  .addOption("a", "All")
  .addOption("v", "verbose", false, "Say more")
  .addOption(null, "version", false, "Print the version")
  .addOption("f", "file", true, "The input")
  .addOption(Option.builder("n").longOpt("count").hasArg().converter(Number).build())
  .addOption(Option.builder("D").numberOfArgs(2).valueSeparator().get());

const parse = (...args) => new DefaultParser().parse(options, args);

Deno.test("every form of option is read", () => {
  const line = parse(
    "-avv",
    "--file=x",
    "-fy",
    "--fi",
    "z",
    "-n",
    "-5",
    "-Dk=a=b",
    "p",
    "--",
    "-a",
  );
  assertEquals(line.getOptionCount("verbose"), 2);
  assertEquals(line.getOptionValues("f"), ["x", "y", "z"]);
  assertEquals(line.getParsedOptionValue("count"), -5);
  assertEquals(line.getOptionProperties("-D"), new Map([["k", "a=b"]]));
  assertEquals(line.getOptionProperties(null), new Map());
  assertEquals(line.getArgs(), ["p", "-a"]);
  const [a, , , file] = line;
  assertEquals([a.getValue(), a.getValues()], [null, null]);
  assertEquals([file.getValue(), file.getValues(), file.getDescription()], [
    "x",
    ["x"],
    "The input",
  ]);
});

Deno.test("a value may follow a cluster, start with a hyphen, or be in quotes", () => {
  assertEquals(parse("-af", "x", "-f", "-zzz").getOptionValues("f"), ["x", "-zzz"]);
  const parser = new DefaultParser({ stripLeadingAndTrailingQuotes: true });
  assertEquals(parser.parse(options, ['--file="x"']).getOptionValue("f"), "x");
  assertEquals(parse("-D", "=x").getOptionValues("D"), ["", "x"]);
});

Deno.test("an attached value follows the longest name that fits", () => {
  const jvm = new Options().addOption(null, "Xmx", true, null).addOption(null, "Xm", true, null);
  assertEquals(new DefaultParser().parse(jvm, ["-Xmx512m"]).getOptionValue("Xmx"), "512m");
});

Deno.test("an unknown option suggests the nearest, and nothing far", () => {
  const suggestion = (argument) =>
    assertThrows(() => parse("x", argument), UnrecognizedOptionError).getSuggestion();
  assertEquals(
    ["--fiel", "--verbos3", "--FILE=x", "-A", "--d", "--a", "-z", "--zz", "--output"].map(
      suggestion,
    ),
    ["--file", "--verbose", "--file", "-a", "-D", "-a", null, null, null],
  );
  // Three edits are near only from nine letters on.
  assertEquals(["--verbosxyz", "--verboxyz"].map(suggestion), ["--verbose", null]);
});

Deno.test("each error names the cause and the argument's index", () => {
  const cases = [
    [["x", "--fiel"], UnrecognizedOptionError, 'Cannot use "--fiel": did you mean --file?', 1],
    [["-z"], UnrecognizedOptionError, 'Cannot use "-z": no such option', 0],
    [["--zz=1"], UnrecognizedOptionError, 'Cannot use "--zz=1": no such option', 0],
    [["--verbose=1"], UnrecognizedOptionError, '"--verbose=1": --verbose takes no value', 0],
    [["--ver"], AmbiguousOptionError, "did you mean --verbose or --version?", 0],
    [["-a", "-f", "-v"], MissingArgumentError, "Cannot use --file: expected a value after it", 1],
    [["-D"], MissingArgumentError, "Cannot use -D: expected 2 values after it", 0],
  ];
  for (const [args, type, message, offset] of cases) {
    const error = assertThrows(() => parse(...args), type, message);
    assert(error instanceof ParseError);
    assertEquals([error.name, error.errorOffset], [type.name, offset]);
  }
});

Deno.test("a required group takes exactly one option, parse after parse", () => {
  const json = new Option("json", "JSON");
  const group = new OptionGroup().addOption(json).addOption(new Option("csv", null));
  group.setRequired(true);
  const formats = new Options().addRequiredOption("o", null, true, null).addOptionGroup(group);
  const parse = (...args) => new DefaultParser().parse(formats, args);
  assertThrows(parse, MissingOptionError, "Cannot continue without -o and one of -json or -csv");
  assertThrows(() => parse("-json", "-csv"), AlreadySelectedError, "-csv together with -json");
  assert(parse("-csv", "-ox").hasOption(group));
  assertThrows(() => group.setSelected(json), AlreadySelectedError);
});

Deno.test("one required option does not stand in for another", () => {
  const both = new Options().addRequiredOption("a", null, false, null).addRequiredOption(
    "b",
    null,
    false,
    null,
  );
  assertThrows(() => new DefaultParser().parse(both, ["-a"]), MissingOptionError, "without -b");
});

Deno.test("a value that the converter refuses is a ParseError with its cause", () => {
  const error = assertThrows(() => parse("-a", "-nx").getParsedOptionValue("n", 1), ParseError);
  assertEquals(error.message, 'Cannot use "x" for --count: expected a number');
  assertEquals(error.errorOffset, 1);
  assertEquals(parse("-n0").getParsedOptionValue("n"), 0);
  for (const blank of ["", " "]) {
    assertThrows(() => parse("-n", blank).getParsedOptionValue("n"), ParseError, "a number");
  }
  const size = new Option({ longOpt: "size", args: 1, converter: BigInt });
  const line = new DefaultParser().parse(new Options().addOption(size), ["--size=1", "--size=y"]);
  assertEquals(line.getParsedOptionValue(size), 1n);
  assert(assertThrows(() => line.getParsedOptionValues(size)).cause instanceof SyntaxError);
});

Deno.test("defaults come from a record or a map, and the arguments win", () => {
  const parser = new DefaultParser(false);
  const line = parser.parse(options, ["-fx", "run", "-z"], { file: "y", n: "2", a: "yes" }, true);
  assertEquals([...line].map((one) => one.getValue() ?? one.getKey()), ["x", "2", "a"]);
  assertEquals(line.getArgs(), ["run", "-z"]);
  assertEquals(parser.parse(options, ["-z", "-a"], "ignore").getArgs(), []);
  assertThrows(() => parser.parse(options, null, { fiel: "y" }), ParseError, "--file?");
});

Deno.test("asking for a deprecated option that was given warns", () => {
  const old = Option.builder().option("o").desc("Old").since("1.0")
    .deprecated({ since: "2.0", forRemoval: true, description: "use -n" }).get();
  const all = new Options().addOption(old);
  using warn = stub(console, "warn");
  new DefaultParser().parse(all, []).hasOption("o");
  new DefaultParser().parse(all, ["-o"]).hasOption("o");
  assertEquals(warn.calls.map(({ args }) => args[0]), [
    "-o is deprecated for removal since 2.0: use -n",
  ]);
  const help = (showDeprecated) => new HelpFormatter({ showDeprecated }).renderOptions(all);
  assertEquals(
    [false, true, (option) => `Since ${option.getSince()}`].map(help),
    [" -o   Old", " -o   [Deprecated] Old", " -o   Since 1.0"],
  );
});

Deno.test("help goes to the console", () => {
  using log = stub(console, "log");
  const formatter = new HelpFormatter();
  formatter.setWidth(22);
  formatter.printHelp("app", new Options().addOption("a", "List all that there is"));
  formatter.printUsage("app <file>");
  assertEquals(formatter.getWidth(), 22);
  assertEquals(log.calls.map(({ args }) => args[0]), [
    "usage: app\n -a   List all that\n      there is",
    "usage: app <file>",
  ]);
});

Deno.test("text breaks at a tab, and an indent as wide as the line shrinks to one", () => {
  const formatter = new HelpFormatter({ width: 4 });
  for (
    const [text, indent, expected] of [
      ["\tab", 0, "\nab"],
      ["a bc\td", 0, "a bc\nd"],
      [" abcdef", 0, " abc\ndef"],
      ["abcd e", 3, "abcd\n   e"],
      ["abcd ef", 4, "abcd\n ef"],
    ]
  ) assertEquals(formatter.renderWrappedText(text, indent), expected);
});

Deno.test("mistakes in the program are no ParseError", () => {
  const parser = new DefaultParser();
  assertThrows(() => new Option("-a", "All"), RangeError, "without the hyphen");
  assertThrows(() => Option.builder().get(), RangeError, "without a name");
  assertThrows(() => new Option("a", "all", "All"), TypeError, "as hasArg");
  assertThrows(() => new Option({ longopt: "all" }), TypeError, 'did you mean "longOpt"');
  assertThrows(() => new Options().addOption("a"), TypeError, "an Option");
  assertThrows(() => parser.parse(options, "-a"), TypeError, "an array");
  assertThrows(() => parser.parse(options, [1]), TypeError, "an argument");
  assertThrows(() => parser.parse(["-a"], options), TypeError, "an Options");
  assertThrows(() => parser.parse(options, [], "halt"), RangeError, "as an action");
  assertThrows(() => new HelpFormatter({ width: 1 }), RangeError, "expected at least 2");
  const few = new Options().addOption("n", null);
  assertThrows(() => few.addOptions(options), RangeError, '"n" is taken');
  assertEquals(few.getOptions().length, 1);
});

Deno.test("a value that an option has no room for is a ParseError", () => {
  const none = new Options().addOption(new Option({ opt: "a", args: 0, optionalArg: true }));
  assertThrows(() => new DefaultParser().parse(none, ["-a=x"]), ParseError, "-a has no room");

  const pair = new Options().addOption(new Option({ opt: "p", args: 2, valueSeparator: "," }));
  assertThrows(() => new DefaultParser().parse(pair, ["-pa,b=c"]), ParseError, "-p has no room");
});

Deno.test("a negative number as a plain argument is told its way in", () => {
  const parse = (...args) => new DefaultParser().parse(new Options(), args).getArgs();
  assertThrows(() => parse("1", "-2", "3"), ParseError, "a negative number goes after --");
  assertEquals(parse("1", "--", "-2", "3"), ["1", "-2", "3"]);
});

Deno.test("an argument cannot forge a line of a log, even through a converter's message", () => {
  const options = new Options().addOption(Option.builder("n").hasArg().converter(BigInt).get());
  for (const args of [["--a\nb\x1b"], ["-n", `a\nb\x1b${"c".repeat(900)}`]]) {
    const { message } = assertThrows(
      () => new DefaultParser().parse(options, args).getParsedOptionValue("n"),
      ParseError,
      '"' + (args.length > 1 ? "" : "--") + "a\\nb\\u001b",
    );
    assertEquals([/\p{Cc}/u.test(message), message.length < 700], [false, true]);
  }
});

Deno.test("a subclass may use any name, and a parsed option is a copy", () => {
  class Help extends HelpFormatter {
    settings = null;
    sort = null;
    describe = null;
  }
  const options = new Options().addOption("a", true, "All");
  assertEquals(Object.freeze(new Help()).renderOptions(options), " -a <arg>   All");
  const [parsed] = new DefaultParser().parse(options, ["-a1"]);
  parsed.setDescription("Changed");
  assertEquals(options.getOption("a").getDescription(), "All");
  const { opt, values } = JSON.parse(JSON.stringify(parsed));
  assertEquals([opt, values], ["a", ["1"]]);
});
