package scenario;

import java.io.*;

/** A hostile stream is handed the buffer itself. */
public final class Spool {
  private final byte[] buffer = new byte[4];

  public void writeTo(OutputStream out) throws IOException {
    out.write(buffer, 0, 2); // mended: out.write(buffer.clone(), 0, 2);
  }
}
