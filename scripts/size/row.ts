/** An entry module, and its budget in bytes. Each file in `budgets/` exports a list of these. */
export type Row = [entry: string, budget?: number];

/** Returns an entry module that takes `names` from a subpath of the package. */
export function from(names: string, subpath = ""): string {
  return `export { ${names} } from "@commons-ts/lang${subpath}";`;
}
