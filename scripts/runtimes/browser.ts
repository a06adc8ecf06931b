/**
 * Opens a page of a loopback server in a headless browser.
 *
 * @module
 */
import { join } from "node:path";
import process from "node:process";
import { withTempDir } from "../common/command.ts";
import { withProcess, withServer } from "./tools.ts";

/** Each is found in the variable of its name, `CHROMIUM` or `FIREFOX`, or else on the `PATH`. */
export type Browser = "chromium" | "firefox";

const TIMEOUT_MILLISECONDS = 300_000;

/** Keeps Firefox from calling its maker's services. The page is at an address and needs no DNS. */
const FIREFOX_PREFERENCES = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
};

/** Serves `answer`, opens `/`, and returns the JSON that the page posts to `/result`. */
export async function visit<Result>(
  browser: Browser,
  answer: (path: string, request: Request) => Response | Promise<Response>,
): Promise<Result> {
  const { promise: result, resolve, reject } = Promise.withResolvers<Result>();
  const timer = setTimeout(
    () => reject(new Error(`${browser} did not answer`)),
    TIMEOUT_MILLISECONDS,
  );
  const serve = async (path: string, request: Request): Promise<Response> => {
    if (path !== "/result") return await answer(path, request);
    resolve(await request.json());
    return new Response();
  };
  const program = Deno.env.get(browser.toUpperCase()) ?? browser;
  return await withTempDir((profile) => {
    const flags = browser === "firefox" ? firefoxFlags(profile) : chromiumFlags(profile);
    return withServer(
      serve,
      (origin) =>
        withProcess(
          program,
          { args: [...flags, origin], stderr: "null" },
          () => result,
        ),
    );
  }).finally(() => clearTimeout(timer));
}

function chromiumFlags(profile: string): string[] {
  return [
    ...[
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-sync",
    ],
    ...["--disable-background-networking", "--disable-component-update"],
    `--user-data-dir=${profile}`,
    // Chromium refuses to start as root with its sandbox on.
    ...process.getuid?.() === 0 ? ["--no-sandbox"] : [],
  ];
}

function firefoxFlags(profile: string): string[] {
  const lines = Object.entries(FIREFOX_PREFERENCES)
    .map(([name, value]) => `user_pref("${name}", ${value});\n`);
  Deno.writeTextFileSync(join(profile, "user.js"), lines.join(""));
  return ["--headless", "--no-remote", "--profile", profile];
}
