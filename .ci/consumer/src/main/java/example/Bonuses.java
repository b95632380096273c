package example;

import static example.Linear.form;
import static example.Linear.minus;
import static example.Linear.plus;
import static example.Linear.times;

import java.util.ArrayList;
import java.util.List;

/** Step 7: the rounds of a stretch that took a bonus. */
final class Bonuses {
  private record Member(double[] mu, double[][] precision) {}

  private final List<Member> members = new ArrayList<>();

  /** Whether this round takes a bonus. If so, it joins the others. */
  boolean admit(double[] mu, double[][] precision, double fmax) {
    boolean due = members.isEmpty() || isDue(mu, precision, fmax);
    if (due) {
      members.add(new Member(mu, precision));
    }
    return due;
  }

  private boolean isDue(double[] mu, double[][] precision, double fmax) {
    double[][] sum = new double[mu.length][mu.length];
    double[] weighted = new double[mu.length];
    for (Member member : members) {
      sum = plus(sum, 1, member.precision);
      weighted = plus(weighted, 1, times(member.precision, member.mu));
    }
    double[] centre = Linear.solve(sum, weighted);
    double spread =
        members.stream().mapToDouble(each -> form(each.precision, minus(centre, each.mu))).sum();
    return spread < fmax / 24
        && (!Linear.isAtMost(precision, sum) || form(precision, minus(mu, centre)) >= fmax / 3);
  }
}
