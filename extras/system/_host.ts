/**
 * Recognizes the runtime and the operating system from the global object, by reading properties
 * that need no permission.
 *
 * @module
 */
import type { OsName, RuntimeName } from "./types.ts";

/** The parts of the global object that tell about the host. Any of them may be absent. */
export interface Scope {
  readonly Deno?: {
    readonly version?: { readonly deno: string };
    readonly build?: { readonly os: string; readonly arch: string };
    readonly permissions?: { querySync?(descriptor: object): { state: string } };
    readonly env: { get(name: string): string | undefined };
    cwd(): string;
    osRelease(): string;
  };
  readonly process?: {
    readonly versions?: { readonly node?: string; readonly bun?: string };
    readonly platform?: string;
    readonly arch?: string;
    readonly env?: Record<string, unknown>;
    cwd(): string;
    getBuiltinModule?(name: "os"): NodeOs;
  };
  readonly navigator?: { readonly userAgent?: string };
  readonly document?: unknown;
  readonly WorkerGlobalScope?: unknown;
  readonly WebSocketPair?: unknown;
}

/** The part of Node's `os` module that is used. */
export interface NodeOs {
  release(): string;
  homedir(): string;
  userInfo(): { username: string };
}

/** What is known about the host. */
export interface Host {
  readonly runtime: RuntimeName | null;
  readonly version: string | null;
  readonly isBrowser: boolean;
  readonly os: OsName | null;
  readonly arch: string | null;
}

/** The global object. */
export const SCOPE = globalThis as unknown as Scope;

let current: Host | undefined;

/** Returns one fact about this host. */
export function fact<K extends keyof Host>(key: K): Host[K] {
  return (current ??= detectHost(SCOPE))[key];
}

/** Works out the host that has `scope` as its global object. */
export function detectHost(scope: Scope): Host {
  const { Deno: deno } = scope;
  if (deno?.version) return server("deno", deno.version.deno, deno.build?.os, deno.build?.arch);
  const { versions, platform, arch } = scope.process ?? {};
  if (versions?.bun) return server("bun", versions.bun, platform, arch);
  // Before Node, because workerd can imitate `process`, with a made-up version and platform.
  if (scope.WebSocketPair) return server("workerd");
  if (versions?.node) return server("node", versions.node, platform, arch);
  const agent = scope.navigator?.userAgent ?? "";
  const isBrowser = !!(scope.document ?? scope.WorkerGlobalScope) && agent.startsWith("Mozilla/");
  return isBrowser ? browser(agent) : server(null);
}

function server(runtime: RuntimeName | null, version?: string, id?: string, arch?: string): Host {
  const os = osNamed(id);
  return { runtime, version: version || null, isBrowser: false, os, arch: archNamed(arch, os) };
}

function browser(agent: string): Host {
  // Each browser also names those that it descends from, so the order matters.
  const [runtime, match] = ([
    ["edge", /\bEdg(?:A|iOS)?\/([\d.]+)/.exec(agent)],
    ["firefox", /\b(?:Firefox|FxiOS)\/([\d.]+)/.exec(agent)],
    ["chrome", /(?:Chrome|CriOS)\/([\d.]+)/.exec(agent)],
    ["safari", /\bVersion\/([\d.]+).* Safari\//.exec(agent)],
  ] as const).find(([, found]) => found) ?? [null, null];
  const system = /Android|iPhone|iPad/.exec(agent) ??
    /Windows|Macintosh|CrOS|Linux|\w+BSD|SunOS/.exec(agent);
  // The processor in a user agent is a fixed text: an ARM Mac says "Intel".
  return {
    runtime,
    version: match?.[1] ?? null,
    isBrowser: true,
    os: osNamed(system?.[0]),
    arch: null,
  };
}

function osNamed(id: string | undefined): OsName | null {
  const ids: [OsName, ...string[]][] = [
    ["Linux", "linux", "cros"],
    ["Mac OS X", "darwin", "macintosh"],
    ["Windows", "win32", "windows"],
    ["Android", "android"],
    ["iOS", "iphone", "ipad"],
    ["FreeBSD", "freebsd"],
    ["OpenBSD", "openbsd"],
    ["NetBSD", "netbsd"],
    ["SunOS", "sunos", "solaris", "illumos"],
    ["AIX", "aix"],
  ];
  return ids.find((names) => names.includes(id?.toLowerCase() ?? "", 1))?.[0] ?? null;
}

/** Translates to the spelling of Java's `os.arch`. */
function archNamed(arch: string | undefined, os: OsName | null): string | null {
  if (arch === "x64" || arch === "x86_64") return os === "Mac OS X" ? "x86_64" : "amd64";
  if (arch === "ia32") return os === "Windows" ? "x86" : "i386";
  return arch === "arm64" ? "aarch64" : arch ?? null;
}
