import { fact } from "./_host.ts";
import type { OsName } from "./types.ts";

/** The operating system, or `null` where it is hidden. */
export const OS_NAME: OsName | null = /* @__PURE__ */ fact("os");

/** The processor as Java spells it, such as `"amd64"` or `"aarch64"`; `null` in a browser or workerd. */
export const OS_ARCH: string | null = /* @__PURE__ */ fact("arch");

/** What ends a line of text, or `null` where the operating system is hidden. */
export const LINE_SEPARATOR: "\n" | "\r\n" | null = /* @__PURE__ */ byFamily("\n", "\r\n");

/** What separates the folders of a path, or `null` where the operating system is hidden. */
export const FILE_SEPARATOR: "/" | "\\" | null = /* @__PURE__ */ byFamily("/", "\\");

/** What separates the paths of a list like `PATH`, or `null` where the operating system is hidden. */
export const PATH_SEPARATOR: ":" | ";" | null = /* @__PURE__ */ byFamily(":", ";");

/** Whether the system is known to be AIX. */
export const IS_OS_AIX: boolean = /* @__PURE__ */ isOs("AIX");

/** Whether the system is known to be Android. */
export const IS_OS_ANDROID: boolean = /* @__PURE__ */ isOs("Android");

/** Whether the system is known to be FreeBSD. */
export const IS_OS_FREE_BSD: boolean = /* @__PURE__ */ isOs("FreeBSD");

/** Whether the system is known to be Linux, which Android and ChromeOS are too. */
export const IS_OS_LINUX: boolean = /* @__PURE__ */ isOs("Linux", "Android");

/** Whether the system is known to be macOS. */
export const IS_OS_MAC: boolean = /* @__PURE__ */ isOs("Mac OS X");

/** Whether the system is known to be macOS, like `IS_OS_MAC`. */
export const IS_OS_MAC_OSX: boolean = /* @__PURE__ */ isOs("Mac OS X");

/** Whether the system is known to be NetBSD. */
export const IS_OS_NET_BSD: boolean = /* @__PURE__ */ isOs("NetBSD");

/** Whether the system is known to be OpenBSD. */
export const IS_OS_OPEN_BSD: boolean = /* @__PURE__ */ isOs("OpenBSD");

/** Whether the system is known to be Solaris or illumos. */
export const IS_OS_SUN_OS: boolean = /* @__PURE__ */ isOs("SunOS");

/** Whether the system is known to be Solaris or illumos, like `IS_OS_SUN_OS`. */
export const IS_OS_SOLARIS: boolean = /* @__PURE__ */ isOs("SunOS");

/** Whether the system is known to be Windows. */
export const IS_OS_WINDOWS: boolean = /* @__PURE__ */ isOs("Windows");

/** Whether the system is known to be of the Unix family, as every `OsName` but Windows is. */
export const IS_OS_UNIX: boolean = !!/* @__PURE__ */ byFamily(true, false);

function isOs(...names: (OsName | null)[]): boolean {
  return names.includes(fact("os"));
}

function byFamily<T>(unix: T, windows: T): T | null {
  const os = fact("os");
  return os && (os === "Windows" ? windows : unix);
}
