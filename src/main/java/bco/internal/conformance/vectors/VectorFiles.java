package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.Operation;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.Limits;
import bco.internal.format.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The texts of the vector files and their manifest, and the directory that holds them. */
public final class VectorFiles {
  public static final String FORMAT = "bco-vectors/1";
  public static final String MANIFEST = "manifest.json";

  private static final String MANIFEST_FORMAT = "bco-vectors-manifest/1";

  /** Goes up whenever a case is added or changed. */
  private static final int VERSION = 2;

  /** How every file that bco may overwrite starts. */
  private static final String SIGNATURE = "{\"format\":\"bco-vectors";

  private final Map<String, String> texts = new LinkedHashMap<>();
  private int cases;

  /** The files for these cases, each of which is one line of JSON. */
  public VectorFiles(Map<Operation, List<String>> lines) {
    List<String> entries = new ArrayList<>();
    lines.forEach(
        (operation, ofOperation) -> {
          Json head = head(FORMAT, "vectors").put("operation", operation);
          String text = document(head, "cases", ofOperation);
          texts.put(operation.fileName(), text);
          cases += ofOperation.size();
          Json entry = Json.of("name", operation.fileName()).put("cases", ofOperation.size());
          entries.add(entry.put("sha256", sha256(text)).toString());
        });
    Json head = head(MANIFEST_FORMAT, "manifest").put("cases", cases);
    texts.put(MANIFEST, document(head, "files", entries));
  }

  /** Computes every case of these operations. */
  public static VectorFiles generate(List<Operation> operations) {
    Map<Operation, List<String>> lines = new LinkedHashMap<>();
    for (Operation operation : operations) {
      lines.put(
          operation,
          Recipe.of(operation).parallelStream().map(recipe -> recipe.make().toString()).toList());
    }
    return new VectorFiles(lines);
  }

  public int cases() {
    return cases;
  }

  public List<String> names() {
    return List.copyOf(texts.keySet());
  }

  /** Refuses a directory in which a file of ours would replace anything but a vector file. */
  public static void guard(Path directory) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInput(directory + ": cannot write: it is not a directory");
    }
    Stream.concat(Stream.of(Operation.values()).map(Operation::fileName), Stream.of(MANIFEST))
        .map(directory::resolve)
        .filter(file -> Files.exists(file) && !read(file).startsWith(SIGNATURE))
        .findFirst()
        .ifPresent(
            file -> {
              throw new BadInput(file + ": refusing to replace it: it is not a vector file");
            });
  }

  public void write(Path directory) {
    guard(directory);
    try {
      Files.createDirectories(directory);
    } catch (IOException failure) {
      throw BadInput.of(directory, "create", failure);
    }
    texts.forEach((name, text) -> OutputFile.write(directory.resolve(name), text));
  }

  /** For each file that the directory lacks or holds otherwise, a line that says where. */
  public List<String> differences(Path directory) {
    List<String> differences = new ArrayList<>();
    texts.forEach(
        (name, text) -> {
          Path file = directory.resolve(name);
          if (!Files.exists(file)) {
            differences.add(file + ": it is missing");
            return;
          }
          int line = Arrays.mismatch(text.split("\n", -1), read(file).split("\n", -1));
          if (line >= 0) {
            differences.add(file + ": line " + (line + 1) + " is not what bco generates");
          }
        });
    return differences;
  }

  /** One character a byte, so that no content is malformed. What is no plain file is empty. */
  private static String read(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(Limits.CHARACTERS), StandardCharsets.ISO_8859_1);
    } catch (IOException failure) {
      throw BadInput.of(file, "read", failure);
    }
  }

  private static Json head(String format, String schema) {
    return Json.of("format", format).put("schema", schema + ".schema.json").put("version", VERSION);
  }

  /** The head's fields on the first line, and then a list with one item a line. */
  private static String document(Json head, String list, List<String> items) {
    String empty = head.put(list, List.of()).toString();
    return empty.substring(0, empty.length() - 2) + "\n" + String.join(",\n", items) + "\n]}\n";
  }

  static String sha256(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
