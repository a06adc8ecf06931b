import * as ours from "@commons-ts/lang/exception";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { orNull } from "../../generators.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import { CLASSES, graph, javaError, type Node, ourError, Throwables } from "./_throwables.ts";

const Utils = new JavaClass("org.apache.commons.lang3.exception.ExceptionUtils");
const Wrapper = new JavaClass("java.lang.reflect.UndeclaredThrowableException");
const ArrayList = new JavaClass("ArrayList");

const className = orNull((random) => random.pick(Object.keys(CLASSES)));

function invoke(signature: string, ...args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(ours, signature.split("(")[0]), undefined, args);
}

function inspection(signature: string): Check {
  return check({
    name: signature,
    generate: (random): [Node[]] => [graph(random)],
    java: (nodes) => Utils.call(signature, javaError(nodes)),
    ours: (nodes) => invoke(signature, ourError(nodes)),
  });
}

function search(signature: string): Check {
  return check({
    name: signature,
    generate: (random): [Node[], string | null, ...number[]] => [
      graph(random),
      className(random),
      ...signature.endsWith("int)") ? [random.int(-2, 6)] : [],
    ],
    java: (nodes, type, ...from) => Utils.call(signature, javaError(nodes), type, ...from),
    ours: (nodes, type, ...from) =>
      invoke(signature, ourError(nodes), type && CLASSES[type], ...from),
  });
}

function throwing(signature: string): Check {
  return check({
    name: signature,
    generate: (random): [Node[]] => [graph(random).slice(0, 1).map(unlink)],
    fixed: [[[]]],
    java: (nodes) =>
      Throwables.call("thrownBy(Runnable)", lambda(Utils.call(signature, javaError(nodes)))),
    ours(nodes): unknown {
      try {
        invoke(signature, ourError(nodes));
        return null;
      } catch (thrown) {
        const isWrapper = thrown instanceof ours.UndeclaredThrowableError;
        return [isWrapper, isWrapper ? thrown.cause : thrown];
      }
    },
  });
}

function unlink([type, message]: Node): Node {
  return [type, message, [], -1, -1];
}

/** `sink` gives the arguments after the error. Java's default, System.err, is our console. */
function printing(signature: string, ...sink: Expression[]): Check {
  return check({
    name: signature,
    generate: (random): [Node[]] => [graph(random)],
    java: (nodes) =>
      Throwables.call(
        "printedBy(Consumer)",
        lambda(Utils.call(signature, javaError(nodes), ...sink)),
      ),
    ours(nodes): string {
      let text = "";
      const print = (line: string): void => void (text += `${line}\n`);
      const original = console.error;
      console.error = (_format, line) => print(line);
      try {
        ours.printRootCauseStackTrace(ourError(nodes), sink.length > 0 ? print : undefined);
      } finally {
        console.error = original;
      }
      return text;
    },
  });
}

function frames(random: Random): string[] {
  return random.array(0, 5, () => random.pick("aab"));
}

export default {
  javaClass: Utils,
  counterpart: ours,
  recording: "exception/testdata/exception_utils.jsonl",
  sampleSize: 6,
  checks: [
    ...[
      "getCause",
      "getMessage",
      "getRootCause",
      "getRootCauseMessage",
      "getRootCauseStackTrace",
      "getRootCauseStackTraceList",
      "getStackFrames",
      "getStackTrace",
      "getThrowableCount",
      "getThrowableList",
      "getThrowables",
      "isChecked",
      "isUnchecked",
      "stream",
    ].map((name) => inspection(`${name}(Throwable)`)),
    ...["indexOfThrowable", "indexOfType", "throwableOfThrowable", "throwableOfType"].flatMap(
      (name) => [search(`${name}(Throwable,Class)`), search(`${name}(Throwable,Class,int)`)],
    ),
    search("hasCause(Throwable,Class)"),
    check({
      name: "hasCause of a wrapper",
      generate: (random): [Node[], string] => [graph(random), random.pick(Object.keys(CLASSES))],
      java: (nodes, type) =>
        Utils.call(
          "hasCause(Throwable,Class)",
          Wrapper.call("new(Throwable)", javaError(nodes)),
          type,
        ),
      ours: (nodes, type) =>
        ours.hasCause(new ours.UndeclaredThrowableError(ourError(nodes)), CLASSES[type]),
    }),
    ...["asRuntimeException", "rethrow", "throwUnchecked", "wrapAndThrow"]
      .map((name) => throwing(`${name}(Throwable)`)),
    throwing("throwUnchecked(Object)"),
    printing("printRootCauseStackTrace(Throwable)"),
    printing("printRootCauseStackTrace(Throwable,PrintStream)", variable(0)),
    printing(
      "printRootCauseStackTrace(Throwable,PrintWriter)",
      new JavaClass("java.io.PrintWriter").call("new(OutputStream)", variable(0)),
    ),
    check({
      name: "forEach(Throwable,Consumer)",
      generate: (random): [Node[]] => [graph(random)],
      java: (nodes) =>
        withValue(ArrayList.call("new()"), (seen) => [
          Utils.call(
            "forEach(Throwable,Consumer)",
            javaError(nodes),
            lambda(variable(1).call("add(Object)", variable(0))),
          ),
          seen,
        ]),
      ours(nodes): unknown {
        const seen: unknown[] = [];
        ours.forEach(ourError(nodes), (link) => seen.push(link));
        return [null, seen];
      },
    }),
    check({
      name: "getCause(Throwable,String[])",
      generate: (random): [Node[], (string | null)[] | null] => [
        graph(random),
        orNull(() => random.array(0, 3, () => random.pick([null, "getCause", "toString", "x"])))(
          random,
        ),
      ],
      java: (nodes, names) => Utils.call("getCause(Throwable,String[])", javaError(nodes), names),
      ours: (nodes, names) => ours.getCause(ourError(nodes), names),
    }),
    check({
      name: "getDefaultCauseMethodNames()",
      once: true,
      generate: () => [],
      java: () => Utils.call("getDefaultCauseMethodNames()"),
      ours: ours.getDefaultCauseMethodNames,
    }),
    check({
      name: "removeCommonFrames(List,List)",
      generate: (random): [string[], string[] | null] => [frames(random), orNull(frames)(random)],
      java: (cause, wrapper) =>
        withValue(
          cause,
          (list) => [Utils.call("removeCommonFrames(List,List)", list, wrapper), list],
        ),
      ours: (cause, wrapper) => [ours.removeCommonFrames(cause, wrapper!) ?? null, cause],
    }),
  ],
  differences: [
    {
      input: "`hasCause(e, null)`, `printRootCauseStackTrace(e, null)`",
      java: "`NullPointerException`",
      ours: "`false`; prints to the console",
      why: "Code in a `catch` block must not throw, and `null` stands for an argument left out.",
      test: "exception/search_test.ts",
      covers: ({ check, args, java, ours }) =>
        check.startsWith("hasCause") && args[1] === null && java.throws === "TypeError" &&
        ours.value === false,
    },
    {
      input: "`rethrow(null)`, `asRuntimeException(null)`",
      java: "`NullPointerException`",
      ours: "throws `null`",
      reason: "types",
      test: "exception/throwing_test.ts",
      covers: ({ check, java, ours }) =>
        /^(rethrow|asRuntimeException)/.test(check) &&
        String(java.value).startsWith("false,java.lang.NullPointerException") &&
        JSON.stringify(ours.value) === "[false,null]",
    },
    {
      input: "`isUnchecked(e)`",
      java: "`true` for a `RuntimeException` or an `Error`",
      ours: "`true` for the six built-in programming errors, such as `TypeError`",
      reason: "objects",
      test: "exception/throwing_test.ts",
    },
    {
      input: "`getStackTrace(e)`, where a cause has 10 frames that end amid those of `e`",
      java: "folds only frames that end both stacks",
      ours: "folds the shared frames",
      why: "V8 cuts a stack after 10 frames, so deep stacks never end alike.",
      test: "exception/stack_trace_test.ts",
    },
  ],
} satisfies Suite;
