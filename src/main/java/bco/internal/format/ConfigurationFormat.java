package bco.internal.format;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.ParameterException;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Rational;
import bco.internal.geometry.Body;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields that problems and trace headers share. */
public final class ConfigurationFormat {
  private ConfigurationFormat() {}

  public static Setting setting(Node root) {
    boolean stochastic =
        root.get("setting").choice("stochastic", "adversarial").equals("stochastic");
    return stochastic ? Setting.STOCHASTIC : Setting.ADVERSARIAL;
  }

  public static int dimension(Node root) {
    return root.get("dimension").integer(1, Limits.DIMENSION);
  }

  /** A configuration that is written out in full, as in a trace header. */
  public static Configuration read(Node root) {
    Body body = BodyFormat.readPositioned(root.get("body"), dimension(root));
    return read(root, body, explicitTuning(root.get("tuning"), setting(root)), null);
  }

  /**
   * Reads {@code focus} and {@code restart}, whose κ and θ default to the preset's if it has any.
   */
  static Configuration read(Node root, Body body, Tuning tuning, @Nullable RestartRule preset) {
    Setting setting = setting(root);
    boolean focus = root.find("focus").map(Node::bool).orElse(true);
    if (setting == Setting.STOCHASTIC && root.find("restart").isPresent()) {
      throw root.get("restart").error("there are no restarts in the stochastic setting");
    }
    RestartRule rule =
        root.find("restart")
            .flatMap(restart -> convexifiedRule(restart, preset))
            .orElse(RestartRule.printed(tuning));
    Node blamed = focus ? root.get("tuning") : root;
    return checked(blamed, () -> new Configuration(setting, body, tuning, focus, rule));
  }

  public static Tuning explicitTuning(Node node, Setting setting) {
    node.allow("eta", "lambda", "sigma2", "epsilon", "gamma", "fmax");
    boolean needsGamma = setting == Setting.ADVERSARIAL || node.find("gamma").isPresent();
    return checked(
        node,
        () ->
            new Tuning(
                node.get("eta").number(),
                node.get("lambda").number(),
                node.get("sigma2").number(),
                node.get("epsilon").number(),
                needsGamma ? node.get("gamma").number() : Rational.ZERO,
                node.get("fmax").number()));
  }

  public static Json write(Configuration configuration) {
    Json json =
        Json.of("setting", configuration.setting())
            .put("dimension", configuration.dimension())
            .put("body", BodyFormat.write(configuration.body()))
            .put("tuning", write(configuration.tuning()));
    if (!configuration.hasFocus()) {
      json.put("focus", false);
    }
    RestartRule rule = configuration.restartRule();
    if (rule.isConvexified()) {
      json.put(
          "restart",
          Json.of("form", "convexified")
              .put("coefficient", rule.coefficient())
              .put("threshold", rule.threshold()));
    }
    return json;
  }

  public static Json write(Tuning tuning) {
    return Json.of("eta", tuning.eta())
        .put("lambda", tuning.lambda())
        .put("sigma2", tuning.sigma2())
        .put("epsilon", tuning.epsilon())
        .put("gamma", tuning.gamma())
        .put("fmax", tuning.fmax());
  }

  /** Turns a parameter that is out of range into a complaint about its field in this object. */
  static <T> T checked(Node node, Supplier<T> construction) {
    try {
      return construction.get();
    } catch (ParameterException refusal) {
      throw node.find(refusal.parameter())
          .map(
              field ->
                  field.error(refusal.requirement() + ", found " + BadInput.quote(field.text())))
          .orElseGet(() -> node.error(refusal.parameter() + " " + refusal.requirement()));
    }
  }

  private static Optional<RestartRule> convexifiedRule(Node node, @Nullable RestartRule preset) {
    if (node.get("form").choice("printed", "convexified").equals("printed")) {
      node.allow("form");
      return Optional.empty();
    }
    node.allow("form", "coefficient", "threshold");
    Optional<RestartRule> defaults = Optional.ofNullable(preset);
    Rational coefficient = given(node, "coefficient", defaults.map(RestartRule::coefficient));
    Rational threshold = given(node, "threshold", defaults.map(RestartRule::threshold));
    return Optional.of(checked(node, () -> RestartRule.convexified(coefficient, threshold)));
  }

  private static Rational given(Node node, String name, Optional<Rational> fallback) {
    return node.find(name).isEmpty() && fallback.isPresent()
        ? fallback.get()
        : node.get(name).number();
  }
}
