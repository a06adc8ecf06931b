const instances = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Returns the one instance of `type` that has its defaults, which is made on first use. */
export function shared<T>(type: new () => T): T {
  let instance = instances.get(type) as T | undefined;
  if (!instance) instances.set(type, instance = new type());
  return instance;
}
