/**
 * Asks the host for what may need a permission. Deno is only asked for what it has already granted,
 * so that it never prompts, and a refusal by any host gives `null`.
 *
 * @module
 */
import { detectHost, type NodeOs, type Scope } from "./_host.ts";

/** Reads an environment variable. */
export function variable(scope: Scope, name: string): string | null {
  return attempt(() => {
    if (!scope.Deno?.version) return scope.process?.env?.[name];
    return isGranted(scope, { name: "env", variable: name }) && scope.Deno.env.get(name);
  });
}

/** Returns the first of the variables that is set and not empty. */
export function firstVariable(scope: Scope, unix: string[], windows: string[]): string | null {
  const names = detectHost(scope).os === "Windows" ? windows : unix;
  return names.map((name) => variable(scope, name)).find(Boolean) ?? null;
}

/** Returns the working directory. */
export function workingDirectory(scope: Scope): string | null {
  return attempt(() => {
    if (!scope.Deno?.version) return isNodeLike(scope) && scope.process!.cwd();
    return isGranted(scope, { name: "read", path: "." }) && scope.Deno.cwd();
  });
}

/** Returns the release of the kernel. */
export function osRelease(scope: Scope): string | null {
  return fromNodeOs(scope, (os) => os.release()) ??
    attempt(() => isGranted(scope, { name: "sys", kind: "osRelease" }) && scope.Deno!.osRelease());
}

/** Returns the folder for temporary files. */
export function temporaryDirectory(scope: Scope): string | null {
  const chosen = firstVariable(scope, ["TMPDIR"], ["TEMP", "TMP"]);
  const { os, isBrowser } = detectHost(scope);
  if (chosen || isBrowser || !os || os === "Windows" || os === "Android") return chosen;
  // The usual place is only the answer where TMPDIR is known to be unset.
  return !scope.Deno?.version || isGranted(scope, { name: "env", variable: "TMPDIR" })
    ? "/tmp"
    : null;
}

/** Asks the `os` module. What Deno's version of it needs varies by release, so all must be granted. */
export function fromNodeOs(scope: Scope, ask: (os: NodeOs) => string): string | null {
  const mayAsk = isNodeLike(scope) || ["sys", "env"].every((name) => isGranted(scope, { name }));
  return attempt(() => mayAsk && ask(scope.process!.getBuiltinModule!("os")));
}

function isNodeLike(scope: Scope): boolean {
  const { runtime } = detectHost(scope);
  return runtime === "node" || runtime === "bun";
}

function isGranted(scope: Scope, descriptor: object): boolean {
  return attempt(() => scope.Deno?.permissions?.querySync?.(descriptor).state) === "granted";
}

function attempt(read: () => unknown): string | null {
  try {
    const answer = read();
    return typeof answer === "string" ? answer : null;
  } catch {
    return null;
  }
}
