require("./expectations.cjs")({ test, expect, clock: jest }, {
  lang: require("@commons-ts/lang"),
  serialization: require("@commons-ts/lang/extras/objects/serialization"),
  manifest: require("@commons-ts/lang/package.json"),
});
