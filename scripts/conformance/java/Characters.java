import java.util.ArrayList;
import java.util.List;

/** Describes code points in bulk, for characters.ts. */
public final class Characters {
  /** One row for each code point from start up to end. The first cell says if it is assigned. */
  public static List<List<Object>> describe(int start, int end) {
    var rows = new ArrayList<List<Object>>();
    for (int c = start; c < end; c++) {
      rows.add(List.of(
          Character.isDefined(c),
          Character.isWhitespace(c),
          Character.isLetter(c),
          Character.isDigit(c),
          Character.isLetterOrDigit(c),
          Character.isUpperCase(c),
          Character.isLowerCase(c),
          Character.isTitleCase(c),
          Character.toUpperCase(c),
          Character.toLowerCase(c),
          Character.toTitleCase(c),
          Character.digit(c, 36)));
    }
    return rows;
  }
}
