/**
 * Logs that would make a careless search for timestamps quadratic.
 *
 * @module
 */
import { detectDateFormat, parseDurationISO } from "../../../time/mod.ts";
import type { Scaling } from "../scaling.ts";

const PIECES = [
  "1",
  "1 ",
  " ",
  '"',
  "12:",
  "Jan 1 ",
  "Mär 1 ",
  "\x1b[1",
  "t=10:00:00 ",
  "03/04/2024 10:00:00 a\n",
];

export default [
  ...PIECES.map((piece) => ({
    name: `detectDateFormat: ${JSON.stringify(`${piece}${piece}...`)}`,
    prepare(size: number): () => unknown {
      // A tenth of the size is still far more than a sample needs.
      const lines = `Jul 23 09:46:40.${piece.repeat(size / 10 / piece.length)}`.split("\n");
      return () => detectDateFormat(lines, { timeZone: "UTC" });
    },
  })),
  {
    name: 'parseDurationISO: "PT00...1S"',
    prepare(size): () => unknown {
      const text = `PT${"0".repeat(size)}1S`;
      return () => parseDurationISO(text);
    },
  },
] satisfies Scaling[];
