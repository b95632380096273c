package bco.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text in UTF-8 or UTF-16, with or without a byte-order mark, and with any line
 * ends. All input is read through this class.
 */
public final class TextInput implements Closeable {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String source;
  private final InputStream bytes;
  private final char[] buffer = new char[8192];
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
    StringBuilder line = new StringBuilder();
    while (position < filled || refill()) {
      char next = buffer[position++];
      boolean secondHalf = afterCarriageReturn && next == '\n';
      afterCarriageReturn = next == '\r';
      if (next == '\r' || (next == '\n' && !secondHalf)) {
        return finish(line, true);
      }
      if (!secondHalf && (next != BYTE_ORDER_MARK || !line.isEmpty())) {
        line.append(next);
      }
      if (line.length() > Limits.CHARACTERS) {
        throw tooLong("line " + (lineNumber + 1));
      }
    }
    return line.isEmpty() ? null : finish(line, false);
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

  private String finish(StringBuilder line, boolean hasEnd) {
    lineNumber++;
    terminated = hasEnd;
    return line.toString();
  }

  private BadInput tooLong(String what) {
    return new BadInput(
        source + ": " + what + " is longer than the limit of " + Limits.CHARACTERS + " characters");
  }

  private boolean refill() {
    try {
      if (reader == null) {
        reader = decode(bytes);
      }
      position = 0;
      filled = Math.max(0, reader.read(buffer));
      return filled > 0;
    } catch (IOException failure) {
      throw BadInput.of(source, "read", failure);
    }
  }

  /**
   * All that matters in our formats is ASCII, so a zero among the first two bytes marks UTF-16, and
   * a byte that is not UTF-8 can stand in a comment without harm.
   */
  private static Reader decode(InputStream bytes) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, 2);
    byte[] start = stream.readNBytes(2);
    stream.unread(start);
    Charset charset = StandardCharsets.UTF_8;
    if (start.length == 2 && (start[0] == 0 || start[0] == (byte) 0xFE)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (start.length == 2 && (start[1] == 0 || start[1] == (byte) 0xFE)) {
      charset = StandardCharsets.UTF_16LE;
    }
    return new InputStreamReader(stream, charset);
  }
}
