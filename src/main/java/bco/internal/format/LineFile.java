package bco.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that grows by whole lines, each handed to the system before the next is worked out. */
public final class LineFile implements Closeable {
  private final Path file;
  private final SeekableByteChannel channel;
  private long length;

  LineFile(Path file, SeekableByteChannel channel, long length) {
    this.file = file;
    this.channel = channel;
    this.length = length;
  }

  /** Starts the file afresh. */
  public static LineFile create(Path file) {
    return open(file, StandardOpenOption.TRUNCATE_EXISTING, 0);
  }

  /** Goes on after this many bytes, and drops what follows them. */
  public static LineFile resume(Path file, long length) {
    return open(file, StandardOpenOption.WRITE, length);
  }

  private static LineFile open(Path file, StandardOpenOption start, long length) {
    try {
      SeekableByteChannel channel =
          Files.newByteChannel(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE, start);
      return new LineFile(
          file, length > 0 ? channel.truncate(length).position(length) : channel, length);
    } catch (IOException failure) {
      throw BadInput.of(file, "write", failure);
    }
  }

  /** If the disk fills up, the part of the line that was written is taken back. */
  public void append(Json line) {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      length += bytes.limit();
    } catch (IOException failure) {
      try {
        channel.truncate(length);
      } catch (IOException notSeekable) {
        failure.addSuppressed(notSeekable);
      }
      throw BadInput.of(file, "write", failure);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException failure) {
      throw BadInput.of(file, "write", failure);
    }
  }
}
