/**
 * A `fetch` handler that formats an instant in the caller's time zone. It runs unchanged under
 * `deno serve`, Bun and Cloudflare Workers.
 *
 *     deno serve examples/edge_function.ts
 *     deno serve --import-map <URL>/import_map.json <URL>/examples/edge_function.ts
 *
 *     GET /?at=1720000000000&zone=Europe/Berlin&locale=de-DE&pattern=EEEE, d. MMMM yyyy HH:mm
 *
 * @module
 */
import { defaultIfBlank } from "@commons-ts/lang/strings";
import { FastDateFormat, lintPattern } from "@commons-ts/lang/time";

const MAX_PARAMETER_LENGTH = 100;

/** Cloudflare tells the handler the caller's zone. */
type EdgeRequest = Request & { cf?: { timezone?: string } };

function formatTime(request: EdgeRequest): Response {
  const query = new URL(request.url).searchParams;
  const parameter = (name: string, fallback: string): string => {
    const value = defaultIfBlank(query.get(name), fallback);
    if (value.length <= MAX_PARAMETER_LENGTH) return value;
    throw new RangeError(
      `"${name}" is longer than ${MAX_PARAMETER_LENGTH} characters`,
    );
  };

  const at = parameter("at", String(Date.now()));
  if (!/^-?\d+$/.test(at)) {
    throw new RangeError('"at" must be milliseconds since 1970');
  }
  const timeZone = parameter("zone", request.cf?.timezone ?? "UTC");
  const locale = parameter("locale", "en-US");
  const pattern = parameter("pattern", "EEE, d MMM yyyy HH:mm:ss zzz");

  const text = FastDateFormat.getInstance(pattern, { timeZone, locale }).format(
    Number(at),
  );
  return Response.json({ text, timeZone, warnings: lintPattern(pattern) });
}

export default {
  fetch(request: EdgeRequest): Response {
    if (request.method !== "GET") {
      return Response.json({ error: "Use GET" }, {
        status: 405,
        headers: { allow: "GET" },
      });
    }
    try {
      return formatTime(request);
    } catch (error) {
      // The library reports a bad zone, locale, pattern or instant as a RangeError.
      if (!(error instanceof RangeError)) throw error;
      return Response.json({ error: error.message }, { status: 400 });
    }
  },
};
