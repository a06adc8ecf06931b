/**
 * Compiles a `SimpleDateFormat` pattern to the steps that read it.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { namingTag } from "../../../internal/locale/intl.ts";
import { memo } from "../../../internal/locale/memo.ts";
import { fieldNames, type NameKind } from "../_locale/names.ts";
import { addLongMonths, addShortMonths, EXPECTED_NAMES } from "../_parse/field_names.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import type { Read, Step } from "../_parse/parser.ts";
import type { Token } from "../_pattern/tokens.ts";
import { hasOneField, isNumeric, nameKindOf } from "../_simple/letters.ts";
import { literalStep, mayPrecedeT, parsedSlot } from "../_simple/steps.ts";
import { afterBlanks, numberStep } from "./read_number.ts";
import { zoneReader } from "./read_zone.ts";
import type { JavaTextSettings } from "./settings.ts";
import type { ZoneNames } from "./zone_names.ts";

const TWO_SPACES = /* @__PURE__ */ lazyRegExp("^\\p{Zs}{2}$", "u");

/** Returns the steps of a pattern. They touch the locale only if they depend on it. */
export function javaTextSteps(
  tokens: Token[],
  { locale, lenient }: JavaTextSettings,
  zoneNames: ZoneNames,
): Step[] {
  const tag = (): string => languageTag(locale);
  const isAlone = hasOneField(tokens);
  return tokens.flatMap((token, i) => {
    const next = tokens[i + 1];
    const literal = token.literals.join("");
    const kind = nameKindOf(token);
    const steps: Step[] = [];
    if (isNumeric(token)) {
      const isFixed = literal === "" && next !== undefined && isNumeric(next);
      steps.push(numberStep(token, isFixed, lenient, tag));
    } else if (kind !== undefined) {
      const names = namesOf(formsOf(kind, isAlone), tag(), lenient, !mayPrecedeT(token, next));
      steps.push(nameStep(parsedSlot(token.letter)!, kind, names));
    } else if (token.letter !== "") {
      steps.push({ read: zoneReader(token, zoneNames) });
    }
    if (literal !== "") {
      steps.push(
        literalStep(literal, (i, char) => lenient && TWO_SPACES().test(literal[i] + char)),
      );
    }
    return steps;
  });
}

/** No blank may stand before a name, though Java reports the index after it. */
function nameStep(slot: number, kind: NameKind, names: NameTrie<number>): Step {
  const read: Read = (text, index, parser) => {
    const value = names.match(text, index);
    if (value === null) return parser.fail(EXPECTED_NAMES[kind], afterBlanks(text, index));
    parser.store(slot, value, index);
    return names.end;
  };
  return { read };
}

/** `M` reads the form of a month that it prints, and `L` reads both. */
function formsOf(kind: NameKind, isAlone: boolean): NameKind[] {
  if (kind === "monthAlone") return [kind, "month"];
  return [kind === "month" && isAlone ? "monthAlone" : kind];
}

/** The long and the short names, whatever the width. */
function namesOf(
  forms: NameKind[],
  tag: string,
  isLenient: boolean,
  readsSept: boolean,
): NameTrie<number> {
  return memo(["long or short name", forms, isLenient, readsSept, tag], () => {
    const trie = new NameTrie<number>(tag);
    for (const form of forms) {
      for (const width of ["long", "short"] as const) {
        fieldNames(tag, form, width).forEach((name, value) => trie.add(name, value));
      }
    }
    if (!forms[0].startsWith("month")) return trie;
    addLongMonths(trie, tag);
    // In English it adds names that Java refuses, and in other languages names that Java prints.
    if (isLenient || !/^en\b/.test(namingTag(tag))) addShortMonths(trie, tag, readsSept);
    return trie;
  });
}
