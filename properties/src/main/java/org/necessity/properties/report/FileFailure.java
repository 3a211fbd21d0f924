package org.necessity.properties.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/** Puts a failure to read or write in the user's terms. */
public final class FileFailure {
  private FileFailure() {}

  /** The failure as an error at the file that it names, or else at {@code culprit}. */
  public static BadInputException explain(String culprit, IOException failure) {
    String file = failure instanceof FileSystemException named ? named.getFile() : null;
    return new BadInputException(Position.of(file == null ? culprit : file), reason(failure), "");
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NotDirectoryException
        || failure instanceof FileAlreadyExistsException) {
      return "this is a file, where a folder is needed";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "can't be read or written" : reason;
  }
}
