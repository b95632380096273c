package bco.internal.conformance.judge;

import bco.internal.format.Json;

/** The cases that a round can take, as coverage counts them. specs/audit.md lists them. */
public enum Branch {
  SAMPLE_INSIDE(Scope.ALWAYS, "X is in K_eps"),
  SAMPLE_OUTSIDE(Scope.ALWAYS, "X is outside K_eps"),
  SAMPLE_FAR_OUTSIDE(Scope.ALWAYS, "the overshoot is 10 or more"),
  SAMPLE_TILTED(
      Scope.PLANE, "two coordinates of X have a correlation of 1/2 or more, of either sign"),
  MEAN_FREE(Scope.ALWAYS, "no constraint holds mu back"),
  MEAN_RELEASED(Scope.ALWAYS, "the same, after a round in which one did"),
  MEAN_ON_BODY(Scope.ALWAYS, "mu is held on the boundary of K_eps"),
  MEAN_ON_NEW_ELLIPSOID(Scope.FOCUS, "mu is held on the focus ellipsoid of the round before"),
  MEAN_ON_OLDER_ELLIPSOID(Scope.FOCUS, "mu is held on older focus ellipsoids only"),
  MEAN_ON_LONG_PAST_ELLIPSOID(Scope.FOCUS, "the same, and all of them are 32 or more rounds old"),
  MEAN_ON_SEVERAL(Scope.PLANE, "two or more constraints hold mu back"),
  MEAN_ON_UNVIOLATED_ELLIPSOID(
      Scope.PLANE_WITH_FOCUS, "mu is held on a focus ellipsoid that contains the free minimiser"),
  Y_LARGE(Scope.ALWAYS, "Y is 1000 or more"),
  Y_NEGATIVE(Scope.ALWAYS, "Y is below 0"),
  Y_LARGE_NEGATIVE(Scope.ALWAYS, "Y is -1000 or less"),
  NEAR_BREAKDOWN(Scope.ALWAYS, "the last update left P at 1% or less of itself in some direction"),
  BREAKDOWN(Scope.ALWAYS, "P is not positive definite, and the run stops"),
  BONUS_CASE_1(Scope.ADVERSARIAL, "the cap refuses a bonus"),
  BONUS_CASE_2(Scope.ADVERSARIAL, "P exceeds S, and E is not empty"),
  BONUS_CASE_3(Scope.ADVERSARIAL, "mu is far from z"),
  BONUS_CASE_4(Scope.ADVERSARIAL, "no bonus is needed"),
  BONUS_AFTER_THREE_UNLIKE(
      Scope.ADVERSARIAL, "E has three or more members, unlike in both mu and P"),
  CAP_JUST_REACHED(Scope.ADVERSARIAL, "c is just above F/24, and that refuses a bonus"),
  CAP_JUST_MISSED(Scope.ADVERSARIAL, "c is just below F/24, and a bonus is taken"),
  LOEWNER_JUST_FAILS(Scope.ADVERSARIAL, "P just exceeds S, and that alone gives a bonus"),
  LOEWNER_JUST_HOLDS(Scope.ADVERSARIAL, "case 4, with P just below S in some direction"),
  DISTANCE_JUST_REACHED(Scope.ADVERSARIAL, "case 3, with the squared distance just above F/3"),
  DISTANCE_JUST_MISSED(Scope.ADVERSARIAL, "case 4, with the squared distance just below F/3"),
  RESTART(Scope.ADVERSARIAL, "the round ends with a restart"),
  RESTART_JUST_DUE(Scope.ADVERSARIAL, "the same, with G just below -theta"),
  RESTART_NEAR_MISS(Scope.ADVERSARIAL, "no restart, with G just above -theta"),
  RESTART_REFUTED_AWAY_FROM_MEAN(
      Scope.ADVERSARIAL, "no restart, although the value at mu is below -theta"),
  RESTART_TWO_PEAKS(
      Scope.ADVERSARIAL, "no restart, although a local search from mu ends below -theta"),
  RESTART_PEAK_INSIDE(Scope.ADVERSARIAL, "a restart whose maximum is inside K_t"),
  RESTART_PEAK_ON_BODY(Scope.ADVERSARIAL, "a restart whose maximum is on the boundary of K_eps"),
  RESTART_PEAK_ON_NEW_ELLIPSOID(
      Scope.ADVERSARIAL, "a restart whose maximum is on its own round's ellipsoid"),
  RESTART_PEAK_ON_OLDER_ELLIPSOID(
      Scope.ADVERSARIAL, "a restart whose maximum is on an older ellipsoid"),
  RESTART_BEFORE_BREAKDOWN(
      Scope.ADVERSARIAL, "a restart discards a P that is not positive definite"),
  AFTER_RESTART(Scope.ADVERSARIAL, "the round is in a later stretch than the first"),
  SECOND_RESTART(Scope.ADVERSARIAL, "such a round ends with a restart");

  /** "Just" is within this share of a threshold, and yet beyond the tolerance. */
  public static final double CLOSE = 0.01;

  /** Or within this many tolerances, where the restart test's are wide. */
  public static final double CLOSE_IN_TOLERANCES = 8;

  /** A long-past ellipsoid is at least this many rounds old. */
  public static final int LONG_PAST = 32;

  private final Scope scope;
  private final String meaning;

  private enum Scope {
    ALWAYS,
    PLANE,
    FOCUS,
    PLANE_WITH_FOCUS,
    ADVERSARIAL
  }

  Branch(Scope scope, String meaning) {
    this.scope = scope;
    this.meaning = meaning;
  }

  public String id() {
    return Json.word(this);
  }

  public String meaning() {
    return meaning;
  }

  public boolean canOccur(boolean adversarial, int dimension, boolean focus) {
    return switch (scope) {
      case ALWAYS -> true;
      case PLANE -> dimension > 1;
      case FOCUS -> focus;
      case PLANE_WITH_FOCUS -> dimension > 1 && focus;
      case ADVERSARIAL -> adversarial;
    };
  }
}
