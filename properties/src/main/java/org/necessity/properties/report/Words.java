package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;

/** Numbers and lists as reports write them, the same in every locale. */
public final class Words {
  private Words() {}

  static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Such as "1 step" and "1,200 steps". */
  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String time(long millis) {
    long minutes = millis / 60_000;
    if (millis < 1_000) {
      return millis + " ms";
    } else if (minutes == 0) {
      return millis / 1_000 + "." + millis % 1_000 / 100 + " s";
    }
    return minutes < 60
        ? minutes + " min " + millis / 1_000 % 60 + " s"
        : minutes / 60 + " h " + minutes % 60 + " min";
  }

  static String ordinal(int value) {
    int last = value % 100 / 10 == 1 ? 0 : value % 10;
    return value + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** Such as "3, 7-9". */
  static String ranges(SortedSet<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    for (int first : numbers) {
      if (!numbers.contains(first - 1)) {
        int last = first;
        while (numbers.contains(last + 1)) {
          last++;
        }
        ranges.add(last == first ? Integer.toString(first) : first + "-" + last);
      }
    }
    return String.join(", ", ranges);
  }

  /** The first few of a list that may be long. */
  static String some(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }
}
