package bco.internal.geometry.position;

import bco.internal.geometry.Body;
import java.util.Optional;

/** A set in the user's coordinates. Any method may find that it is {@link Unplaceable}. */
public interface Shape {
  int dimension();

  /** The set as it stands, if that is a {@link Body}: the origin must be inside. */
  Optional<Body> unmoved();

  /** Short coordinates in which it is in this position; empty if that takes too many steps. */
  Optional<Frame> frame(Method method);

  /** The set in one of its own frames, or in a multiple of one. */
  Body image(Frame frame);
}
