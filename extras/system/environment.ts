import { checkPresent } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { SCOPE } from "./_host.ts";
import {
  firstVariable,
  fromNodeOs,
  osRelease,
  temporaryDirectory,
  variable,
  workingDirectory,
} from "./_probes.ts";

/**
 * Returns an environment variable, or `fallback` if it is unset or may not be read. An empty
 * variable is set.
 *
 * @throws {TypeError} If `name` is absent.
 *
 * @example
 * ```ts
 * import { getEnvironmentVariable } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getEnvironmentVariable("NO_SUCH_VARIABLE", "none"), "none");
 * ```
 */
export function getEnvironmentVariable(name: string, fallback: string): string;
/** Returns an environment variable, or else `fallback`, or else `null`. */
export function getEnvironmentVariable(name: string, fallback?: Nullable<string>): string | null;
export function getEnvironmentVariable(name: string, fallback?: Nullable<string>): string | null {
  checkPresent(name, "name");
  return variable(SCOPE, name) ?? fallback ?? null;
}

/**
 * Returns the variable `HOSTNAME`, or `COMPUTERNAME` on Windows, as Java does. It is `null` where
 * that is unset, which is common outside containers, or may not be read.
 *
 * @example
 * ```ts
 * import { getHostName, IS_OS_WINDOWS } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getHostName(), Deno.env.get(IS_OS_WINDOWS ? "COMPUTERNAME" : "HOSTNAME") || null);
 * ```
 */
export function getHostName(): string | null {
  return firstVariable(SCOPE, ["HOSTNAME"], ["COMPUTERNAME"]);
}

/**
 * Returns the name of the user's account, or `fallback` if it cannot be known.
 *
 * @example
 * ```ts
 * import { getUserName } from "@commons-ts/lang/extras/system";
 * import { assert } from "@std/assert";
 *
 * assert(getUserName("guest").length > 0);
 * ```
 */
export function getUserName(fallback: string): string;
/** Returns the name of the user's account, or else `fallback`, or else `null`. */
export function getUserName(fallback?: Nullable<string>): string | null;
export function getUserName(fallback?: Nullable<string>): string | null {
  return fromNodeOs(SCOPE, (os) => os.userInfo().username) ??
    firstVariable(SCOPE, ["USER", "LOGNAME"], ["USERNAME"]) ?? fallback ?? null;
}

/**
 * Returns the path of the user's home folder, or `null` if it cannot be known.
 *
 * @example
 * ```ts
 * import { getUserHome, IS_OS_WINDOWS } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getUserHome(), Deno.env.get(IS_OS_WINDOWS ? "USERPROFILE" : "HOME") || null);
 * ```
 */
export function getUserHome(): string | null {
  return firstVariable(SCOPE, ["HOME"], ["USERPROFILE"]) ?? fromNodeOs(SCOPE, (os) => os.homedir());
}

/**
 * Returns the path of the working directory, or `null` if there is none or it may not be read.
 *
 * @example
 * ```ts
 * import { getUserDir } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getUserDir(), Deno.cwd());
 * ```
 */
export function getUserDir(): string | null {
  return workingDirectory(SCOPE);
}

/**
 * Returns the path of the folder for temporary files, or `null` if it cannot be known.
 *
 * @example
 * ```ts
 * import { getJavaIoTmpDir } from "@commons-ts/lang/extras/system";
 * import { assert } from "@std/assert";
 *
 * assert(Deno.statSync(getJavaIoTmpDir()!).isDirectory);
 * ```
 */
export function getJavaIoTmpDir(): string | null {
  return temporaryDirectory(SCOPE);
}

/**
 * Returns the release of the kernel, such as `"6.8.0"`, or `null` if it cannot be known. It is a
 * function, where Java has `OS_VERSION`, because Deno needs a permission for it.
 *
 * @example
 * ```ts
 * import { getOsVersion } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getOsVersion(), Deno.osRelease());
 * ```
 */
export function getOsVersion(): string | null {
  return osRelease(SCOPE);
}
