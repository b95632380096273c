package bco.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text in UTF-8 or UTF-16, with or without a byte-order mark, and with any line
 * ends. All input is read through this class. The first read throws {@link ForeignFormat} if the
 * file is in a known binary format.
 */
public final class TextInput implements Closeable {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String source;
  private final InputStream bytes;
  private final char[] buffer = new char[1 << 16];
  private @Nullable Reader reader;
  private int position;
  private int filled;
  private int lineNumber;
  private boolean afterCarriageReturn;
  private boolean terminated = true;

  /** Nothing is read until a line is asked for. {@code source} is the name in messages. */
  public TextInput(String source, InputStream bytes) {
    this.source = source;
    this.bytes = bytes;
  }

  public static TextInput open(Path file) {
    try {
      return new TextInput(file.toString(), Files.newInputStream(file));
    } catch (IOException failure) {
      throw BadInput.of(file, "read", failure);
    }
  }

  public String source() {
    return source;
  }

  /** The number of the line last returned, from 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /** Whether the line last returned had a line end, and so was not cut off. */
  public boolean wasTerminated() {
    return terminated;
  }

  /** The next line that is not blank, or null at the end. */
  public @Nullable String nextContent() {
    String line = nextLine();
    while (line != null && line.isBlank()) {
      line = nextLine();
    }
    return line;
  }

  /** The next line, without its end, or null if there is none. */
  public @Nullable String nextLine() {
    StringBuilder earlier = new StringBuilder(0);
    while (position < filled || refill()) {
      char first = buffer[position];
      boolean secondHalf = afterCarriageReturn && first == '\n';
      afterCarriageReturn = false;
      if (secondHalf || (first == BYTE_ORDER_MARK && earlier.isEmpty())) {
        position++;
        continue;
      }
      String piece = untilLineEnd();
      if (earlier.length() + piece.length() > Limits.CHARACTERS) {
        throw tooLong("line " + (lineNumber + 1));
      }
      if (position < filled) {
        afterCarriageReturn = buffer[position++] == '\r';
        return finish(earlier.isEmpty() ? piece : earlier.append(piece).toString(), true);
      }
      earlier.append(piece);
    }
    return earlier.isEmpty() ? null : finish(earlier.toString(), false);
  }

  /** All the remaining lines, as one text. */
  public String rest() {
    StringBuilder text = new StringBuilder();
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (text.append(line).append('\n').length() > Limits.CHARACTERS) {
        throw tooLong("the file");
      }
    }
    return text.toString();
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException failure) {
      throw BadInput.of(source, "close", failure);
    }
  }

  /** Takes the buffer's characters up to a line end, or all of them. */
  private String untilLineEnd() {
    int end = position;
    while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    String piece = new String(buffer, position, end - position);
    position = end;
    return piece;
  }

  private String finish(String line, boolean hasEnd) {
    lineNumber++;
    terminated = hasEnd;
    return line;
  }

  private BadInput tooLong(String what) {
    return new BadInput(
        source + ": " + what + " is longer than the limit of " + Limits.CHARACTERS + " characters");
  }

  private boolean refill() {
    try {
      if (reader == null) {
        reader = Encoding.decode(source, bytes);
      }
      position = 0;
      filled = Math.max(0, reader.read(buffer));
      return filled > 0;
    } catch (IOException failure) {
      throw BadInput.of(source, "read", failure);
    }
  }
}
