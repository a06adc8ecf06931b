import { Digester, DigesterError } from "@commons-ts/lang/extras/digester";
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { keepingLittle } from "./_heap.ts";

const MEGABYTE = 2 ** 20;

/** Streams a root with `count` chunks of records, each as `makeChunk` gives it. */
async function* document(
  count: number,
  makeChunk: (index: number) => string,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode('<!DOCTYPE orders [<!ENTITY shop "Café">]><orders>\n');
  for (let index = 0; index < count; index++) yield encoder.encode(makeChunk(index));
  yield encoder.encode("</orders>");
}

Deno.test("parseStream reads 500 MB of records and keeps none", async () => {
  // The euro sign makes the text take two bytes a character, so it cannot all fit in the heap.
  const order = `<order amount="3"><note>&shop; € ${"some words ".repeat(15)}</note></order>\n`;
  const chunk = order.repeat(300);
  const count = Math.ceil(500 * MEGABYTE / chunk.length);

  const totals = await new Digester()
    .addFactoryCreate("orders", () => ({ amount: 0 }))
    .addFactoryCreate("orders/order", () => ({ amount: 0, note: "" }))
    .addSetProperties("orders/order")
    .addSetNestedProperties("orders/order")
    .addSetNext(
      "orders/order",
      (totals: { amount: number }, { amount }: { amount: number }) => totals.amount += amount,
    )
    .parseStream(document(count, () => chunk));
  assertEquals(totals, { amount: count * 300 * 3 });
});

Deno.test("three million different element names fill no cache", async () => {
  let elements = 0;
  const names = (index: number): string =>
    Array.from({ length: 1000 }, (_, i) => `<element-${index}-${i}/>`).join("");
  await new Digester()
    .addObjectCreate("orders", class Orders {})
    .addSetNestedProperties("orders", { allowUnknownChildElements: true })
    .addRule("orders/element-2999-999", { begin: () => elements++ })
    .parseStream(document(3000, names));
  assertEquals(elements, 1);
});

const texts = (): Digester => new Digester().push([]).addCallMethod("*/orders", "push", 0);

Deno.test("one token of 20 MB is read, however many pieces saxes makes of it", () => {
  const fill = (piece: string): string => piece.repeat(20_000_000 / piece.length);
  const read = (content: string): number =>
    texts().parse<string[]>(`<!DOCTYPE orders [<!ENTITY e "x">]><orders>.${content}.</orders>`)![0]
      .length - 2;
  assertEquals(read(`<![CDATA[${fill("[2] ")}]]>`), 20_000_000);
  assertEquals(read(fill("\r")), 20_000_000);
  assertEquals(read(fill("&lt;")), 5_000_000);
  assertEquals(read(fill("&e;.")), 10_000_000);
  assertEquals(read(fill("x<b/>")), 4_000_000);
  assertEquals(read(`<!--${fill("-x")}--><?p ${fill("?")}?><b c="${fill("\t")}"/>`), 0);
});

Deno.test("a DOCTYPE is read up to its limit", () => {
  const read = (subset: string): unknown => new Digester().parse(`<!DOCTYPE a [${subset}]><a/>`);
  const nested = (depth: number): string =>
    `<!ELEMENT a ${"(".repeat(depth)}b${")".repeat(depth)}>`;
  assertEquals(read(nested(4_900_000)), null);
  assertThrows(() => read(nested(10_000_000)), DigesterError, "limit of 10000000");
  assertEquals(read(`<!ATTLIST a b NMTOKENS "${"x\t\t".repeat(3_000_000)}">`), null);
  assertEquals(read(`<!ENTITY e "${"&e;".repeat(3_000_000)}">`), null);
  const lists = Array.from({ length: 600_000 }, (_, i) => `<!ATTLIST a${i.toString(36)}>`);
  assertEquals(read(lists.join("")), null);
});

Deno.test("600 MB of white space is passed over, or ends at the limit", async () => {
  const space = " ".repeat(MEGABYTE);
  const spaced = (): AsyncIterable<Uint8Array> => document(600, () => `<order/>${space}`);
  assertEquals(await new Digester().push("root").parseStream(spaced()), "root");
  await assertRejects(
    () => texts().parseStream(spaced()),
    DigesterError,
    "more text than the limit",
  );
  await assertRejects(
    () =>
      texts().parseStream(document(600, (index) => `${index ? "" : "€"}${"\r".repeat(MEGABYTE)}`)),
    DigesterError,
    "no tag ends within the limit",
  );
});

Deno.test("open elements hold no attributes, and share the limit on text", async () => {
  const text = "€".repeat(MEGABYTE);
  const nested = (open: string): Promise<unknown> =>
    texts().parseStream(document(600, (index) => index < 300 ? open : "</orders>"));
  assertEquals(((await nested(`<orders note="${text}">`)) as string[]).length, 301);
  await assertRejects(() => nested(`<orders>${text}<b/>`), DigesterError, "than the limit");
});

Deno.test("a long stream cannot spend its allowance for entities in one attribute", async () => {
  async function* chunks(): AsyncGenerator<string> {
    yield `<!DOCTYPE a [<!ENTITY e "${"€".repeat(MEGABYTE)}">]><a>`;
    for (let i = 0; i < 100; i++) yield `${" ".repeat(MEGABYTE)}<b/>`;
    yield `<b c="${"&e;".repeat(500)}"/></a>`;
  }
  await assertRejects(() => new Digester().parseStream(chunks()), DigesterError, "at once");
});

Deno.test("ids, names and caches keep no document alive", async () => {
  const padding = " ".repeat(MEGABYTE);
  const digester = new Digester().setNamespaceAware(true)
    .addObjectCreate("orders", Map)
    .addSetProperties("orders")
    .addSetNestedProperties("orders");
  const kept = await keepingLittle(() =>
    Array.from({ length: 50 }, (_, index) => {
      const id = `a-rather-long-name-${index}`;
      const xml = `<orders xmlns="${id}" id="${id}"><${id}>${id}${padding}</${id}></orders>`;
      return digester.parse(xml);
    })
  );
  assertEquals(kept.length, 50);
});
