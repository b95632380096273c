package bco.internal.conformance.judge;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The known mistakes, each followed until the rounds contradict it. Those that fall before a
 * deviation are ruled out. Those that get past the deviation reproduce it, and are the suspects.
 */
final class Rivals {
  private final Set<Mistake> possible = EnumSet.noneOf(Mistake.class);
  private final Set<Mistake> ruledOut = EnumSet.noneOf(Mistake.class);
  private final List<Rival> standing = new ArrayList<>();
  private final List<Suspect> fallenSuspects = new ArrayList<>();

  Rivals(Set<Mistake> possible, Function<Model, Follower> followers) {
    this.possible.addAll(possible);
    possible.forEach(mistake -> standing.add(new Rival(mistake, followers.apply(mistake))));
  }

  /** A copy, since a rival may fall while it is gone through. */
  List<Rival> standing() {
    return List.copyOf(standing);
  }

  /** Drops a rival without learning anything of it. */
  void drop(Rival rival) {
    standing.remove(rival);
  }

  /** Drops a rival at this ruling, given the deviation from the correct model if there is one. */
  void fell(Rival rival, Ruling ruling, @Nullable Ruling deviation) {
    drop(rival);
    if (deviation != null && ruling.isAfter(deviation)) {
      fallenSuspects.add(new Suspect(rival.mistake(), ruling.round() - 1, false));
    } else if (deviation == null && ruling.outcome() == Outcome.DEVIATES) {
      ruledOut.add(rival.mistake());
    }
  }

  Coverage coverage(Map<Branch, Integer> branches) {
    Set<Mistake> open = EnumSet.copyOf(possible);
    open.removeAll(ruledOut);
    return new Coverage(branches, EnumSet.copyOf(ruledOut), open);
  }

  /** After a deviation: the suspects that got furthest first. */
  List<Suspect> suspects(int lastRound) {
    Stream<Suspect> unbeaten =
        standing.stream().map(rival -> new Suspect(rival.mistake(), lastRound, true));
    // Where K_ε never binds, the cruder mistakes of step 2 fit as well, but are less likely.
    return Stream.concat(unbeaten, fallenSuspects.stream())
        .sorted(
            Comparator.comparing(Suspect::explainsThrough)
                .thenComparing(suspect -> suspect.mistake() == Mistake.NO_FOCUS)
                .reversed()
                .thenComparing(Suspect::mistake))
        .toList();
  }
}
