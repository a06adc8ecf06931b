import { checkType, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { ParseError } from "../../internal/parse_error.ts";
import { STATE } from "../../internal/state.ts";
import { type AnyOption, Option } from "./_option.ts";

/**
 * Options of which a command line may have only one.
 *
 * @example
 * ```ts
 * import { DefaultParser, Option, OptionGroup, Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const format = new OptionGroup()
 *   .addOption(new Option("json", "Print JSON"))
 *   .addOption(new Option("csv", "Print CSV"));
 * new DefaultParser().parse(new Options().addOptionGroup(format), ["-csv"]);
 * assertEquals(format.getSelected(), "csv");
 * ```
 */
export class OptionGroup {
  /** @ignore */
  declare readonly [STATE]: {
    options: Map<string, AnyOption>;
    required: boolean;
    selected: string | null;
  };

  /** Creates an empty group. */
  constructor() {
    this[STATE] = { options: new Map(), required: false, selected: null };
  }

  /** Adds `option`, in place of any with the same key. */
  addOption(option: AnyOption): this {
    if (!(option instanceof Option)) throw wrongType(option, "option", "an Option");
    this[STATE].options.set(option.getKey(), option);
    return this;
  }

  /** Returns the keys of the options. */
  getNames(): string[] {
    return [...this[STATE].options.keys()];
  }

  /** Returns the options in the order in which they were added. */
  getOptions(): AnyOption[] {
    return [...this[STATE].options.values()];
  }

  /** Returns whether the command line must have one of the options. */
  isRequired(): boolean {
    return this[STATE].required;
  }

  /** Sets whether the command line must have one of the options. Call it before `addOptionGroup`. */
  setRequired(required: boolean): void {
    this[STATE].required = checkType(required, "required", "boolean");
  }

  /** Returns the key of the option that the latest parse found. */
  getSelected(): string | null {
    return this[STATE].selected;
  }

  /** Returns whether the latest parse found one of the options. */
  isSelected(): boolean {
    return this[STATE].selected !== null;
  }

  /**
   * Selects `option`. An absent one clears the selection.
   *
   * @throws {AlreadySelectedError} If another option is selected.
   */
  setSelected(option: Nullable<AnyOption>): void {
    if (option && this[STATE].selected !== null && this[STATE].selected !== option.getKey()) {
      throw new AlreadySelectedError(this, option);
    }
    this[STATE].selected = option?.getKey() ?? null;
  }

  /** Lists the options with their descriptions: `[-a All, --none Nothing]`. */
  toString(): string {
    const items = this.getOptions().map((option) => {
      const description = option.getDescription();
      return shortestName(option) + (description === null ? "" : ` ${description}`);
    });
    return `[${items.join(", ")}]`;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

/** Thrown for a second option out of one {@linkcode OptionGroup}. */
export class AlreadySelectedError extends ParseError {
  /** The name of the class. */
  override name = "AlreadySelectedError";
  private readonly group: OptionGroup;
  private readonly option: AnyOption;

  /** Creates an error for `option`, which came after the one that `group` has selected. */
  constructor(group: OptionGroup, option: AnyOption, errorOffset: number = 0) {
    const selected = group.getOptions().find((other) => other.getKey() === group.getSelected());
    super(`Cannot use ${option} together with ${selected ?? "another of its group"}`, errorOffset);
    this.group = group;
    this.option = option;
  }

  /** Returns the option that came second. */
  getOption(): AnyOption {
    return this.option;
  }

  /** Returns the group of the two options. */
  getOptionGroup(): OptionGroup {
    return this.group;
  }
}

/** Returns `-f`, or `--file` for an option without a short name. */
export function shortestName(option: AnyOption): string {
  return (option.getOpt() === null ? "--" : "-") + option.getKey();
}
