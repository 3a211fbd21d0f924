package scenario;

import java.util.*;

/** A copy of a map that shares the dates in it. */
public final class Shallow {
  private final List<Date> dates = new ArrayList<>();

  public Shallow(Map<String, Date> deadlines) {
    for (Date date : deadlines.values()) {
      dates.add(Objects.requireNonNull(date)); // mended: dates.add(new Date(date.getTime()));
    }
  }

  int digest() {
    return dates.hashCode();
  }
}
