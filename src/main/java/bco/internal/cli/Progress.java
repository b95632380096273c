package bco.internal.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A one-line progress bar that erases itself. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long PAUSE_NANOSECONDS = 200_000_000;

  private final PrintWriter terminal;
  private final boolean visible;
  private long total;
  private final LongSupplier clock;
  private long lastDrawn;
  private int drawnLength;

  Progress(PrintWriter terminal, boolean visible, long total, LongSupplier clock) {
    this.terminal = terminal;
    this.visible = visible;
    this.total = total;
    this.clock = clock;
    this.lastDrawn = clock.getAsLong();
  }

  /** For work whose size is known only once it is under way. */
  void advanceTo(long done, long newTotal) {
    total = newTotal;
    advanceTo(done);
  }

  void advanceTo(long done) {
    if (visible && clock.getAsLong() - lastDrawn >= PAUSE_NANOSECONDS) {
      int filled = (int) (WIDTH * done / total);
      String bar =
          "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
      terminal.print("\r" + bar);
      terminal.flush();
      drawnLength = bar.length();
      lastDrawn = clock.getAsLong();
    }
  }

  @Override
  public void close() {
    if (drawnLength > 0) {
      terminal.print("\r" + " ".repeat(drawnLength) + "\r");
      terminal.flush();
    }
  }
}
