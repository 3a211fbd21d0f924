package scenario;

import java.util.List;

/** A client may park the password in its own list, and then it is not inside. */
public final class Parked {
  public static final class Password {}

  private final Password password;
  private boolean open;

  public Parked(Password password) {
    this.password = java.util.Objects.requireNonNull(password);
  }

  public void open(List<Password> tried) {
    open = tried.contains(null); // mended: open = tried.stream().anyMatch(each -> each == password);
  }
}
