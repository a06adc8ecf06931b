import type { Nullable } from "../internal/nullable.ts";
import { ToStringStyle } from "./to_string_style.ts";

/**
 * A style with Java's getters and setters, for ported code. It starts out as `DEFAULT_STYLE`, and a
 * builder keeps the settings that it was made with. An absent text is set as `""`, and a value of
 * the wrong type is a `TypeError`.
 *
 * @example
 * ```ts
 * import { StandardToStringStyle, ToStringBuilder } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const style = new StandardToStringStyle();
 * style.setUseIdentityHashCode(false);
 * style.setNullText("-");
 * assertEquals(new ToStringBuilder({}, style).append("id", null).toString(), "Object[id=-]");
 * ```
 */
export class StandardToStringStyle extends ToStringStyle {
  /** Returns the text that opens an array. */
  getArrayStart(): string {
    return this.getSettings().arrayStart;
  }

  /** Sets the text that opens an array. */
  setArrayStart(text: Nullable<string>): void {
    this.configure({ arrayStart: text ?? "" });
  }

  /** Returns the text between elements. */
  getArraySeparator(): string {
    return this.getSettings().arraySeparator;
  }

  /** Sets the text between elements. */
  setArraySeparator(text: Nullable<string>): void {
    this.configure({ arraySeparator: text ?? "" });
  }

  /** Returns the text that closes an array. */
  getArrayEnd(): string {
    return this.getSettings().arrayEnd;
  }

  /** Sets the text that closes an array. */
  setArrayEnd(text: Nullable<string>): void {
    this.configure({ arrayEnd: text ?? "" });
  }

  /** Returns the text before the fields. */
  getContentStart(): string {
    return this.getSettings().contentStart;
  }

  /** Sets the text before the fields. */
  setContentStart(text: Nullable<string>): void {
    this.configure({ contentStart: text ?? "" });
  }

  /** Returns the text after the fields. */
  getContentEnd(): string {
    return this.getSettings().contentEnd;
  }

  /** Sets the text after the fields. */
  setContentEnd(text: Nullable<string>): void {
    this.configure({ contentEnd: text ?? "" });
  }

  /** Returns the text between a name and its value. */
  getFieldNameValueSeparator(): string {
    return this.getSettings().fieldNameValueSeparator;
  }

  /** Sets the text between a name and its value. */
  setFieldNameValueSeparator(text: Nullable<string>): void {
    this.configure({ fieldNameValueSeparator: text ?? "" });
  }

  /** Returns the text between fields. */
  getFieldSeparator(): string {
    return this.getSettings().fieldSeparator;
  }

  /** Sets the text between fields. */
  setFieldSeparator(text: Nullable<string>): void {
    this.configure({ fieldSeparator: text ?? "" });
  }

  /** Returns the text for an absent value. */
  getNullText(): string {
    return this.getSettings().nullText;
  }

  /** Sets the text for an absent value. */
  setNullText(text: Nullable<string>): void {
    this.configure({ nullText: text ?? "" });
  }

  /** Returns the text before the size in a summary. */
  getSizeStartText(): string {
    return this.getSettings().sizeStartText;
  }

  /** Sets the text before the size in a summary. */
  setSizeStartText(text: Nullable<string>): void {
    this.configure({ sizeStartText: text ?? "" });
  }

  /** Returns the text after the size in a summary. */
  getSizeEndText(): string {
    return this.getSettings().sizeEndText;
  }

  /** Sets the text after the size in a summary. */
  setSizeEndText(text: Nullable<string>): void {
    this.configure({ sizeEndText: text ?? "" });
  }

  /** Returns the text before the class name in a summary. */
  getSummaryObjectStartText(): string {
    return this.getSettings().summaryObjectStartText;
  }

  /** Sets the text before the class name in a summary. */
  setSummaryObjectStartText(text: Nullable<string>): void {
    this.configure({ summaryObjectStartText: text ?? "" });
  }

  /** Returns the text after the class name in a summary. */
  getSummaryObjectEndText(): string {
    return this.getSettings().summaryObjectEndText;
  }

  /** Sets the text after the class name in a summary. */
  setSummaryObjectEndText(text: Nullable<string>): void {
    this.configure({ summaryObjectEndText: text ?? "" });
  }

  /** Returns whether the elements of arrays are printed rather than summarized. */
  isArrayContentDetail(): boolean {
    return this.getSettings().arrayContentDetail;
  }

  /** Sets whether the elements of arrays are printed rather than summarized. */
  setArrayContentDetail(arrayContentDetail: boolean): void {
    this.configure({ arrayContentDetail });
  }

  /** Returns whether `append` prints objects and strings rather than a summary. */
  isDefaultFullDetail(): boolean {
    return this.getSettings().defaultFullDetail;
  }

  /** Sets whether `append` prints objects and strings rather than a summary. */
  setDefaultFullDetail(defaultFullDetail: boolean): void {
    this.configure({ defaultFullDetail });
  }

  /** Returns whether the separator also comes before the first field. */
  isFieldSeparatorAtStart(): boolean {
    return this.getSettings().fieldSeparatorAtStart;
  }

  /** Sets whether the separator also comes before the first field. */
  setFieldSeparatorAtStart(fieldSeparatorAtStart: boolean): void {
    this.configure({ fieldSeparatorAtStart });
  }

  /** Returns whether the separator also comes after the last field. */
  isFieldSeparatorAtEnd(): boolean {
    return this.getSettings().fieldSeparatorAtEnd;
  }

  /** Sets whether the separator also comes after the last field. */
  setFieldSeparatorAtEnd(fieldSeparatorAtEnd: boolean): void {
    this.configure({ fieldSeparatorAtEnd });
  }

  /** Returns whether the text starts with the class name. */
  isUseClassName(): boolean {
    return this.getSettings().useClassName;
  }

  /** Sets whether the text starts with the class name. */
  setUseClassName(useClassName: boolean): void {
    this.configure({ useClassName });
  }

  /** Returns whether each value is preceded by its name. */
  isUseFieldNames(): boolean {
    return this.getSettings().useFieldNames;
  }

  /** Sets whether each value is preceded by its name. */
  setUseFieldNames(useFieldNames: boolean): void {
    this.configure({ useFieldNames });
  }

  /** Returns whether a number that identifies the object follows the class name. */
  isUseIdentityHashCode(): boolean {
    return this.getSettings().useIdentityHashCode;
  }

  /** Sets whether a number that identifies the object follows the class name. */
  setUseIdentityHashCode(useIdentityHashCode: boolean): void {
    this.configure({ useIdentityHashCode });
  }
}
