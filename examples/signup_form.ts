/**
 * A `fetch` handler that serves a sign-up form in English and German, and validates it by the rule
 * file of a JVM application. It runs unchanged under `deno serve`, Bun and Cloudflare Workers.
 *
 *     deno serve examples/signup_form.ts
 *     deno serve --import-map <URL>/import_map.json <URL>/examples/signup_form.ts
 *
 * @module
 */
import { lookupLocale } from "@commons-ts/lang/extras/locale";
import { ResourceBundle } from "@commons-ts/lang/extras/properties";
import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
import { escapeHtml } from "@commons-ts/lang/strings/escape";
import { FILES, RULES } from "./signup_form_rules.ts";

/** What the rules leave of a submitted form. */
interface Member {
  name: string;
  email: string;
  emailAgain: string;
  birthday: Date | null;
  postcode: string;
}

const LANGUAGES = ["en", "de"];
const MAX_BODY_BYTES = 10_000;

const resources = new ValidatorResources(RULES, { files: FILES, messages: "messages" });
const [mistake] = resources.check(LANGUAGES);
if (mistake) throw new Error(mistake.message);

async function signUp(request: Request): Promise<Response> {
  const locale = chooseLanguage(request);
  const texts = ResourceBundle.getBundle("messages", FILES, { locale });
  if (request.method === "GET" || request.method === "HEAD") {
    return page(200, locale, texts, form(locale, texts, new URLSearchParams(), new Map()));
  }
  if (request.method !== "POST") {
    return new Response(null, { status: 405, headers: { allow: "GET, HEAD, POST" } });
  }
  const fields = await readFields(request);
  if (!fields) return new Response(`The limit is ${MAX_BODY_BYTES} bytes.`, { status: 413 });

  const options = { locale, timeZone: "UTC", convert: true };
  const schema = new Validator<Member>(resources, "signup", options)["~standard"];
  const result = await schema.validate(fields);
  if (result.issues) {
    const errors = new Map(result.issues.map(({ path, message }) => [path.join("."), message]));
    return page(422, locale, texts, form(locale, texts, fields, errors));
  }
  const welcome = texts.format("welcome", [result.value.name]);
  return page(200, locale, texts, `<p>${escapeHtml(welcome)}</p>`);
}

/** Takes `?lang=`, or else the language that the browser likes best. */
function chooseLanguage({ url, headers }: Request): string {
  return lookupLocale(new URL(url).searchParams.get("lang"), LANGUAGES) ??
    lookupLocale(headers.get("accept-language"), LANGUAGES) ?? LANGUAGES[0];
}

/** Reads the submitted form, or gives `null` as soon as it is too large. */
async function readFields({ body }: Request): Promise<URLSearchParams | null> {
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return null;
    text += decoder.decode(chunk, { stream: true });
  }
  return new URLSearchParams(text + decoder.decode());
}

function form(
  locale: string,
  texts: ResourceBundle,
  values: URLSearchParams,
  errors: Map<string, string>,
): string {
  const rows = resources.getForm(locale, "signup")!.getFields().map((field) => {
    const name = field.getKey();
    const error = errors.get(name);
    return `<label>${escapeHtml(texts.getString(`label.${name}`))}
      <input name="${name}" value="${escapeHtml(values.get(name) ?? "")}"
        aria-invalid="${error !== undefined}" aria-describedby="${name}-error"></label>
      <p id="${name}-error" class="error">${escapeHtml(error ?? "")}</p>`;
  });
  return `<form method="post" action="?lang=${locale}">${rows.join("\n")}
    <button>${escapeHtml(texts.getString("title"))}</button></form>`;
}

function page(status: number, locale: string, texts: ResourceBundle, content: string): Response {
  const title = escapeHtml(texts.getString("title"));
  const html = `<!doctype html>
<html lang="${locale}">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>
  body { font: 1rem/1.5 system-ui; max-width: 24rem; margin: 2rem auto; padding: 0 1rem }
  input { display: block; width: 100%; box-sizing: border-box; font: inherit }
  .error { color: #b00020; min-height: 1.5em; margin: 0 0 0.5rem }
</style>
<nav><a href="?lang=en" lang="en">English</a> <a href="?lang=de" lang="de">Deutsch</a></nav>
<h1>${title}</h1>
<main>${content}</main>
</html>`;
  const headers = { "content-type": "text/html; charset=utf-8", vary: "accept-language" };
  return new Response(html, { status, headers });
}

export default { fetch: signUp };
