import { assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { Hono } from "hono";
import example from "./signup_form.ts";

const VALID = {
  name: "Ada",
  email: "a@example.com",
  emailAgain: "a@example.com",
  postcode: "12345",
};

async function send(query, init) {
  const response = await example.fetch(new Request(`http://localhost/${query}`, init));
  const html = await response.text();
  const errors = [...html.matchAll(/class="error">([^<]+)/g)].map(([, text]) => text);
  return { status: response.status, html, errors };
}

const post = (language, fields) =>
  send(`?lang=${language}`, { method: "POST", body: new URLSearchParams({ ...VALID, ...fields }) });

Deno.test("the language comes from the address, then the browser, and is otherwise English", async () => {
  const headers = { "accept-language": "fr-CH, en;q=0.5, de;q=0.8" };
  assertStringIncludes((await send("", { headers })).html, "<h1>Registrieren");
  assertStringIncludes((await send("?lang=en", { headers })).html, "<h1>Sign up");
  assertStringIncludes((await send('?lang="><b>')).html, '<html lang="en">');
});

Deno.test("each language has its own rules and messages", async () => {
  const swiss = { postcode: "3011", birthday: "31.12.1990" };
  assertStringIncludes((await post("de", swiss)).html, "Willkommen, Ada!");
  const { status, errors } = await post("en", swiss);
  assertEquals([status, errors], [422, [
    "Birthday must be a date such as 12/31/1990.",
    "ZIP code doesn&#39;t have the right form.",
  ]]);
  assertEquals((await post("de", { name: "a".repeat(41), email: "" })).errors, [
    "Name darf höchstens 40 Zeichen haben.",
    "E-Mail fehlt.",
    "Die beiden Adressen stimmen nicht überein.",
  ]);
});

Deno.test("submitted text stays text, in the form and in the welcome", async () => {
  for (const email of ["", VALID.email]) {
    const { html } = await post("en", { name: '"><script>{0}', email });
    assertStringIncludes(html, "&quot;&gt;&lt;script&gt;{0}");
    assertFalse(html.includes("<script>"));
  }
});

Deno.test("nothing may follow a date, also behind Hono", async () => {
  const app = new Hono().mount("/signup", example.fetch);
  const status = async (birthday) => {
    const body = new URLSearchParams({ ...VALID, birthday });
    return (await app.request("/signup", { method: "POST", body })).status;
  };
  assertEquals([await status("12/31/1990"), await status("12/31/1990<b>")], [200, 422]);
});

Deno.test("a large body and another method are refused, and no body is an empty form", async () => {
  assertEquals((await post("en", { name: "a".repeat(10_000) })).status, 413);
  assertEquals((await send("", { method: "DELETE" })).status, 405);
  assertEquals((await send("", { method: "POST" })).errors.length, 3);
});
