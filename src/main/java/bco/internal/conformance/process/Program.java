package bco.internal.conformance.process;

import bco.internal.exact.Rational;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A program in a process of its own, which may crash, hang or flood at any time. */
public final class Program implements Peer {
  static final int LONGEST_LINE = 4 << 20;

  private static final long GRACE_MILLISECONDS = 500;

  private final ProcessTree tree;
  private final Process process;
  private final InputStream answers;
  private final Duration timeout;
  private final Thread logger;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Program::daemon);
  private boolean broken;
  private boolean answered;

  /**
   * Starts the command. What it writes on standard error goes to the log. If it cannot be started,
   * this or the first exchange throws {@link bco.internal.format.BadInput}.
   */
  public Program(List<String> command, Duration timeout, ProgramLog log) {
    this.tree = new ProcessTree(command);
    this.process = tree.root();
    this.answers = process.getInputStream();
    this.timeout = timeout;
    InputStream errors = process.getErrorStream();
    this.logger = daemon(() -> log.copy(errors));
    logger.start();
  }

  /** Writing can block as well as reading, so both are done by a thread that can be left behind. */
  @Override
  public String exchange(String request) {
    broken = true;
    try {
      String answer =
          worker.submit(() -> ask(request)).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      broken = false;
      answered = true;
      return answer;
    } catch (TimeoutException late) {
      String seconds = Rational.of(timeout.toMillis()).timesPowerOfTen(-3).toString();
      throw new Broken(
          "no answer within " + seconds + " s; does the program flush its output?", true);
    } catch (ExecutionException failure) {
      if (!answered) {
        tree.requireStarted();
      }
      throw failure.getCause() instanceof Broken cause
          ? cause
          : new Broken("its output cannot be read", false);
    } catch (InterruptedException interruption) {
      throw new IllegalStateException(interruption);
    }
  }

  /** A program that is in order gets a moment to end by itself. */
  @Override
  public void close() {
    try {
      if (!broken) {
        tree.remember();
        worker.execute(this::endInput);
        process.waitFor(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
      }
      tree.kill();
      worker.shutdownNow();
      logger.join(GRACE_MILLISECONDS);
    } catch (InterruptedException interruption) {
      throw new IllegalStateException(interruption);
    }
  }

  private String ask(String request) throws IOException, InterruptedException {
    try {
      process.getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException closed) {
      // What the program wrote before it stopped reading, or its exit code, says more.
      endInput();
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int count = 0; count <= LONGEST_LINE; count++) {
      int next = answers.read();
      if (next < 0 && line.size() == 0) {
        throw new Broken(ending() + " without an answer", false);
      }
      if (next < 0 || (next == '\n' && line.size() > 0)) {
        return line.toString(StandardCharsets.UTF_8);
      }
      if (line.size() > 0 || !Character.isWhitespace(next)) {
        line.write(next);
      }
    }
    throw new Broken("the program wrote more than 4 MB without finishing an answer", false);
  }

  private String ending() throws InterruptedException {
    return process.waitFor(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)
        ? "the program exited with code " + process.exitValue()
        : "the program closed its output";
  }

  private void endInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException alreadyClosed) {
      // The program has stopped reading, which is all that closing asks of it.
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }
}
