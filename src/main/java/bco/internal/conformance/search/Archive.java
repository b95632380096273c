package bco.internal.conformance.search;

import bco.internal.format.BadInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the precisions of a stretch, each of which may matter again. Past a budget of memory they
 * go to a temporary file.
 */
final class Archive implements AutoCloseable {
  private long bytesLeft;
  private @Nullable FileChannel file;

  Archive(long budgetInBytes) {
    bytesLeft = budgetInBytes;
  }

  Supplier<double[]> keep(double[] entries) {
    int bytes = Double.BYTES * entries.length;
    bytesLeft -= bytes;
    if (bytesLeft >= 0) {
      return () -> entries;
    }
    try {
      FileChannel channel = open();
      long position = channel.position();
      ByteBuffer buffer = ByteBuffer.allocate(bytes);
      buffer.asDoubleBuffer().put(entries);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      return () -> read(channel, position, bytes);
    } catch (IOException failure) {
      throw BadInput.of(place(), "write", failure);
    }
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException failure) {
      throw BadInput.of(place(), "write", failure);
    }
  }

  private FileChannel open() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("bco", ".precisions"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  private static double[] read(FileChannel channel, long position, int bytes) {
    ByteBuffer buffer = ByteBuffer.allocate(bytes);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position()) < 0) {
          throw new IOException("it was cut short");
        }
      }
    } catch (IOException failure) {
      throw BadInput.of(place(), "read", failure);
    }
    double[] entries = new double[bytes / Double.BYTES];
    buffer.flip().asDoubleBuffer().get(entries);
    return entries;
  }

  private static String place() {
    return "a temporary file in " + System.getProperty("java.io.tmpdir");
  }
}
