package scenario;

/** A secret passed to a listener. */
public final class Vault {
  public interface Listener {
    default void closed() {}

    void opened(int attempt, char[] key);
  }

  private final char[] key = {'k'};

  public void open(Listener listener) {
    listener.opened(1, key); // mended: listener.opened(1, key.clone());
    listener.closed();
  }
}
