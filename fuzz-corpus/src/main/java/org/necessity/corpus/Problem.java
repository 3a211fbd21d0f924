package org.necessity.corpus;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that could not be read, used or written, and why. */
public record Problem(Path file, String reason) {
  /** Puts a failure of {@code action}, such as "cannot write", in the user's words. */
  public static Problem of(Path file, String action, IOException failure) {
    return new Problem(file, action + ": " + cause(failure));
  }

  private static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** One line, safe for a terminal whatever the file held. */
  public String message() {
    return (file + ": " + reason).replaceAll("\\p{Cc}", " ");
  }
}
