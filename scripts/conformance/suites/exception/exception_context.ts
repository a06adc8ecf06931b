import {
  ContextedError,
  DefaultExceptionContext,
  type ExceptionContext,
} from "@commons-ts/lang/exception";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { orNull, text } from "../../generators.ts";
import { check, type Suite } from "../../suite.ts";
import { javaError, type Node, ourError } from "./_throwables.ts";

type Step = [method: "addContextValue" | "setContextValue", label: string, value: unknown];

const PACKAGE = "org.apache.commons.lang3.exception";
const JavaContext = new JavaClass(`${PACKAGE}.DefaultExceptionContext`);
const CAUSE: Node[] = [["AppError", "a", [], -1, -1]];

const message = orNull((random) => text(random, 3));

function steps(random: Random): Step[] {
  return random.array(0, 5, (): Step => [
    random.pick(["addContextValue", "addContextValue", "setContextValue"] as const),
    random.pick(["a", "A", "", "__proto__"]),
    random.pick([null, true, random.int(-9, 9), 2n ** 60n, text(random, 3)]),
  ]);
}

function javaFilled(context: Expression, steps: Step[]): Expression {
  return steps.reduce(
    (target, [method, ...args]) => target.call(`${method}(String,Object)`, ...args),
    context,
  );
}

function ourFilled<C extends ExceptionContext>(context: C, steps: Step[]): C {
  return steps.reduce((target, [method, label, value]) => target[method](label, value), context);
}

function javaReadings(context: Expression, base: string | null): Expression[] {
  return [
    context.call("getContextEntries()"),
    // Java's set is in the order of its hash table.
    context.call("getContextLabels()").call("stream()").call("sorted()"),
    context.call("getContextValues(String)", "a"),
    context.call("getFirstContextValue(String)", "a"),
    context.call("getFormattedExceptionMessage(String)", base),
  ];
}

function ourReadings(context: ExceptionContext, base: string | null): unknown[] {
  return [
    context.getContextEntries(),
    [...context.getContextLabels()].sort(),
    context.getContextValues("a"),
    context.getFirstContextValue("a"),
    context.getFormattedExceptionMessage(base),
  ];
}

function errorSuite(name: string, recording: string): Suite {
  const javaClass = new JavaClass(`${PACKAGE}.${name}`);
  const create = (raw: string | null, hasCause: boolean): Expression =>
    !hasCause
      ? raw === null ? javaClass.call("new()") : javaClass.call("new(String)", raw)
      : raw === null
      ? javaClass.call("new(Throwable)", javaError(CAUSE))
      : javaClass.call("new(String,Throwable)", raw, javaError(CAUSE));
  return {
    javaClass,
    counterpart: ContextedError,
    recording,
    checks: [check({
      name: "every method",
      generate: (random): [string | null, boolean, Step[]] => [
        message(random),
        random.chance(),
        steps(random),
      ],
      fixed: [[null, true, []], [null, false, []]],
      java: (raw, hasCause, steps) =>
        withValue(javaFilled(create(raw, hasCause), steps), (error) => [
          ...javaReadings(error, raw),
          error.call("getMessage()"),
          error.call("getMessage()"),
          error.call("getRawMessage()"),
        ]),
      ours(raw, hasCause, steps): unknown[] {
        const options = hasCause ? { cause: ourError(CAUSE) } : {};
        const error = ourFilled(new ContextedError(raw, options), steps);
        return [
          ...ourReadings(error, raw),
          error.getMessage(),
          error.message,
          error.getRawMessage(),
        ];
      },
    })],
  };
}

export default [
  errorSuite("ContextedException", "exception/testdata/contexted_exception.jsonl"),
  errorSuite("ContextedRuntimeException", "exception/testdata/contexted_runtime_exception.jsonl"),
  {
    javaClass: JavaContext,
    counterpart: DefaultExceptionContext,
    differences: [{
      input: "a context that holds its own `ContextedError`, or more than 100 nested ones",
      java: "`StackOverflowError`; lists them all",
      ours: "does not list a context inside itself, and lists at most 100",
      reason: "limit",
      test: "exception/contexted_error_test.ts",
    }],
    recording: "exception/testdata/default_exception_context.jsonl",
    checks: [check({
      name: "every method",
      generate: (random): [string | null, Step[]] => [message(random), steps(random)],
      java: (base, steps) =>
        withValue(javaFilled(JavaContext.call("new()"), steps), (it) => javaReadings(it, base)),
      ours: (base, steps) => ourReadings(ourFilled(new DefaultExceptionContext(), steps), base),
    })],
  },
] satisfies Suite[];
