package scenario;

import java.util.*;

/** A shared date, seen through a hash code that no two runs share. */
public final class Salted {
  private final Object salt = new Object();
  private final Date date;

  public Salted(Date given) {
    date = Objects.requireNonNull(given); // mended: date = new Date(given.getTime());
  }

  int digest() {
    return Objects.hash(salt, date);
  }
}
