import { SerializationUtils } from "@commons-ts/lang/extras/objects";
import { cloneDeep } from "es-toolkit";
import lodash from "lodash";
import { Random } from "../../testing/random.ts";
import { workload } from "../workload.ts";

const random = new Random(1);

const orders = Array.from({ length: 64 }, (_, id) => ({
  id,
  placed: new Date(random.int(0, 2e12)),
  customer: { name: `Customer ${id}`, address: { city: "Oslo", zip: String(random.int(0, 9999)) } },
  lines: random.array(2, 6, () => ({ sku: `A-${random.int(0, 999)}`, price: random.next() })),
  tags: ["new", "paid"],
}));

export default [
  workload({
    name: "deep clone of an order",
    inputs: orders,
    contenders: {
      ours: (order) => SerializationUtils.clone(order),
      "es-toolkit": (order) => cloneDeep(order),
      lodash: (order) => lodash.cloneDeep(order),
      structuredClone: (order) => structuredClone(order),
    },
    comparable: (order) => JSON.stringify(order),
  }),
];
