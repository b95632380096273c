package bco.internal.conformance.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Passes on the start of what programs write on standard error, and discards a flood. */
public final class ProgramLog {
  static final int LIMIT = 16_384;

  private final PrintWriter out;
  private long seen;

  public ProgramLog(PrintWriter out) {
    this.out = out;
  }

  /** Reads to the end, so that the program never blocks on a full pipe. */
  void copy(InputStream errors) {
    char[] buffer = new char[4096];
    try (Reader reader = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
      for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
        pass(buffer, count);
      }
    } catch (IOException closed) {
      // The program was ended, and its log with it.
    }
  }

  private synchronized void pass(char[] buffer, int count) {
    if (seen <= LIMIT) {
      out.write(buffer, 0, (int) Math.min(count, LIMIT - seen));
      if (seen + count > LIMIT) {
        out.println("\nbco: the rest of the program's standard error is left out");
      }
      out.flush();
    }
    seen += count;
  }
}
