package bco.internal.cli;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.BodyFormat;
import bco.internal.format.BodySource;
import bco.internal.format.Json;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.position.Method;
import bco.internal.geometry.position.Placement;
import bco.internal.geometry.position.Position;
import bco.internal.geometry.position.Width;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code bco position}. */
@Command(name = "position", description = "Place a body between the balls B(1) and B(2(d+1)).")
final class PositionCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "BODY",
      description = "A body object, a problem with one, or a cdd .ine or .ext file.")
  private Path bodyFile;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = MethodWord.class,
      description =
          "isotropic, polar-isotropic or john. The default is that of run: isotropic, or john"
              + " for a polytope too large for it.")
  private @Nullable Method method;

  @Mixin private Output output;

  /** Reads a method as it is written. */
  static final class MethodWord implements ITypeConverter<Method> {
    @Override
    public Method convert(String word) {
      return Arrays.stream(Method.values())
          .filter(known -> Json.word(known).equalsIgnoreCase(word))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("expected isotropic, polar-isotropic or john"));
    }
  }

  @Override
  public Integer call() {
    BodySource source = BodySource.read(bodyFile);
    source.warnings().forEach(output::message);
    Position position =
        source.apply(shape -> method == null ? Position.of(shape) : Position.of(shape, method));
    boolean alreadyRound =
        source.shape().unmoved().filter(body -> Roundness.of(body) == Verdict.YES).isPresent();
    Width width = Width.of(position.placement().body());
    output.result(
        () -> document(position, width, alreadyRound), () -> text(position, width, alreadyRound));
    return ExitCode.FINE;
  }

  private static Json document(Position position, Width width, boolean alreadyRound) {
    Placement placement = position.placement();
    int dimension = placement.body().dimension();
    return Json.of("matrix", placement.matrix())
        .put("shift", placement.shift())
        .put("body", BodyFormat.write(placement.body()))
        .put("inverse", placement.inverse())
        .put("dimension", dimension)
        .put("method", position.method())
        .put("scale", position.scale())
        .put("alreadyRound", alreadyRound)
        .put("meanWidth", document(width))
        .put("m", document(width.atLeastRoot(dimension)));
  }

  private static Json document(Width width) {
    Interval value = width.value();
    return width.standardError() == null
        ? Json.of("kind", "enclosed").put("lower", value.lower()).put("upper", value.upper())
        : Json.of("kind", "estimated")
            .put("value", value.lower())
            .put("standardError", width.standardError());
  }

  private static String text(Position position, Width width, boolean alreadyRound) {
    Placement placement = position.placement();
    int dimension = placement.body().dimension();
    List<String> lines = new ArrayList<>();
    lines.add("method      " + Json.word(position.method()));
    if (!position.scale().equals(Rational.ONE)) {
      lines.add(
          "            then enlarged by about " + position.scale().round(5) + " to hold B(1)");
    }
    lines.add("confirmed   B(1) in K in B(" + Roundness.outerRadius(dimension) + ")");
    lines.add("mean width  " + text(width));
    lines.add("M           " + text(width.atLeastRoot(dimension)));
    lines.add("map         y = T(x - c)");
    lines.add("c           " + placement.shift());
    for (int i = 0; i < dimension; i++) {
      lines.add((i == 0 ? "T           " : "            ") + placement.matrix().row(i));
    }
    lines.add("K           " + BodyFormat.write(placement.body()));
    if (alreadyRound) {
      lines.add("The body was round already, so run and play use it as it is.");
    }
    return String.join("\n", lines) + "\n";
  }

  private static String text(Width width) {
    return width.standardError() == null
        ? width.value() + " (enclosed)"
        : width.value().lower() + " (estimated, standard error " + width.standardError() + ")";
  }
}
