package scenario;

import java.io.IOException;

/** An abstract class whose method calls back in. */
public final class Till {
  public abstract static class Payee {
    protected Payee(String name, long number) {}

    protected abstract void receive(short amount);
  }

  private int cash = 5;
  private int owed = 5;

  public void pay(Payee payee) throws IOException {
    java.util.Objects.requireNonNull(payee);
    int due = owed; // mended: int due = owed; owed = 0;
    cash -= due;
    payee.receive((short) due);
    owed = 0;
  }
}
