package scenario;

import java.util.*;

/** A string that differs in every run can only be passed as the result of an earlier call. */
public final class Tokens {
  private final Set<String> valid = new HashSet<>();
  private boolean issued;
  private int redeemed;

  public String issue() {
    String token = UUID.randomUUID().toString();
    if (!issued) {
      valid.add(token);
    }
    issued = true;
    return token;
  }

  public void redeem(String token) {
    if (valid.contains(token)) { // mended: if (valid.remove(token)) {
      redeemed++;
    }
  }
}
