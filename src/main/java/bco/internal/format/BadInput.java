package bco.internal.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something the user must mend. The message names the file, the place and the cause. */
public sealed class BadInput extends RuntimeException permits ForeignFormat {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  public BadInput(String message) {
    super(message);
  }

  /** A file that could not be read or written; {@code action} is that verb. */
  public static BadInput of(Object file, String action, IOException failure) {
    return new BadInput(file + ": cannot " + action + ": " + reason(failure));
  }

  /** The user's own text in quotes, cut short and without control characters. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("\\p{Cc}", "?") + '"';
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
  }
}
