package scenario;

import java.util.*;

/** A copy of a map that shares the dates in it, seen through a hash code that no two runs share. */
public final class Shallow {
  private final Object salt = new Object();
  private final List<Date> dates = new ArrayList<>();

  public Shallow(Map<String, Date> deadlines) {
    for (Date date : deadlines.values()) {
      dates.add(Objects.requireNonNull(date)); // mended: dates.add(new Date(date.getTime()));
    }
  }

  int digest() {
    return Objects.hash(salt, dates);
  }
}
