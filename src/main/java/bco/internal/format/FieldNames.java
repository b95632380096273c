package bco.internal.format;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A trace may have extra fields, so a misspelt one shows only where another is missing. */
final class FieldNames {
  private static final Set<String> KNOWN =
      Stream.concat(
              Stream.of(TraceField.values()).map(TraceField::key),
              Stream.of("eta lambda sigma2 epsilon gamma fmax format focus rounds".split(" ")))
          .collect(Collectors.toSet());

  private FieldNames() {}

  static Node required(Node object, String name) {
    return object
        .find(name)
        .orElseGet(
            () -> {
              for (String given : object.fields().keySet()) {
                if (isMisspelt(given, name)) {
                  throw object.error(suggestion(given, name));
                }
              }
              return object.get(name);
            });
  }

  static boolean isMisspelt(String given, String name) {
    return !given.equalsIgnoreCase(name)
        && !KNOWN.contains(Node.lower(given))
        && Spelling.advice(given, List.of(name)).endsWith("?");
  }

  static String suggestion(String given, String name) {
    return "the field " + BadInput.quote(given) + " is unknown; did you mean \"" + name + "\"?";
  }
}
