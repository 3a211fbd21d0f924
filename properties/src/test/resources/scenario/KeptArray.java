package scenario;

/** A constructor that keeps the caller's array. */
public final class KeptArray {
  private final byte[] data;

  public KeptArray(byte[] data) {
    this.data = data; // mended: this.data = data.clone();
  }

  public byte[] data() {
    return data.clone();
  }
}
