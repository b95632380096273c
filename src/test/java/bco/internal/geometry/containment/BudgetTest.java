package bco.internal.geometry.containment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void itsLastStepCanBeSpent() {
    Budget budget = new Budget(5);
    assertThat(budget.spend(2)).isTrue();
    assertThat(budget.spend(3)).isTrue();
    assertThat(budget.spend(1)).isFalse();
    assertThat(budget.spend(0)).isFalse();
  }
}
