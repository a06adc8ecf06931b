/**
 * Finds what is wrong with rule files and bundles before a request does.
 *
 * @module
 */
import type { Files } from "../../../internal/files.ts";
import { quote } from "../../../internal/quote.ts";
import { ruleError } from "./_error.ts";
import type { Field } from "./_field.ts";
import type { Form } from "./_form.ts";
import type { MessageSources } from "./_messages.ts";
import { type Scope, stepsOf } from "./_steps.ts";

/** Something in the rule files or the bundles that keeps a field from working as written. */
export interface Mistake {
  /** The name of the form. */
  readonly form: string;
  /** The key of the field, or `null` if the form cannot be put together. */
  readonly field: string | null;
  /** The name of the rule, or `null` in the same case. */
  readonly rule: string | null;
  /** The first locale in which it shows, which is `"und"` for the default. */
  readonly locale: string;
  /** Names the form, the field, the rule and the cause. */
  readonly message: string;
}

const LOCALE_SUFFIX = /^_([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_[A-Z]{2})?)\.properties$/;

/** Lists the locales that have a file of a bundle. A function cannot tell which files it has. */
export function localesOfBundles({ files, messages, bundles }: MessageSources): string[] {
  const paths = [...messages, ...Object.values(bundles)].map((name) => name.replaceAll(".", "/"));
  return namesOf(files).flatMap((name) =>
    paths.flatMap((path) =>
      name.startsWith(path) && LOCALE_SUFFIX.exec(name.slice(path.length))?.[1] || []
    )
  );
}

function namesOf(files: Files): string[] {
  return files instanceof Map ? [...files.keys()] : Object.keys(files);
}

/** Lists the mistakes of a form in one locale. */
export function mistakesOf(scope: Scope, given: string, formName: string): Mistake[] {
  const { locale } = scope.messages;
  let form: Form | null;
  try {
    form = scope.resources.getForm(given, formName);
  } catch (error) {
    const message = `${(error as Error).message} (in the form ${quote(formName)})`;
    return [{ form: formName, field: null, rule: null, locale, message }];
  }
  return (form?.getFields() ?? []).flatMap((field) =>
    causesOf(scope, form!, field).map(({ rule, cause }) => {
      const { message } = ruleError(formName, field.getKey(), rule, cause);
      return { form: formName, field: field.getKey(), rule, locale, message };
    })
  );
}

function causesOf(scope: Scope, form: Form, field: Field): { rule: string; cause: unknown }[] {
  const { steps, mistakes } = stepsOf(scope, form, field);
  const inMessages = steps.flatMap(({ rule, action, isOwn }) => {
    const causes: unknown[] = [];
    try {
      scope.messages.describe(field, action, (cause) => causes.push(cause));
      // Which variables a rule of the application reads is unknown.
      if (isOwn) field.getVars().forEach((_, name) => scope.messages.variable(field, name));
    } catch (cause) {
      causes.push(cause);
    }
    return causes.map((cause) => ({ rule, cause }));
  });
  return [...mistakes, ...inMessages];
}
