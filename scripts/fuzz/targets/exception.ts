import {
  deserializeError,
  getRootCauseStackTrace,
  getStackTrace,
  parseStackFrames,
  serializeError,
} from "@commons-ts/lang/exception";
import ENGINES from "../../../exception/testdata/stacks.json" with { type: "json" };
import type { Target } from "../target.ts";
import { JSON_TOKENS, parseLoosely } from "./_json.ts";

const ERROR = '"$type":"Error","name":"E","message":"m"';
const STORED = [
  `{"version":1,${ERROR},"classes":["A","TypeError"],"stack":"E: m","properties":{"a":[1,{"b":2}]}}`,
  `{"version":1,${ERROR},"classes":["AggregateError"],"errors":[{"$type":"Ref","id":1}],` +
  `"refs":[{${ERROR},"classes":["DOMException"],"cause":{"$type":"Ref","id":0}}]}`,
  `{"version":1,${ERROR},"classes":["ContextedError"],"rawMessage":"m",` +
  `"context":[["a",{"$type":"Ref","id":0}],["b",{"$type":"BigInt","value":"1"}]]}`,
  `{"version":1,${ERROR},"cause":{"$type":"Map","value":[[{"$type":"Undefined"},` +
  `{"$type":"Set","value":[{"$type":"Date","value":"1970-01-01T00:00:00.000Z"}]}],` +
  `[{"$type":"Number","value":"-0"},{"$type":"Object","value":{"$type":1}}]]}}`,
];

export default [
  {
    name: "stack traces",
    samples: Object.values(ENGINES).flatMap(Object.values).map(({ stack }) => stack),
    tokens: [
      ..."\n\r\t @():*/",
      "\n    at ",
      ":1",
      " (",
      "eval at ",
      " line 1 > ",
      "async ",
      "a://",
      ": ",
    ],
    errors: [],
    run(stack, random): void {
      for (const { functionName, file, line, column } of parseStackFrames(stack)) {
        const positions = [line ?? 1, column ?? 1];
        if (functionName === "" || file === "" || !positions.every((n) => n >= 1 && n % 1 === 0)) {
          throw new Error("A part of a frame is empty or is not a position");
        }
      }
      const message = stack.slice(random.pick([0, 11]), random.int(0, 60));
      const error = { name: "TypeError", message, stack, cause: { message, stack } };
      if (!getStackTrace(error).includes(message) || getRootCauseStackTrace(error).length < 2) {
        throw new Error("The trace lacks the message or the cause");
      }
    },
  },
  {
    name: "deserializeError",
    samples: STORED,
    tokens: [
      ...JSON_TOKENS,
      '"cause":[],',
      '"context":[],',
      '"$type":"Ref","id":0,',
      '"toString":1,',
    ],
    errors: ["TypeError", "RangeError"],
    run(input, random): void {
      const json = parseLoosely(input, STORED, random);
      let error;
      try {
        error = deserializeError(json);
      } catch (failure) {
        // The engine's own TypeError would have the documented name, but no useful message.
        if ((failure as Error).message.startsWith("Cannot deserialize")) throw failure;
        throw new Error(`An error escaped from inside: ${failure}`);
      }
      try {
        getStackTrace(deserializeError(JSON.parse(JSON.stringify(serializeError(error)))));
      } catch (failure) {
        throw new Error(`What was read cannot be stored and read again: ${failure}`);
      }
    },
  },
] satisfies Target[];
