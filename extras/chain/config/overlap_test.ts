import { assert, assertEquals } from "@std/assert";
import { Random } from "../../../scripts/testing/random.ts";
import { Digester, Rule } from "../../digester/mod.ts";
import { CatalogFactory, DispatchCommand, executeAsync } from "../mod.ts";
import { ConfigParser } from "./mod.ts";

const CATALOG = `<catalog>
  <chain name="serve">
    <command className="Log"/>
    <command className="org.apache.commons.chain.generic.LookupCommand" name="orders"/>
  </chain>
  <command name="orders" className="Orders" methodKey="action" limit="4"/>
</catalog>`;

/** Gives way to other requests for some turns. At the word "stall", it never comes back. */
async function pause(random, text) {
  if (text.includes("stall")) await new Promise(() => {});
  for (let turns = random.int(0, 6); turns > 0; turns--) await null;
}

/** Makes a digester and a catalog, and returns a function that serves a request with them. */
function createServer(random) {
  class Check extends Rule {
    async body(_namespace, _name, text) {
      const digester = this.getDigester();
      await pause(random, text);
      if (text === "reject") throw new Error("Rejected");
      digester.push("checked", digester.getMatch());
      digester.peek().checked = digester.pop("checked");
    }
  }
  const digester = new Digester()
    .addFactoryCreate("order/item", ({ id }) => pause(random, id).then(() => ({ id, count: 0 })))
    .addSetProperties("order/item")
    .addBeanPropertySetter("order/item", "note")
    .addRule("order/item", new Check())
    .addSetNext("order/item", "push");

  class Log {
    execute = ({ id }) => pause(random, id);
    postprocess = (request, error) => void (request.error = error?.message);
  }
  class Orders extends DispatchCommand {
    limit = 0;
    setLimit(limit) {
      this.limit = limit;
    }
    async stream(request) {
      async function* body() {
        for (const chunk of request.chunks) yield pause(random, chunk).then(() => chunk);
      }
      await digester.push(request.items).parseStream(body());
      return request.items.length < this.limit;
    }
    whole({ items, chunks }) {
      return digester.push(items).parse(chunks.join("")).length < this.limit;
    }
  }
  const catalogFactory = new CatalogFactory();
  new ConfigParser({ classes: { Log, Orders }, catalogFactory }).parse(CATALOG);

  return async (plan) => {
    const request = { ...plan, items: [], result: "stalled" };
    await pause(random, "");
    executeAsync(catalogFactory.getCommand("serve"), request).catch(String)
      .then((result) => request.result = result);
    return request;
  };
}

function plan(random, id) {
  const item = (index) => {
    const count = random.chance(0.03) ? "many" : index;
    const note = random.chance(0.1) ? random.pick(["reject", "stall", "<", "&e;"]) : `for ${id}`;
    return `<item id="${id}.${index}" count="${count}">${note}</item>`;
  };
  const items = Array.from({ length: random.int(0, 5) }, (_, index) => item(index));
  const xml = `<!DOCTYPE order [<!ENTITY e "${id}">]><order>${items.join("")}</order>`;
  const chunks = xml.match(new RegExp(`.{1,${random.int(5, 99)}}`, "g"));
  return { id, chunks, action: random.chance(0.8) ? "stream" : random.pick(["whole", "setLimit"]) };
}

/** Requests wait only for promises, so by the next timer each has got as far as it can. */
const settle = (requests) => new Promise((resolve) => setTimeout(resolve, 0, requests));

Deno.test("overlapping requests on shared objects each end as they do alone", async () => {
  const random = new Random(22);
  const plans = Array.from({ length: 400 }, (_, id) => plan(random, `${id}`));
  const alone = await settle(await Promise.all(plans.map((one) => createServer(random)(one))));

  const serve = createServer(random);
  const together = [];
  for (const one of plans) together.push(await serve(one));
  assertEquals(await settle(together), alone);

  const outcomes = alone.map(({ result }) => result).join("\n");
  for (const kind of ["true", "false", "stalled", "Rejected", "many", "Cannot wait", "setLimit"]) {
    assert(outcomes.includes(kind), kind);
  }
});
