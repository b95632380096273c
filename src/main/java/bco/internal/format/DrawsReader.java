package bco.internal.format;

import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.exact.Rational;
import java.util.Collections;
import java.util.List;

/** Reads a problem's {@code seed} and {@code noise}, or its {@code draws}. */
final class DrawsReader {
  private DrawsReader() {}

  static Draws read(Node root, int dimension, int rounds) {
    if (root.find("seed").isPresent() == root.find("draws").isPresent()) {
      throw root.error("give either the field \"seed\" or the field \"draws\"");
    }
    if (root.find("seed").isPresent()) {
      Noise noise = root.find("noise").map(DrawsReader::noise).orElse(Noise.NONE);
      return new Draws.Seeded(root.get("seed").unsignedLong(), noise);
    }
    if (root.find("noise").isPresent()) {
      throw root.get("noise").error("goes with \"seed\"; with \"draws\", list it in draws.noise");
    }
    Node draws = root.get("draws").allow("gaussian", "noise");
    return new Draws.Written(
        perRound(draws.get("gaussian"), rounds).stream().map(w -> w.vector(dimension)).toList(),
        draws
            .find("noise")
            .map(noise -> perRound(noise, rounds).stream().map(Node::number).toList())
            .orElse(Collections.nCopies(rounds, Rational.ZERO)));
  }

  private static List<Node> perRound(Node list, int rounds) {
    if (list.items().size() < rounds) {
      throw list.error(
          "has " + list.items().size() + " entries, but there are " + rounds + " rounds");
    }
    return list.items();
  }

  private static Noise noise(Node node) {
    return switch (node.get("type").choice("none", "gaussian", "bounded")) {
      case "gaussian" -> scaled(node, Noise.Kind.GAUSSIAN, "deviation", "0.612");
      case "bounded" -> scaled(node, Noise.Kind.BOUNDED, "bound", "1.294");
      default -> {
        node.allow("type");
        yield Noise.NONE;
      }
    };
  }

  private static Noise scaled(Node node, Noise.Kind kind, String field, String limit) {
    Node scale = node.allow("type", field).get(field);
    Noise noise = new Noise(kind, scale.number());
    if (noise.scale().signum() < 0 || !noise.isSubgaussian()) {
      throw scale.error("must be from 0 to about " + limit + ", so that E[exp(noise^2)] <= 2");
    }
    return noise;
  }
}
