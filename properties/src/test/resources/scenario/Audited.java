package scenario;

/** An integer that only the later state pins, and a spec about calls. */
public final class Audited {
  private long total;

  public void add(int amount) {
    total += amount;
  }

  public void tidy() {
    total += 41; // mended: total += 0;
  }
}
