import { ParseError } from "@commons-ts/lang";
import { sample } from "./_sample.ts";

export default [
  sample({
    type: ParseError,
    make: () => new ParseError("Cannot parse", 1),
    other: () => new ParseError("Cannot parse", 2),
    use: (error) => error.errorOffset,
  }),
];
