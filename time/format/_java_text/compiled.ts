/**
 * The pattern language of `java.text.SimpleDateFormat`. It has the letters of `FastDateFormat`, and
 * other rules for years, digits, names, zones and what a text may have.
 *
 * @module
 */
import { localeSetting } from "../../../internal/language_tag.ts";
import { sharedState } from "../../../internal/state.ts";
import type { DateInput, TimeZoneOptions } from "../../date_input.ts";
import { PatternCache } from "../_pattern/cache.ts";
import type { Printer } from "../_print/printer.ts";
import { dateSetting, zoneSetting } from "../_settings.ts";
import { simpleTokens } from "../_simple/letters.ts";
import { JavaTextParser } from "./parser.ts";
import { createJavaTextPrinter } from "./printer.ts";
import type { JavaTextSettings } from "./settings.ts";

/** A pattern with its settings. Each direction is compiled on its first use. */
export interface CompiledText {
  readonly settings: JavaTextSettings;
  printer(): Printer;
  parser(): JavaTextParser;
}

interface Options extends TimeZoneOptions {
  readonly locale?: string | Intl.Locale | null | undefined;
  readonly centuryStart?: DateInput | null | undefined;
}

const compiled = /* @__PURE__ */ new PatternCache<JavaTextSettings, CompiledText>();

/** Checks a pattern and the values of its options, and returns their entry in a bounded cache. */
export function compileText(pattern: string, options: Options, lenient: boolean): CompiledText {
  return compiled.get({
    pattern,
    timeZone: zoneSetting(options.timeZone),
    locale: localeSetting(options.locale),
    lenient,
    centuryStart: dateSetting(options.centuryStart),
  }, compile);
}

function compile(settings: JavaTextSettings): CompiledText {
  const tokens = simpleTokens(settings.pattern);
  return sharedState({ settings: Object.freeze(settings) }, {
    printer: () => createJavaTextPrinter(tokens, settings),
    parser: () => new JavaTextParser(tokens, settings),
  });
}
