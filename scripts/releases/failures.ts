const MORE_OPTIONS = "The error lists every option, and the test expects the list to end sooner.";
const NEW_EXPORT = "It calls every export as a function of text, and a newer export is not one.";
const WEEK = 'Its example of an unknown field is "week", which is a field now.';

/** By release: each of its tests that fails on today's code, and the change that explains it. */
export const FAILURES: Record<string, Record<string, string>> = {
  "2231726": {
    "a value whose state is hidden equals only itself":
      "Two plain objects whose properties are all non-enumerable are equal if those are.",
    "bad options are named": "A misspelt option of a style is a TypeError, as every other one is.",
    "nothing that inspects an error throws on its own account":
      "It counts the module's functions, and there is one more.",
    "Range.toString fills in the common specifiers, and refuses the others":
      "`%x` and `%+d` give Java's text in place of an error.",
    "a set may come as an array, and text that is not a string is refused": NEW_EXPORT,
    "a value that is not a string is refused, so that no markup in it gets through": NEW_EXPORT,
    "text that is not a string is refused, and words may come as an array": NEW_EXPORT,
    "escapeFormulas keeps formulas as text and numbers as numbers":
      "A formula after a line break inside a cell is escaped too.",
    "bad patterns and durations name their fault":
      "`formatDuration` takes `{ padWithZeros }` in place of refusing it.",
    "a bare zone in place of the options does not mean the host's zone": MORE_OPTIONS,
    "a bare zone after a list of patterns does not mean the host's zone": MORE_OPTIONS,
    "bad arguments fail at once, with their cause": MORE_OPTIONS,
    "a position moves on success and stays on failure":
      "`parse(text, 3)` passes over the number, so that `texts.map(format.parse)` works.",
    "a failure names the closest pattern": "The error also says what was expected.",
    "rounding rejects unknown fields and results beyond Date": WEEK,
    "replays time/testdata/date_utils.jsonl": WEEK,
  },
  "79f1b9a": {
    "objects with callbacks still equal their like":
      "A substitutor's `replace` is an ordinary bound method, which `mock.method` can replace " +
      "and `assertEquals` compares by identity.",
    "format writes a date of any kind in any zone":
      "`%tZ` in Berlin is Java's `CEST`, not `GMT+2`.",
    "rounding rejects unknown fields and results beyond Date": WEEK,
    "replays time/testdata/date_utils.jsonl": WEEK,
    "an engine that gives up in silence is not taken for one that found no match":
      "Where the host's engine gives up, our own matcher answers in place of an error.",
    "a narrowed text gives the same replacements as the text itself":
      "It calls a private function, which our own matcher has replaced.",
    "an override for the whole program must come before the first validator":
      "It imports a second copy of a module, and both copies lead to today's one file.",
    "each import bundles only its own rules":
      "It looks for the release's own paths in a bundle of today's files.",
    "of two equally long patterns, the first wins":
      "As in Java, a pattern that ends in a name wins over one that ends in a wildcard.",
    "every exported class has a sample in scripts/checks/objects/": "There are newer classes.",
  },
};
