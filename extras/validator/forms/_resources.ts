import { remember } from "../../../internal/bounded_cache.ts";
import { checkString, checkType } from "../../../internal/checks.ts";
import type { Files } from "../../../internal/files.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import { lookUp } from "../../../internal/named_values.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import type { XmlContent } from "../../digester/mod.ts";
import type { ValidatorAction } from "./_action.ts";
import { checkCycles } from "./_cycles.ts";
import { type Definitions, localeKey } from "./_definitions.ts";
import { type Form, Forms } from "./_form.ts";
import { Messages, type MessageSources } from "./_messages.ts";
import type { ValidatorMethod } from "./_method.ts";
import { readRuleFiles } from "./_read.ts";
import { collectActions, findMethod, type Methods } from "./_registry.ts";

/** The options of {@linkcode ValidatorResources}. */
export interface ValidatorResourcesOptions {
  /** Your own rules, each under its name, its Java `method`, or `classname.method`. */
  methods?: Nullable<Methods>;
  /** The `.properties` files, and any file that a rule file includes as an entity, by name. */
  files?: Nullable<Files>;
  /** The base name of the main bundle: `"app.Messages"` for `app/Messages_de.properties`. */
  messages?: Nullable<string>;
  /** The base name for each name that a `bundle` attribute uses. */
  bundles?: Nullable<Readonly<Record<string, string>>>;
  /** Whether `'` in a message is plain text, as in Struts and by default, or quotes. */
  escape?: Nullable<boolean>;
}

const MAX_CACHED_LOCALES = 64;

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
  private readonly definitions: Definitions;
  private readonly methods: Methods;
  private readonly sources: MessageSources;
  // These follow from the above, and stay out of logs and comparisons.
  declare private readonly actions: Map<string, ValidatorAction>;
  declare private readonly functions: Map<string, ValidatorMethod | null>;
  declare private readonly forms: Forms;
  declare private readonly messages: Map<string, Messages>;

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
    const given = checkOptions(options, ["methods", "files", "messages", "bundles", "escape"]);
    this.methods = { ...given.methods };
    const { methods } = this;
    for (const [name, method] of Object.entries(methods)) checkType(method, name, "function");
    if (given.messages != null) checkString(given.messages, "messages");
    const files = given.files ?? {};
    this.sources = {
      files,
      messages: given.messages ?? null,
      bundles: { ...given.bundles },
      escape: given.escape ?? true,
    };

    // No version of the official DTD adds to a file, and `files` must not be asked for an address.
    this.definitions = readRuleFiles(
      [xml].flat(),
      (_, systemId) =>
        /^[a-z][a-z\d+.-]*:/i.test(systemId) ? null : lookUp(files, systemId, "files"),
    );
    const actions = collectActions(this.definitions.actions.values(), methods);
    checkCycles("depends", actions.keys(), (name) => actions.get(name)?.getDependencyList() ?? []);
    const functions = new Map([...actions].map(([name, it]) => [name, findMethod(it, methods)]));
    const derived = { actions, functions, forms: new Forms(this.definitions), messages: new Map() };
    for (const [name, value] of Object.entries(derived)) {
      Object.defineProperty(this, name, { value });
    }
    Object.freeze(this);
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
    return this.forms.get(localeKey(parts), formName);
  }

  /** Returns a rule, or `null`. */
  getValidatorAction(name: string): ValidatorAction | null {
    return this.actions.get(name) ?? null;
  }

  /** Returns the rules by name, with those that need no declaration. */
  getValidatorActions(): ReadonlyMap<string, ValidatorAction> {
    return this.actions;
  }
}

// The brackets reach private members, which keeps these two out of the public interface.

/** Returns the function of a rule, or `null`. */
export function methodOf(resources: ValidatorResources, name: string): ValidatorMethod | null {
  return resources["functions"].get(name) ?? null;
}

/** Returns the texts of a locale. */
export function messagesOf(resources: ValidatorResources, locale: string): Messages {
  const known = resources["messages"];
  return known.get(locale) ??
    remember(known, MAX_CACHED_LOCALES, locale, new Messages(resources["sources"], locale));
}

/** Finds the language, country and variant as written: `Intl` would turn a file's `UK` into `GB`. */
function partsOf(locale: string): string[] {
  const [name] = locale.replace("-x-lvariant", "").split(/-[a-z]-|_#/i);
  return name.split(/[-_]/).filter((part, i) => i !== 1 || part.length !== 4);
}
