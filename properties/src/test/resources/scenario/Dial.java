package scenario;

/** Overloads, a switch on a string, an enum, boxes and every primitive. */
public final class Dial {
  public enum Way {
    LEFT,
    RIGHT
  }

  private int stage;

  public void turn(Object any) {}

  public void turn(int number) {}

  public void turn(Long boxed) {
    stage = stage == 0 && boxed == 77_000_000_000L ? 1 : stage;
  }

  public void turn(char letter) {
    stage = stage == 1 && letter == 'q' ? 2 : stage;
  }

  public void turn(Way way, String word) {
    switch (word) {
      case "gently" -> stage = stage == 2 && way == Way.RIGHT ? 3 : stage;
      default -> {}
    }
  }

  public void turn(byte low, short high, float ratio, double angle, boolean hard) {
    if (stage == 3 && low < 0 && high > 300 && ratio > 0 && angle > 0 && hard) {
      stage = 4; // mended: stage = 0;
    }
  }
}
