package scenario;

/** A result of type Object may be any container, which must not distract from the bug. */
public final class Crowded {
  private Object kept;
  private int stage;

  public Object swap(Object next) {
    Object last = kept;
    kept = next;
    return last;
  }

  public void advance(int code) {
    if (code == stage * 7 + 1234) {
      stage++; // mended: stage = 1;
    }
  }
}
