package scenario;

/** A public static array, and a public field. */
public final class Exposed {
  private static final int[] PRIMES = {2, 3, 5};
  public static final int[] SMALL = PRIMES; // mended: public static final int[] SMALL = PRIMES.clone();
  public int limit; // mended: public final int limit = 0;
}
