import { checkString, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import { type AnyOption, Option } from "./_option.ts";
import { OptionGroup } from "./_option_group.ts";

/** Maps each of an option's names to the type of its parsed value, if the names are known. */
export type ValuesOf<T, Name extends string> = string extends Name ? unknown : Record<Name, T>;

/**
 * The options that a program accepts. `Values` maps their names to the types of their parsed
 * values, and grows along a chain of `addOption` calls. Methods take a name with or without hyphens.
 *
 * @example
 * ```ts
 * import { Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const options = new Options().addOption("v", "verbose", false, "Say more");
 * assertEquals(options.getOption("--verbose")?.getOpt(), "v");
 * ```
 */
export class Options<Values = unknown> {
  /** @ignore */
  declare readonly [STATE]: {
    byKey: Map<string, AnyOption>;
    byLongName: Map<string, AnyOption>;
    groupByKey: Map<string, OptionGroup>;
    required: Set<string | OptionGroup>;
  };

  /** Creates an empty set of options. */
  constructor() {
    this[STATE] = {
      byKey: new Map(),
      byLongName: new Map(),
      groupByKey: new Map(),
      required: new Set(),
    };
  }

  /** Adds `option`, in place of any with the same key. */
  addOption<T, Name extends string>(option: Option<T, Name>): Options<Values & ValuesOf<T, Name>>;
  /** Adds an option that takes no value. */
  addOption(opt: string, description: Nullable<string>): this;
  /** Adds an option that takes one value or none. */
  addOption<Name extends string>(
    opt: Name,
    hasArg: boolean,
    description: Nullable<string>,
  ): Options<Values & ValuesOf<string, Name>>;
  /** Adds an option with two names, of which one may be absent. */
  addOption<Name extends string>(
    opt: Nullable<Name>,
    longOpt: Nullable<Name>,
    hasArg: boolean,
    description: Nullable<string>,
  ): Options<Values & ValuesOf<string, Name>>;
  addOption(...args: unknown[]): Options {
    const option = args.length > 1 ? new Option(...args as [string, string]) : args[0];
    if (!(option instanceof Option)) throw wrongType(option, "option", "an Option");
    const key = option.getKey();
    this[STATE].byKey.set(key, option);
    if (option.hasLongOpt()) this[STATE].byLongName.set(option.getLongOpt()!, option);
    if (option.isRequired()) {
      this[STATE].required.delete(key);
      this[STATE].required.add(key);
    }
    return this;
  }

  /** Adds an option that the command line must have. */
  addRequiredOption<Name extends string>(
    opt: Nullable<Name>,
    longOpt: Nullable<Name>,
    hasArg: boolean,
    description: Nullable<string>,
  ): Options<Values & ValuesOf<string, Name>> {
    const option = new Option(opt, longOpt, hasArg, description);
    option.setRequired(true);
    return this.addOption(option);
  }

  /** Adds the options of `group`. They stop being required themselves; the group may be. */
  addOptionGroup(group: OptionGroup): this {
    if (!(group instanceof OptionGroup)) throw wrongType(group, "group", "an OptionGroup");
    if (group.isRequired()) this[STATE].required.add(group);
    for (const option of group.getOptions()) {
      option.setRequired(false);
      this[STATE].required.delete(option.getKey());
      this.addOption(option);
      this[STATE].groupByKey.set(option.getKey(), group);
    }
    return this;
  }

  /**
   * Adds the options and groups of `other`.
   *
   * @throws {RangeError} If a key is taken, in which case nothing is added.
   */
  addOptions<Others>(other: Options<Others>): Options<Values & Others> {
    const checked = new Options();
    for (const option of other.getOptions()) {
      const key = option.getKey();
      if (this.hasOption(key) || checked.hasOption(key)) {
        throw new RangeError(`Cannot add ${option}: the name "${key}" is taken`);
      }
      checked.addOption(option);
    }
    for (const option of other.getOptions()) this.addOption(option);
    for (const group of other.getOptionGroups()) this.addOptionGroup(group);
    return this;
  }

  /** Returns the option with this short or long name. */
  getOption(name: string): AnyOption | null {
    const bare = stripHyphens(name);
    return this[STATE].byKey.get(bare) ?? this[STATE].byLongName.get(bare) ?? null;
  }

  /** Returns the options in the order in which they were added. */
  getOptions(): AnyOption[] {
    return [...this[STATE].byKey.values()];
  }

  /** Returns the group that `option` is in. */
  getOptionGroup(option: AnyOption): OptionGroup | null {
    return this[STATE].groupByKey.get(option.getKey()) ?? null;
  }

  /** Returns every group. */
  getOptionGroups(): OptionGroup[] {
    return [...new Set(this[STATE].groupByKey.values())];
  }

  /** Returns the key of each required option, and each required group. */
  getRequiredOptions(): (string | OptionGroup)[] {
    return [...this[STATE].required];
  }

  /** Returns the long name that equals `prefix`, or else all that start with it. */
  getMatchingOptions(prefix: string): string[] {
    const bare = stripHyphens(prefix);
    if (this[STATE].byLongName.has(bare)) return [bare];
    return [...this[STATE].byLongName.keys()].filter((name) => name.startsWith(bare));
  }

  /** Returns whether an option has this short or long name. */
  hasOption(name: string): boolean {
    return this.getOption(name) !== null;
  }

  /** Returns whether an option has this long name. */
  hasLongOption(name: string): boolean {
    return this[STATE].byLongName.has(stripHyphens(name));
  }

  /** Returns whether an option has this key: its short name, or its long one if it has no other. */
  hasShortOption(name: string): boolean {
    return this[STATE].byKey.has(stripHyphens(name));
  }
}

/** Removes up to two leading hyphens. */
export function stripHyphens(name: string): string {
  checkString(name, "the name of an option");
  return name[0] !== "-" ? name : name.slice(name[1] === "-" ? 2 : 1);
}
