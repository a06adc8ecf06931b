import {
  BoundedFifoBuffer,
  CircularFifoBuffer,
  CircularFifoQueue,
  ListOrderedSet,
  PriorityBuffer,
  TreeList,
  UnboundedFifoBuffer,
} from "@commons-ts/lang/extras/collections";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { bool, orNull } from "../../generators.ts";
import type { Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  commons,
  functor,
  IGNORED,
  index,
  key,
  listOf,
  number,
  present,
  UNORDERED,
} from "./_arguments.ts";
import { type Known, OVERFLOW, REFUSED_NULL } from "./_differences.ts";
import { sequenceSuite, step, without } from "./_sequences.ts";
import { add, CLEAR, itemSteps } from "./_steps.ts";

const buffer = (name: string) => new JavaClass(`org.apache.commons.collections.buffer.${name}`);

const QUEUE = commons("queue.CircularFifoQueue");
const PRIORITY = buffer("PriorityBuffer");
const TREE_LIST = commons("list.TreeList");
const ORDERED_SET = commons("set.ListOrderedSet");

const maxSize = (random: Random): number => random.int(0, 5);
const BUFFER_STEPS = [step("get()"), step("remove()")];
const BOUNDED_STEPS = [step("isFull()"), step("maxSize()")];
const LIST_STEPS = [
  step("get(int)", [index]),
  step("indexOf(Object)", [key]),
  step("remove(int) removeAt", [index]),
  step("add(int,Object) insert", [index, key], IGNORED),
  step("addAll(int,Collection) insertAll", [index, listOf(key)], IGNORED),
  step("hashCode()"),
];

function fifoSuite(name: string, type: new (maxSize: never) => object, ...known: Known[]): Suite {
  const javaClass = buffer(name);
  const isBounded = name !== "UnboundedFifoBuffer";
  return sequenceSuite(javaClass, type, [{
    setup: isBounded ? [maxSize] : [],
    java: (...size) => javaClass.call(isBounded ? "new(int)" : "new()", ...size),
    ours: (...size) => new type(size[0] as never),
    known,
    fill: [add(known.includes(REFUSED_NULL) ? present : key)],
    steps: [
      ...without(itemSteps(present), "addAll(Collection)"),
      step("addAll(Collection)", [listOf(present, known.includes(OVERFLOW) ? 1 : 5)], IGNORED),
      ...BUFFER_STEPS,
      ...isBounded ? BOUNDED_STEPS : [],
    ],
    contents: AS_IT_IS,
  }]);
}

export default [
  sequenceSuite(QUEUE, CircularFifoQueue, [{
    setup: [maxSize],
    java: (size) => QUEUE.call("new(int)", size),
    ours: (size) => new CircularFifoQueue(size),
    fill: [add(key), step("offer(Object)", [key])],
    steps: [
      ...itemSteps(present),
      ...BOUNDED_STEPS,
      ...["element()", "peek()", "poll()", "remove()", "isAtFullCapacity()"].map((it) => step(it)),
      step("get(int)", [index]),
    ],
    contents: AS_IT_IS,
  }]),
  fifoSuite("CircularFifoBuffer", CircularFifoBuffer, REFUSED_NULL),
  fifoSuite("BoundedFifoBuffer", BoundedFifoBuffer, OVERFLOW),
  fifoSuite("UnboundedFifoBuffer", UnboundedFifoBuffer),
  sequenceSuite(PRIORITY, PriorityBuffer, [{
    setup: [bool, orNull(functor("byRemainder"))],
    java: (ascending, comparator) =>
      PRIORITY.call("new(boolean,Comparator)", ascending, comparator),
    ours: (ascendingOrder, comparator) => new PriorityBuffer(null, { ascendingOrder, comparator }),
    fill: [add(number), step("addAll(Collection)", [listOf(number)], IGNORED)],
    steps: [
      ...BUFFER_STEPS,
      step("contains(Object) has", [number]),
      step("size()"),
      step("isAscendingOrder()"),
      step("comparator()", [], {
        java: (it) => new JavaClass("Objects").call("isNull(Object)", it),
        ours: (it) => it === null,
      }),
      step("iterator() values", [], UNORDERED),
      CLEAR,
    ],
    contents: UNORDERED,
  }], {
    omitted: { toString: "Lists the items in the order of removal, not in that of the heap." },
  }),
  sequenceSuite(TREE_LIST, TreeList, [{
    java: () => TREE_LIST.call("new()"),
    ours: () => new TreeList(),
    fill: [add(key)],
    steps: [
      ...itemSteps(key),
      ...LIST_STEPS,
      step("set(int,Object)", [index, key], IGNORED),
      step("lastIndexOf(Object)", [key]),
    ],
    contents: AS_IT_IS,
  }], { omitted: { listIterator: "Loop by index, with `get`, `set`, `insert` and `removeAt`." } }),
  sequenceSuite(ORDERED_SET, ListOrderedSet, [{
    java: () => ORDERED_SET.call("new()"),
    ours: () => new ListOrderedSet(),
    fill: [add(key)],
    steps: [
      ...itemSteps(key),
      ...LIST_STEPS,
      step("asList() values"),
      step("removeIf(Predicate)", [functor("divisibleBy")]),
    ],
    contents: AS_IT_IS,
  }], { omitted: { listOrderedSet: "Use `new`.", "toArray(Object[])": "Spread the set." } }),
] satisfies Suite[];
