package bco.internal.conformance.operations;

import bco.internal.algorithm.Setting;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a record as a JSON object with one field for each component, and reads it back. An empty
 * {@link Optional} is a field that is left out.
 */
public final class Fields {
  /** On a component, its field's name. On a record of a sealed interface, its {@code type}. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Named {
    String value();
  }

  /** The component is a record whose fields stand directly in the enclosing object. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Inline {}

  private Fields() {}

  public static Json json(Object record) {
    Named type = record.getClass().getAnnotation(Named.class);
    Json json = type == null ? new Json() : Json.of("type", type.value());
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = valueOf(component, record);
      (value instanceof Optional<?> optional ? optional : Optional.of(value))
          .ifPresent(
              present ->
                  json.putAll(
                      component.isAnnotationPresent(Inline.class)
                          ? json(present)
                          : Json.of(name(component), written(present))));
    }
    return json;
  }

  /** Throws {@link BadInput} if a field is missing or of another kind. */
  public static <T> T read(Node node, Class<T> type) {
    return type.cast(value(node, type));
  }

  /** The JSON as a record of the same class as the example. */
  @SuppressWarnings("unchecked")
  public static <T> T like(T example, Json json) {
    return (T) record(JsonInput.parse(json.toString(), "a vector", 1), example.getClass());
  }

  private static Object written(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::written).toList();
    }
    return value instanceof Record ? json(value) : value;
  }

  private static Object value(Node node, Type type) {
    if (type instanceof ParameterizedType list) {
      return node.items().stream().map(item -> value(item, argument(list))).toList();
    }
    Class<?> kind = (Class<?>) type;
    if (kind.isRecord()) {
      return record(node, kind);
    }
    if (kind.isSealed()) {
      List<Class<?>> kinds = List.of(kind.getPermittedSubclasses());
      List<String> names = kinds.stream().map(k -> k.getAnnotation(Named.class).value()).toList();
      return record(
          node, kinds.get(names.indexOf(node.get("type").choice(names.toArray(String[]::new)))));
    }
    return switch (kind.getSimpleName()) {
      case "Rational" -> node.number();
      case "Vector" -> node.vector(node.items().size());
      case "Matrix" -> node.matrix(node.items().size());
      case "boolean", "Boolean" -> node.bool();
      case "int" -> node.integer(0, Integer.MAX_VALUE);
      case "String" -> node.text();
      case "Setting" ->
          Setting.valueOf(node.choice("stochastic", "adversarial").toUpperCase(Locale.ROOT));
      default -> throw new IllegalArgumentException("no field can hold a " + kind);
    };
  }

  private static Object record(Node node, Class<?> kind) {
    Object[] values = Stream.of(kind.getRecordComponents()).map(c -> component(node, c)).toArray();
    Class<?>[] types =
        Stream.of(kind.getRecordComponents()).map(RecordComponent::getType).toArray(Class[]::new);
    try {
      return kind.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(kind.getName(), impossible);
    }
  }

  private static Object component(Node object, RecordComponent component) {
    boolean inline = component.isAnnotationPresent(Inline.class);
    if (component.getType() != Optional.class) {
      return value(inline ? object : object.get(name(component)), component.getGenericType());
    }
    Type content = argument((ParameterizedType) component.getGenericType());
    RecordComponent first = inline ? ((Class<?>) content).getRecordComponents()[0] : component;
    return object.find(name(first)).map(field -> value(inline ? object : field, content));
  }

  private static Object valueOf(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(component.getName(), impossible);
    }
  }

  private static Type argument(ParameterizedType type) {
    return type.getActualTypeArguments()[0];
  }

  private static String name(RecordComponent component) {
    Named named = component.getAnnotation(Named.class);
    return named == null ? component.getName() : named.value();
  }
}
