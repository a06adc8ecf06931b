import { Digester } from "@commons-ts/lang/extras/digester";
import { assertEquals } from "@std/assert";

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
