package bco.internal.conformance.operations;

import bco.internal.conformance.operations.Fields.Named;
import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.List;
import java.util.Optional;

/** A {@code body}, as specs/formats.md writes it. */
public sealed interface BodyInput {
  Body read(Evaluation at);

  /** Ax ≤ b. */
  @Named("polytope")
  record PolytopeInput(List<Vector> a, Vector b) implements BodyInput {
    @Override
    public Body read(Evaluation at) {
      return new Polytope(a.stream().map(at::moved).toArray(Vector[]::new), at.moved(b));
    }
  }

  /** ‖x − centre‖²_Q ≤ 1. */
  @Named("ellipsoid")
  record EllipsoidInput(Matrix q, Optional<Vector> centre) implements BodyInput {
    @Override
    public Body read(Evaluation at) {
      return Ellipsoid.of(at.moved(q), centre.map(at::moved).orElse(Vector.zero(q.size())));
    }
  }
}
