package org.necessity.runtime.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
public final class SourceFiles {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private SourceFiles() {}

  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw refuse(name, "this is a folder, not a file", "");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(name, in.readNBytes(Limits.FILE_SIZE + 1));
    } catch (NoSuchFileException e) {
      throw refuse(name, "there is no such file", "");
    } catch (AccessDeniedException e) {
      throw refuse(name, "permission to read the file is denied", "");
    } catch (IOException e) {
      throw refuse(name, "the file can't be read: " + e.getMessage(), "");
    }
  }

  /** Reads an ordinary file only, so that an include can't make us wait on a pipe or a device. */
  public static @Nullable Source readIncluded(String name) {
    Path file = Path.of(name);
    return Files.isRegularFile(file) ? read(file) : null;
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, and anything else as Windows-1252. */
  public static Source decode(String name, byte[] bytes) {
    if (bytes.length > Limits.FILE_SIZE) {
      throw refuse(
          name,
          "the file is larger than the limit of " + (Limits.FILE_SIZE >> 20) + " MiB",
          "split it, and join the parts with `include`");
    }
    String text = text(bytes);
    if (text.indexOf('\0') >= 0) {
      throw refuse(name, "this is not a text file", "save it as plain text, in UTF-8");
    }
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    return new Source(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private static String text(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      boolean marked = bytes.length > 2 && unit(bytes, 0) == 0xEFBB && bytes[2] == (byte) 0xBF;
      return new String(bytes, marked ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }
  }

  /** With no byte-order mark, the zeros of the first character, which is ASCII, tell. */
  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int first = unit(bytes, 0);
    boolean little = first == 0xFFFE || bytes[1] == 0;
    if (first == 0) {
      return Charset.forName("UTF-32BE");
    } else if (little && bytes.length >= 4 && unit(bytes, 2) == 0) {
      return Charset.forName("UTF-32LE");
    } else if (little) {
      return StandardCharsets.UTF_16LE;
    }
    return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  private static int unit(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }

  private static BadInputException refuse(String name, String message, String remedy) {
    return new BadInputException(new Position(new Source(name, ""), 0, 0), message, remedy);
  }
}
