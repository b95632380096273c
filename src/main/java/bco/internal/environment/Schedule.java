package bco.internal.environment;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;

/** The losses ℓ_1, ℓ_2, …: each segment in turn, and then again from the first. */
public record Schedule(List<Segment> segments) {
  /** One loss, for a positive number of rounds. */
  public record Segment(long rounds, Loss loss) {}

  public Schedule {
    segments = List.copyOf(segments);
  }

  public static Schedule constant(Loss loss) {
    return new Schedule(List.of(new Segment(1, loss)));
  }

  /** ℓ_t, for t ≥ 1. */
  public Loss lossAt(int round) {
    long position = (round - 1L) % period();
    int index = 0;
    for (; position >= segments.get(index).rounds; index++) {
      position -= segments.get(index).rounds;
    }
    return segments.get(index).loss;
  }

  /** Each loss that occurs from round {@code first} to {@code last}, with how often it does. */
  public List<Segment> between(int first, int last) {
    List<Segment> counted = new ArrayList<>();
    long period = period();
    long start = 0;
    for (Segment segment : segments) {
      long count =
          occurrences(last, period, start, segment)
              - occurrences(first - 1, period, start, segment);
      if (count > 0) {
        counted.add(new Segment(count, segment.loss));
      }
      start += segment.rounds;
    }
    return counted;
  }

  /** The same schedule in other coordinates; see {@link Loss#after}. */
  public Schedule after(Matrix map, Vector shift) {
    return new Schedule(
        segments.stream().map(s -> new Segment(s.rounds, s.loss.after(map, shift))).toList());
  }

  private long period() {
    long period = 0;
    for (Segment segment : segments) {
      period += segment.rounds;
    }
    return period;
  }

  private static long occurrences(int rounds, long period, long start, Segment segment) {
    long inLastCycle = Math.min(segment.rounds, Math.max(0, rounds % period - start));
    return rounds / period * segment.rounds + inLastCycle;
  }
}
