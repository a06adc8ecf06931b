// Prints the stacks in stacks.json. Run it as `/app (v2)/@scope/main.js` on each engine.
const stacks = {};

function inner(message) {
  throw new TypeError(message);
}

class Repo {
  constructor() {
    inner("constructor");
  }
}

function record(name, action) {
  try {
    action();
  } catch (error) {
    stacks[name] = { name: error.name, message: error.message, stack: error.stack };
  }
}

record("multiLine", () => inner("two\n    at fake (lines.js:1:1)\nfake@lines.js:1:1"));
record("noMessage", () => inner());
record("native", () => ["native"].map(inner));
record("construct", () => new Repo());
record("evaluated", () => eval("inner('evaluated')"));
record("oddName", () => ({ "a (b) c": () => [inner("odd")] })["a (b) c"]());

async function later() {
  await 0;
  inner("awaited");
}

async function caller() {
  await later();
}

Promise.all([caller()]).catch((error) => {
  stacks.awaited = { name: error.name, message: error.message, stack: error.stack };
  (globalThis.print ?? console.log)(JSON.stringify(stacks));
});
