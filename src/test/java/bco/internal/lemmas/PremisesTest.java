package bco.internal.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PremisesTest {
  @Test
  void followsKleenesLogic() {
    assertThat(Stream.of(Verdict.YES, Verdict.UNDECIDED, Verdict.NO).map(Premises::of))
        .containsExactly(Premises.MET, Premises.UNDECIDED, Premises.NOT_MET);
    assertThat(Stream.of(Premises.values()).map(Premises.UNDECIDED::and))
        .containsExactly(Premises.UNDECIDED, Premises.UNDECIDED, Premises.NOT_MET);
    assertThat(Stream.of(Premises.values()).map(Premises.UNDECIDED::or))
        .containsExactly(Premises.MET, Premises.UNDECIDED, Premises.UNDECIDED);
  }
}
