package bco.internal.format;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that grows by whole lines, each handed to the system before the next is worked out. No
 * other bco can write to it while it is open.
 */
public final class LineFile implements Closeable {
  /** Windows would keep readers out of a locked range, so the range lies past every line. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private final Path file;
  private final WritableByteChannel channel;

  /** The same channel, unless it is a stream, which can be neither read nor cut back. */
  private final @Nullable SeekableByteChannel stored;

  private long length;

  LineFile(Path file, WritableByteChannel channel, @Nullable SeekableByteChannel stored) {
    this.file = file;
    this.channel = channel;
    this.stored = stored;
  }

  /** Opens or creates the file and changes nothing in it. Call {@link #cutTo} before appending. */
  static LineFile open(Path file) {
    try {
      Optional<OutputStream> stream = Destination.stream(file);
      if (stream.isPresent()) {
        return new LineFile(file, Channels.newChannel(stream.get()), null);
      }
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
      if (isTaken(channel)) {
        channel.close();
        throw new BadInput(file + ": refusing to write here: another bco is writing to it");
      }
      return new LineFile(file, channel, channel);
    } catch (IOException failure) {
      throw BadInput.of(file, "write", failure);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, false) == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }

  Path path() {
    return file;
  }

  long size() throws IOException {
    return stored == null ? 0 : stored.size();
  }

  /** What the file holds. Opening it a second time, and closing that, would drop the lock. */
  InputStream content() throws IOException {
    if (stored == null) {
      return InputStream.nullInputStream();
    }
    return new FilterInputStream(Channels.newInputStream(stored.position(0))) {
      @Override
      public void close() {}
    };
  }

  /** Goes on after this many bytes, and drops what follows them. */
  void cutTo(long kept) {
    try {
      if (stored != null) {
        stored.truncate(kept).position(kept);
      }
      length = kept;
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
      cutTo(length);
      throw BadInput.of(file, "write", failure);
    }
  }

  /** Returns this file once the step is done, and closes it if the step fails. */
  LineFile after(Runnable step) {
    try {
      step.run();
      return this;
    } catch (RuntimeException failure) {
      close();
      throw failure;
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
