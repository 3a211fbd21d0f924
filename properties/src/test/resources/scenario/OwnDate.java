package scenario;

import java.util.Date;

/** A getter that returns the object's own date. */
public final class OwnDate {
  private final Date start;

  private OwnDate(long millis) {
    start = new Date(millis);
  }

  public static OwnDate at(long millis) {
    return new OwnDate(millis);
  }

  public Date start() {
    return start; // mended: return new Date(start.getTime());
  }

  @Override
  public String toString() {
    return "from " + start.getTime();
  }
}
