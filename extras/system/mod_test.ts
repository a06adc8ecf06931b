import { assertEquals, assertThrows } from "@std/assert";
import { detectHost } from "./_host.ts";
import {
  fromNodeOs,
  osRelease,
  temporaryDirectory,
  variable,
  workingDirectory,
} from "./_probes.ts";
import * as SystemUtils from "./mod.ts";

const facts = (scope) => Object.values(detectHost(scope));
const node = (platform, more) => ({
  process: { versions: { node: "20.19.0" }, platform, ...more },
});
const refuse = () => {
  throw new Error("refused");
};

Deno.test("runtimes that imitate Node are told from it", () => {
  const { process } = node("linux", { arch: "x64" });
  const deno = { version: { deno: "2.1.0" }, build: { os: "darwin", arch: "x86_64" } };
  const bun = { ...process, versions: { ...process.versions, bun: "1.2.0" }, arch: "arm64" };
  assertEquals(facts({ process }), ["node", "20.19.0", false, "Linux", "amd64"]);
  assertEquals(facts({ process, Deno: deno }), ["deno", "2.1.0", false, "Mac OS X", "x86_64"]);
  assertEquals(facts({ process: bun }), ["bun", "1.2.0", false, "Linux", "aarch64"]);
  assertEquals(facts({ process, WebSocketPair: class {} }), ["workerd", null, false, null, null]);
  assertEquals(facts(node("win32", { arch: "ia32" })).slice(3), ["Windows", "x86"]);
  assertEquals(facts(node("haiku", { arch: "riscv64" })).slice(3), [null, "riscv64"]);
  assertEquals(facts({}), [null, null, false, null, null]);
});

Deno.test("browsers are told apart, on a page and in a worker, despite a bundler's process", () => {
  for (
    const [details, ...expected] of [
      [
        "(Windows NT 10.0; Win64; x64) Chrome/130.0.0.0 Safari/537.36 Edg/130.0.1",
        "edge",
        "130.0.1",
        "Windows",
      ],
      [
        "(Linux; Android 10; K) Version/4.0 Chrome/130.0.0.0 Mobile Safari/537.36",
        "chrome",
        "130.0.0.0",
        "Android",
      ],
      [
        "(X11; Linux x86_64) HeadlessChrome/130.0.0.0 Safari/537.36",
        "chrome",
        "130.0.0.0",
        "Linux",
      ],
      [
        "(X11; FreeBSD amd64; rv:128.0) Gecko/20100101 Firefox/128.0",
        "firefox",
        "128.0",
        "FreeBSD",
      ],
      [
        "(Macintosh; Intel Mac OS X 10_15_7) Version/18.1 Safari/605.1.15",
        "safari",
        "18.1",
        "Mac OS X",
      ],
      [
        "(iPhone; CPU iPhone OS 18_1 like Mac OS X) Version/18.1 Mobile/15E148 Safari/604.1",
        "safari",
        "18.1",
        "iOS",
      ],
      ["(unheard of)", null, null, null],
    ]
  ) {
    for (const marker of ["document", "WorkerGlobalScope"]) {
      const scope = {
        [marker]: {},
        navigator: { userAgent: `Mozilla/5.0 ${details}` },
        process: { versions: {}, cwd: () => "/" },
      };
      assertEquals(facts(scope), [expected[0], expected[1], true, expected[2], null]);
      assertEquals([workingDirectory(scope), temporaryDirectory(scope), osRelease(scope)], [
        null,
        null,
        null,
      ]);
    }
  }
});

Deno.test("Deno is not asked for anything that would prompt", () => {
  const asked = [];
  const ask = () => asked.push("asked");
  const scope = {
    process: { env: new Proxy({}, { get: ask }), cwd: ask, getBuiltinModule: ask },
    Deno: {
      ...{
        version: { deno: "2.0.0" },
        build: { os: "linux" },
        env: { get: ask },
        cwd: ask,
        osRelease: ask,
      },
      permissions: { querySync: () => ({ state: "prompt" }) },
    },
  };
  const answers = [
    variable(scope, "A"),
    workingDirectory(scope),
    osRelease(scope),
    temporaryDirectory(scope),
    fromNodeOs(scope, ask),
  ];
  assertEquals([answers, asked], [[null, null, null, null, null], []]);
});

Deno.test("Node answers from process and os, and a refusal gives null", () => {
  const scope = node("linux", {
    env: { EMPTY: "" },
    cwd: () => "/app",
    getBuiltinModule: () => ({ release: () => "6.1" }),
  });
  assertEquals([variable(scope, "EMPTY"), variable(scope, "toString")], ["", null]);
  assertEquals([workingDirectory(scope), osRelease(scope), temporaryDirectory(scope)], [
    "/app",
    "6.1",
    "/tmp",
  ]);
  assertEquals(temporaryDirectory(node("win32", { env: { TMP: "C:\\T" } })), "C:\\T");
  const locked = node("win32", { cwd: refuse, getBuiltinModule: refuse });
  assertEquals([workingDirectory(locked), osRelease(locked), temporaryDirectory(locked)], [
    null,
    null,
    null,
  ]);
});

Deno.test("this host is described", () => {
  const { os } = Deno.build;
  assertEquals([SystemUtils.RUNTIME_NAME, SystemUtils.RUNTIME_VERSION], [
    "deno",
    Deno.version.deno,
  ]);
  assertEquals([SystemUtils.IS_OS_LINUX, SystemUtils.IS_OS_MAC, SystemUtils.IS_OS_UNIX], [
    os === "linux",
    os === "darwin",
    os !== "windows",
  ]);
  assertEquals(SystemUtils.getEnvironmentVariable("PATH", "none"), Deno.env.get("PATH"));
  assertEquals(
    [SystemUtils.getEnvironmentVariable(""), SystemUtils.getEnvironmentVariable("A=B")],
    [null, null],
  );
  assertThrows(
    () => SystemUtils.getEnvironmentVariable(null),
    TypeError,
    "Cannot use null as name",
  );
});

Deno.test("without permissions every function gives null or its fallback", {
  permissions: "none",
}, () => {
  const answers = [
    "getHostName",
    "getUserName",
    "getUserHome",
    "getUserDir",
    "getJavaIoTmpDir",
    "getOsVersion",
  ];
  assertEquals(answers.map((name) => SystemUtils[name]()), answers.map(() => null));
  assertEquals([
    SystemUtils.getEnvironmentVariable("PATH", "none"),
    SystemUtils.getUserName("guest"),
  ], ["none", "guest"]);
});

Deno.test("versions compare by number, on as many parts as are given", () => {
  const [major, minor] = Deno.version.deno.split(".").map(Number);
  const both = (runtime, version) => [
    SystemUtils.isRuntimeVersionAtLeast(runtime, version),
    SystemUtils.isRuntimeVersionAtMost(runtime, version),
  ];
  assertEquals(both("deno", `${major}`), [true, true]);
  assertEquals(both("deno", `${major}.${minor + 100}`), [false, true]);
  assertEquals(both("deno", `${major - 1}.999`), [true, false]);
  assertEquals(both("node", "1"), [false, false]);
  assertThrows(() => both("node", "v20"), RangeError, 'Cannot use "v20" as version');
});
