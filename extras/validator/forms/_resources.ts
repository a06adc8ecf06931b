import { ownKey, remember } from "../../../internal/bounded_cache.ts";
import { checkString, checkType, wrongType } from "../../../internal/checks.ts";
import type { Files } from "../../../internal/files.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import { lookUp } from "../../../internal/named_values.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import type { XmlContent } from "../../digester/mod.ts";
import type { ValidatorAction } from "./_action.ts";
import { checkCycles } from "./_cycles.ts";
import { type Definitions, localeKey } from "./_definitions.ts";
import { type Form, Forms } from "./_form.ts";
import { localeOfKey, partsOf, toTag } from "./_locales.ts";
import { Messages, type MessageSources } from "./_messages.ts";
import { localesOfBundles, type Mistake, mistakesOf } from "./_mistakes.ts";
import { Planner } from "./_plan.ts";
import { readRuleFiles } from "./_read.ts";
import { collectActions, type Methods } from "./_registry.ts";
import type { Scope } from "./_steps.ts";

/** The options of {@linkcode ValidatorResources}. */
export interface ValidatorResourcesOptions {
  /** Your own rules, each under its name, its Java `method`, or `classname.method`. */
  methods?: Nullable<Methods>;
  /** The `.properties` files, and any file that a rule file includes as an entity, by name. */
  files?: Nullable<Files>;
  /**
   * The base name of the main bundle: `"app.Messages"` for `app/Messages_de.properties`. Of a list,
   * the first that has a key counts.
   */
  messages?: Nullable<string | readonly string[]>;
  /** The base name for each name that a `bundle` attribute uses. */
  bundles?: Nullable<Readonly<Record<string, string>>>;
  /** Whether `'` in a message is plain text, as in Struts and by default, or quotes. */
  escape?: Nullable<boolean>;
  /** Whether a mask may match any part of a value, as up to Commons Validator 1.3. */
  partialMasks?: Nullable<boolean>;
}

/** @ignore */
export interface ResourcesState {
  definitions: Definitions;
  methods: Methods;
  sources: MessageSources;
  partialMasks: boolean;
}

/** What follows from the state. */
interface Derived {
  actions: Map<string, ValidatorAction>;
  forms: Forms;
  planners: Map<string, Planner>;
}

const MAX_CACHED_LOCALES = 64;

/** Held apart, so that it stays out of logs, comparisons and copies, and out of a deep freeze. */
const derivedByState = /* @__PURE__ */ new WeakMap<ResourcesState, Derived>();

/**
 * The rules of one or more `form-validation` files. Create it once: it never changes.
 *
 * @example
 * ```ts
 * import { ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
 * import { assertEquals } from "@std/assert";
 *
 * const resources = new ValidatorResources(`<form-validation><formset>
 *   <form name="login"><field property="user" depends="required,email"/></form>
 * </formset></form-validation>`);
 * const field = resources.getForm("de", "login")?.getField("user");
 * assertEquals(field?.getDependencyList(), ["required", "email"]);
 * ```
 */
export class ValidatorResources {
  /** @ignore */
  declare readonly [STATE]: ResourcesState;
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Reads rule files, as text or bytes. Their `<javascript>` is never run.
   *
   * @throws {DigesterError} If a file is malformed.
   * @throws {ValidatorError} If `extends` or `depends` has a cycle, or a form extends an unknown one.
   */
  constructor(
    xml: XmlContent | readonly XmlContent[],
    options?: Nullable<ValidatorResourcesOptions>,
  ) {
    const given = checkOptions(
      options,
      ["methods", "files", "messages", "bundles", "escape", "partialMasks"],
    );
    const methods = { ...given.methods };
    for (const [name, method] of Object.entries(methods)) checkType(method, name, "function");
    const messages = [given.messages ?? []].flat();
    for (const name of messages) checkString(name, "messages");
    const partialMasks = checkType(given.partialMasks ?? false, "partialMasks", "boolean");
    const files = given.files ?? {};
    const sources = {
      files,
      messages,
      bundles: { ...given.bundles },
      escape: given.escape ?? true,
    };

    // No version of the official DTD adds to a file, and `files` must not be asked for an address.
    const definitions = readRuleFiles(
      [xml].flat(),
      (_, systemId) =>
        /^[a-z][a-z\d+.-]*:/i.test(systemId) ? null : lookUp(files, systemId, "files"),
    );
    this[STATE] = { definitions, methods, sources, partialMasks };
    // This throws for a cycle.
    derivedOf(this);
  }

  /**
   * Returns every mistake that would otherwise show only on some request: a rule with no function,
   * an absent or malformed variable, and a message that no bundle has or that is malformed.
   *
   * @param locales The locales that the application serves. By default they are the root, and each
   * that has a form set or a file of a bundle.
   * @throws {RangeError} If one of `locales` is malformed.
   */
  check(locales?: Nullable<readonly (string | Intl.Locale)[]>): Mistake[] {
    if (locales != null && !Array.isArray(locales)) throw wrongType(locales, "locales", "an array");
    const { definitions: { formSets }, sources } = this[STATE];
    const names = new Set([...formSets.values()].flatMap(({ forms }) => [...forms.keys()]));
    const wanted = locales?.map(String) ??
      ["", ...[...formSets.keys()].flatMap(localeOfKey), ...localesOfBundles(sources)];
    const mistakes = new Map<string, Mistake>();
    for (const locale of new Set(wanted)) {
      const scope = scopeOf(this, locale);
      for (const mistake of [...names].flatMap((name) => mistakesOf(scope, locale, name))) {
        const key = `${mistake.form} ${mistake.field} ${mistake.message}`;
        if (!mistakes.has(key)) mistakes.set(key, mistake);
      }
    }
    return [...mistakes.values()];
  }

  /** Returns a form as it is in a locale, by default the host's, or `null` if there is none. */
  getForm(locale: Nullable<string | Intl.Locale>, formName: string): Form | null;
  /** The same, for the parts of a Java locale. */
  getForm(
    language: Nullable<string>,
    country: Nullable<string>,
    variant: Nullable<string>,
    formName: string,
  ): Form | null;
  getForm(...args: Nullable<string | Intl.Locale>[]): Form | null {
    const formName = args.pop() as string;
    checkString(formName, "formName");
    const parts = args.length > 1 ? args as string[] : partsOf(`${args[0] ?? languageTag(null)}`);
    return derivedOf(this).forms.get(localeKey(parts), formName);
  }

  /** Returns a rule, or `null`. */
  getValidatorAction(name: string): ValidatorAction | null {
    return derivedOf(this).actions.get(name) ?? null;
  }

  /** Returns the rules by name, with those that need no declaration. */
  getValidatorActions(): ReadonlyMap<string, ValidatorAction> {
    return derivedOf(this).actions;
  }
}

/** Returns what makes and keeps the plans of a locale. */
export function plannerOf(resources: ValidatorResources, locale: string): Planner {
  const { planners } = derivedOf(resources);
  const known = planners.get(locale);
  if (known) return known;
  const key = ownKey(locale);
  return remember(planners, MAX_CACHED_LOCALES, key, new Planner(scopeOf(resources, key), key));
}

function scopeOf(resources: ValidatorResources, locale: string): Scope {
  const { methods, sources, partialMasks } = resources[STATE];
  return { resources, methods, partialMasks, messages: new Messages(sources, toTag(locale)) };
}

function derivedOf({ [STATE]: state }: ValidatorResources): Derived {
  let derived = derivedByState.get(state);
  if (!derived) derivedByState.set(state, derived = derive(state));
  return derived;
}

function derive({ definitions, methods }: ResourcesState): Derived {
  const actions = collectActions(definitions.actions.values(), methods);
  checkCycles("depends", actions.keys(), (name) => actions.get(name)?.getDependencyList() ?? []);
  return { actions, forms: new Forms(definitions), planners: new Map() };
}
