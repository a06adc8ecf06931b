/** A runtime that can be recognized. A browser built on Chromium that is not Edge is `"chrome"`. */
export type RuntimeName =
  | "deno"
  | "node"
  | "bun"
  | "workerd"
  | "chrome"
  | "edge"
  | "firefox"
  | "safari";

/** An operating system that can be recognized, without its version. */
export type OsName =
  | "Linux"
  | "Mac OS X"
  | "Windows"
  | "Android"
  | "iOS"
  | "FreeBSD"
  | "OpenBSD"
  | "NetBSD"
  | "SunOS"
  | "AIX";
