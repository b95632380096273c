package bco.internal.algorithm;

/** Whether the loss may change from round to round. Bonuses and restarts are adversarial only. */
public enum Setting {
  STOCHASTIC,
  ADVERSARIAL
}
