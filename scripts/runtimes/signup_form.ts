/**
 * Has Chromium fill in the sign-up example while workerd serves it, and run the same handler itself.
 *
 * @module
 */
import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import { bundle } from "../common/bundle.ts";
import { ROOT } from "../common/project.ts";
import { visit } from "./browser.ts";
import { withWorker } from "./workerd.ts";

const NAME = '"><img src=x>&amp; Zoë';

const PAGE = `<!doctype html><meta charset="utf-8"><iframe></iframe><script type="module">
const frame = document.querySelector("iframe");
const find = (selector) => frame.contentDocument.querySelector(selector);
const load = (start) => new Promise((resolve) => { frame.onload = resolve; start(); });
const errorsIn = (page) => [...page.querySelectorAll(".error")].map((p) => p.textContent).filter(Boolean);

async function submit(values) {
  for (const [name, value] of Object.entries(values)) find("[name=" + name + "]").value = value;
  await load(() => find("button").click());
  const text = find("[name=name]")?.value ?? find("main").textContent;
  return { errors: errorsIn(frame.contentDocument), text, hasImage: find("img") !== null };
}

async function run() {
  const email = "zoe@example.com";
  const swiss = { name: ${JSON.stringify(NAME)}, email, birthday: "31.12.1990", postcode: "3011" };
  await load(() => frame.src = "/signup?lang=en");
  const english = await submit({ ...swiss, emailAgain: email });
  await load(() => find("a[lang=de]").click());
  const german = [await submit(swiss), await submit({ emailAgain: email })];

  const { default: example } = await import("/example.js");
  const body = new URLSearchParams(swiss);
  const response = await example.fetch(new Request("/?lang=de", { method: "POST", body }));
  const here = errorsIn(new DOMParser().parseFromString(await response.text(), "text/html"));
  return { english, german, here };
}
fetch("/result", { method: "POST", body: JSON.stringify(await run().catch(String)) });
</script>`;

/** Throws unless both languages work and submitted text stays text. `cwd` has the package. */
export async function checkSignupForm(cwd: string): Promise<void> {
  // Copies, so that the example's imports find the installed package and not this checkout.
  for (const name of ["signup_form.ts", "signup_form_rules.ts"]) {
    await Deno.copyFile(join(ROOT, "examples", name), join(cwd, name));
  }
  const program = 'export { default } from "./signup_form.ts";';
  const script = await bundle(program, { plugins: [] }, cwd);
  const result = await withWorker(
    cwd,
    program,
    (origin) =>
      visit("chromium", async (path, request) => {
        if (path === "/signup") {
          const body = request.body && await request.arrayBuffer();
          return await fetch(origin + new URL(request.url).search, {
            method: request.method,
            body,
          });
        }
        const [text, type] = path === "/example.js" ? [script, "javascript"] : [PAGE, "html"];
        return new Response(text, {
          headers: { "content-type": `text/${type}` },
        });
      }),
  );

  const differs = ["Die beiden Adressen stimmen nicht überein."];
  deepStrictEqual(result, {
    english: {
      errors: [
        "Birthday must be a date such as 12/31/1990.",
        "ZIP code doesn't have the right form.",
      ],
      text: NAME,
      hasImage: false,
    },
    german: [
      { errors: differs, text: NAME, hasImage: false },
      { errors: [], text: `Willkommen, ${NAME}!`, hasImage: false },
    ],
    here: differs,
  });
}
