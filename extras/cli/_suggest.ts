import { getLevenshteinDistance } from "../../strings/levenshtein.ts";
import { type Options, stripHyphens } from "./_options.ts";

/** Returns the option, with its hyphens, that `argument` most likely meant, if one is near. */
export function suggest(options: Options, argument: string): string[] {
  const typed = stripHyphens(argument).split("=", 1)[0].toLowerCase();
  // Two swapped letters are two edits, which a name of four letters can bear and a shorter cannot.
  let allowed = Math.min(typed.length >> 1, typed.length < 9 ? 2 : 3);
  let nearest: string[] = [];
  for (const option of options.getOptions()) {
    for (const [hyphens, name] of [["--", option.getLongOpt()], ["-", option.getOpt()]]) {
      // Every pair of letters is one edit from a name of one letter.
      if (name === null || allowed < 0 || (name.length === 1 && typed.length > 1)) continue;
      const distance = getLevenshteinDistance(typed, name.toLowerCase(), allowed);
      if (distance < 0 || hyphens + name === argument) continue;
      nearest = [hyphens + name];
      allowed = distance - 1;
    }
  }
  return nearest;
}
