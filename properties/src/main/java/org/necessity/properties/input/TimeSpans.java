package org.necessity.properties.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time: {@code 500ms}, {@code 1.5s}, {@code 1h30m}. */
public final class TimeSpans {
  private static final Pattern PART = Pattern.compile("(\\d+(?:\\.\\d+)?)(ms|s|m|h|d)");
  private static final Map<String, Long> MILLIS =
      Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
  private static final long YEAR = Duration.ofDays(365).toMillis();

  private TimeSpans() {}

  /** Throws an {@link IllegalArgumentException} whose message is for the user. */
  public static Duration parse(String text) {
    BigDecimal millis = BigDecimal.ZERO;
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "'" + text + "' is not a time such as 500ms, 10s, 5m or 8h");
      }
      BigDecimal unit = BigDecimal.valueOf(Objects.requireNonNull(MILLIS.get(part.group(2))));
      millis = millis.add(new BigDecimal(part.group(1)).multiply(unit));
    }
    if (millis.compareTo(BigDecimal.ONE) < 0 || millis.compareTo(BigDecimal.valueOf(YEAR)) > 0) {
      throw new IllegalArgumentException("'" + text + "' is not between 1ms and 365d");
    }
    return Duration.ofMillis(millis.longValue());
  }
}
