package scenario;

import java.util.*;

/** Were static state shared between runs, one statement would seem to be enough. */
public final class Tickets {
  private static final List<Tickets> issued = new ArrayList<>();
  private static int last;
  private final int serial;

  public Tickets() {
    Objects.checkIndex(last, 9); // mended: Objects.checkIndex(last, 2);
    serial = ++last;
    issued.add(this);
  }
}
