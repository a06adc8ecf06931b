/** Returns a table with unpadded cells, marked so that `deno fmt` leaves it that way. */
export function markdownTable(header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) =>
    `| ${cells.map((cell) => cell.replace(/\\?\|/g, "\\|")).join(" | ")} |\n`
  );
  return `<!-- deno-fmt-ignore -->\n${lines.join("")}`;
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a file of `docs/`. */
export function replaceSection(file: string, name: string, content: string): void {
  const path = new URL(`../../docs/${file}`, import.meta.url);
  const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
  const page = Deno.readTextFileSync(path);
  if (!section.test(page)) throw new Error(`Cannot find the section "${name}" in ${path}`);
  const replacement = `<!-- ${name} -->\n\n${content}\n<!-- /${name} -->`;
  Deno.writeTextFileSync(path, page.replace(section, () => replacement));
}
