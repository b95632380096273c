package bco.fuzz;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Jazzer's entry point, which .ci/fuzz starts. An input's first byte chooses the reader. If the
 * second is 0, the rest is the reader's text; otherwise it chooses a seed, and the rest edits that.
 */
public final class FuzzTarget {
  /** In processor time, so that a busy machine makes no finding. */
  private static final Duration LIMIT = Duration.ofSeconds(Integer.getInteger("fuzz.seconds", 5));

  private static final FuzzedReader[] READERS = FuzzedReader.values();
  private static final int MOST_EDIT_BYTES = 12;
  private static FuzzTarget running;

  private final Path scratch;
  private final LongSupplier nanoseconds;
  private final Map<FuzzedReader, LongSummaryStatistics> times = new EnumMap<>(FuzzedReader.class);
  private final Map<FuzzedReader, List<String>> seeds = new EnumMap<>(FuzzedReader.class);
  private final int[] results = new int[READERS.length];

  FuzzTarget(Path scratch, LongSupplier nanoseconds) {
    this.scratch = scratch;
    this.nanoseconds = nanoseconds;
  }

  /** Takes a directory, in whose folder "corpus" it puts the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[0]);
    for (FuzzedReader reader : READERS) {
      int number = 0;
      for (String seed : reader.seeds().toList()) {
        String name = "corpus/" + reader + ++number;
        char choice = (char) reader.ordinal();
        Files.writeString(scratch.resolve(name), choice + "\0" + seed);
        Files.writeString(scratch.resolve(name + "-edited"), "" + choice + (char) number + "abcd");
        // This also loads and instruments the classes, which must not count against an input.
        if (!reader.accepts(seed.getBytes(StandardCharsets.UTF_8), scratch)) {
          throw new AssertionError("fuzzing would start from an input that is refused: " + seed);
        }
      }
    }
    running = new FuzzTarget(scratch, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 1) {
      running.read(input);
    }
  }

  public static void fuzzerTearDown() {
    running.times.forEach(
        (reader, spent) ->
            System.out.printf(
                "%s: %d inputs, %d with a result, the slowest in %d ms%n",
                reader, spent.getCount(), running.results[reader.ordinal()], spent.getMax()));
  }

  void read(byte[] input) throws IOException {
    FuzzedReader reader = READERS[Math.floorMod(input[0], READERS.length)];
    byte[] text = text(reader, input[1], Arrays.copyOfRange(input, 2, input.length));
    try {
      read(reader, text);
    } catch (RuntimeException | Error finding) {
      Files.write(
          scratch.resolve("finding-" + reader + "-" + Integer.toHexString(Arrays.hashCode(text))),
          text);
      throw finding;
    }
  }

  private void read(FuzzedReader reader, byte[] text) throws IOException {
    long start = nanoseconds.getAsLong();
    if (reader.accepts(text, scratch)) {
      results[reader.ordinal()]++;
    }
    long spent = Duration.ofNanos(nanoseconds.getAsLong() - start).toMillis();
    times.computeIfAbsent(reader, first -> new LongSummaryStatistics()).accept(spent);
    if (spent > LIMIT.toMillis()) {
      throw new AssertionError(reader + ": the input took " + spent + " ms");
    }
  }

  private byte[] text(FuzzedReader reader, int seed, byte[] rest) {
    if (seed == 0) {
      return rest;
    }
    List<String> texts = seeds.computeIfAbsent(reader, first -> first.seeds().toList());
    byte[] edits = Arrays.copyOf(rest, Math.min(rest.length, MOST_EDIT_BYTES));
    return NumberEdits.apply(texts.get(Math.floorMod(seed - 1, texts.size())), edits)
        .getBytes(StandardCharsets.UTF_8);
  }
}
