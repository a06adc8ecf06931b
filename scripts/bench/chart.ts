/**
 * Draws timings as horizontal bars in SVG.
 *
 * @module
 */
import { escapeHtml } from "../../strings/escape/mod.ts";
import type { Timings } from "./workload.ts";

const WIDTH = 720;
const BAR_START = 170;
const BAR_LENGTH = 460;
const ROW_HEIGHT = 20;

/** Returns a chart with one panel per job, each on a linear scale of its own. */
export function barChart(
  title: string,
  panels: { name: string; timings: Timings }[],
  label: (nanoseconds: number) => string,
): string {
  let y = 28;
  const text = (x: number, content: string, attributes = ""): string =>
    `<text x="${x}" y="${y}"${attributes}>${escapeHtml(content)}</text>`;
  const shapes = [text(16, title, ' font-size="15"')];
  for (const { name, timings } of panels) {
    y += ROW_HEIGHT * 1.6;
    shapes.push(text(16, name, ' font-weight="bold"'));
    const slowest = Math.max(...Object.values(timings));
    for (
      const [who, time] of Object.entries(timings).sort((a, b) => a[1] - b[1])
    ) {
      y += ROW_HEIGHT;
      const length = Math.max(1, Math.round(BAR_LENGTH * time / slowest));
      const fill = who === "ours" ? "#0b62d6" : "#aab2bd";
      shapes.push(
        text(
          BAR_START - 8,
          who === "ours" ? "@commons-ts/lang" : who,
          ' text-anchor="end"',
        ),
        `<rect x="${BAR_START}" y="${y - 12}" width="${length}" height="15" fill="${fill}"/>`,
        text(BAR_START + length + 6, label(time)),
      );
    }
  }
  const size = `width="${WIDTH}" height="${y + ROW_HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
