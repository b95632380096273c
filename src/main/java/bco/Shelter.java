package bco;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs work where the caller's interruption cannot reach it. Apfloat throws from any operation on
 * an interrupted thread, and clears the flag, so the work goes to a thread that nobody else knows.
 */
final class Shelter {
  private static final Executor WORKERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Shelter::daemon);

  /** What the work wants the waiting caller to do. */
  private final BlockingQueue<Runnable> errands = new LinkedBlockingQueue<>();

  /** Waits for the work, whatever happens, and leaves the thread's interrupt flag set if it was. */
  <T> T call(Supplier<T> work) {
    Task<T> task = new Task<>(work);
    WORKERS.execute(
        () -> {
          task.run();
          errands.add(task);
        });
    boolean interrupted = false;
    try {
      while (true) {
        try {
          Runnable errand = errands.take();
          if (errand.equals(task)) {
            return task.result();
          }
          errand.run();
        } catch (InterruptedException postponed) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** From within the work, runs the user's code on the calling thread, whose locks it may need. */
  <T> T onCaller(Supplier<T> code) {
    Task<T> task = new Task<>(code);
    errands.add(task);
    return task.result();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "bco");
    thread.setDaemon(true);
    return thread;
  }

  /** Hands one thread's value, or the very exception that it threw, to another. */
  private static final class Task<T> implements Runnable {
    private final Supplier<T> code;
    private final CompletableFuture<Supplier<T>> outcome = new CompletableFuture<>();

    Task(Supplier<T> code) {
      this.code = code;
    }

    @Override
    public void run() {
      try {
        T value = code.get();
        outcome.complete(() -> value);
      } catch (Throwable failure) {
        outcome.complete(() -> rethrow(failure));
      }
    }

    T result() {
      return outcome.join().get();
    }

    /** Code in other languages of the JVM throws checked exceptions without declaring them. */
    @SuppressWarnings("unchecked")
    private <E extends Throwable> T rethrow(Throwable failure) throws E {
      throw (E) failure;
    }
  }
}
