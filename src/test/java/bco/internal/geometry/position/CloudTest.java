package bco.internal.geometry.position;

import java.util.List;
import org.junit.jupiter.api.Test;

class CloudTest {
  @Test
  void theWeightedMeanAndDeviation() {
    Frame frame = Cloud.frame(List.of(new double[][] {{1}, {6}}), new double[] {0.8, 0.2});
    Near.assertNear(frame.centre(), 1e-12, 2);
    Near.assertNear(frame.axes(), 1e-12, 2);
  }
}
