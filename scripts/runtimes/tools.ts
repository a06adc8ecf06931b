/**
 * Finds the runtimes and checkers that this folder's `package.json` installs, and hosts servers.
 *
 * @module
 */
import { join } from "node:path";
import { ROOT } from "../common/project.ts";

/** The folder whose `node_modules` holds the tools. */
export const TOOLS: string = join(ROOT, "scripts", "runtimes");

/** Returns the path of a file in an installed package, such as `bun/bin/bun.exe`. */
export function tool(path: string): string {
  return join(TOOLS, "node_modules", path);
}

/** Serves `answer` on a free loopback port while `use` runs. */
export async function withServer<T>(
  answer: (path: string, request: Request) => Response | Promise<Response>,
  use: (origin: string) => Promise<T>,
): Promise<T> {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen(): void {} },
    (request) => answer(new URL(request.url).pathname, request),
  );
  try {
    return await use(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}

/** Answers with a module: `text`, or else the file at `path` under `folder`. */
export function moduleResponse(
  folder: string,
  path: string,
  text?: string,
): Response {
  if (!/\.[jt]s$/.test(path)) return new Response(null, { status: 404 });
  const type = path.endsWith(".ts") ? "application/typescript" : "text/javascript";
  return new Response(text ?? Deno.readTextFileSync(join(folder, path)), {
    headers: { "content-type": type },
  });
}

/** Keeps a program running while `use` runs. */
export async function withProcess<T>(
  program: string,
  options: Deno.CommandOptions,
  use: (child: Deno.ChildProcess) => Promise<T>,
): Promise<T> {
  const child = new Deno.Command(program, options).spawn();
  let ended = false;
  const died = child.status.then(({ code }) => {
    ended = true;
    throw new Error(`${program} ended early with code ${code}`);
  });
  try {
    return await Promise.race([use(child), died]);
  } finally {
    if (!ended) child.kill();
    await child.status;
  }
}
