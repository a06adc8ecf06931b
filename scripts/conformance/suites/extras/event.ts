import { EventListenerSupport } from "@commons-ts/lang/extras/event";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.event.EventListenerSupport");

/** An operation, a listener's name, and what the listener does when called: see `ObjectFixtures`. */
type Step = [operation: string, name: string, action: string];

function step(random: Random): Step {
  const name = (): string => random.pick("abc");
  const operation = random.pick(["add", "add", "addUnique", "remove", "fire", "fire"]);
  return [operation, name(), random.pick(["=", "=", "!", `+${name()}`, `-${name()}`])];
}

function javaStep([operation, name, action]: Step): unknown {
  const [support, log] = [variable(0), variable(1)];
  const listener = new JavaClass("ObjectFixtures$Listener")
    .call("new(String,String,List,EventListenerSupport)", name, action, log, support);
  if (operation === "add") return support.call("addListener(Object)", listener);
  if (operation === "remove") return support.call("removeListener(Object)", listener);
  if (operation !== "fire") return support.call("addListener(Object,boolean)", listener, false);
  const fire = lambda(support.call("fire()").call("run()"));
  const failure = new JavaClass("ObjectFixtures").call("failure(Runnable)", fire);
  return new JavaClass("Objects").call("nonNull(Object)", failure);
}

function ours(steps: Step[]): unknown[] {
  const support = EventListenerSupport.create<{ run(): void }>();
  const log: string[] = [];
  const listener = (name: string, action: string) => ({
    toString: (): string => name,
    equals: (other: unknown): boolean => `${other}` === name,
    run(): void {
      log.push(name);
      if (action[0] === "+") support.addListener(listener(action[1], "="));
      if (action[0] === "-") support.removeListener(listener(action[1], "="));
      if (action[0] === "!") throw new Error(name);
    },
  });
  const results = steps.map(([operation, name, action]) => {
    if (operation === "remove") support.removeListener(listener(name, action));
    else if (operation !== "fire") support.addListener(listener(name, action), operation === "add");
    if (operation !== "fire") return null;
    try {
      support.fire().run();
      return false;
    } catch {
      return true;
    }
  });
  return [results, log, support.getListeners()];
}

export default {
  javaClass,
  counterpart: EventListenerSupport,
  recording: "extras/event/testdata/event_listener_support.jsonl",
  sampleSize: 20,
  checks: [
    check({
      name: "adding, removing and firing",
      generate: (random): [Step[]] => [random.array(1, 12, step)],
      java: (steps) =>
        withValue(
          new JavaClass("ArrayList").call("new()"),
          () =>
            withValue(javaClass.call("create(Class)", "Runnable"), (support) => [
              steps.map(javaStep),
              variable(1),
              support.call("getListeners()"),
            ]),
        ),
      ours,
    }),
  ],
  differences: [{
    input: "`fire().run()` with a listener that throws",
    java: "`UndeclaredThrowableException`",
    ours: "the listener's own error",
    reason: "objects",
    test: "extras/event/event_listener_support_test.ts",
  }],
} satisfies Suite;
