package bco.internal.conformance.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * In an ASCII locale Java garbles every other byte of its arguments, and cannot name such files. So
 * bco runs under C.UTF-8, and gives the user's locale back to the programs that it starts. The
 * launcher arranges that beforehand. Without it, bco starts itself again when it needs to.
 */
public final class Utf8Locale {
  /** Set while LC_ALL is ours: "=" and the user's value, or empty if there was none. */
  private static final String SAVED = "BCO_USER_LC_ALL";

  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]+");

  private Utf8Locale() {}

  /**
   * Runs this command line in a second Java, and returns its exit code. Empty if that is not needed
   * or, away from Linux, not possible.
   */
  public static OptionalInt relaunch(String... arguments) {
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        || System.getenv(SAVED) != null
        || !isGarbled(String.join("", arguments) + System.getProperty("user.dir"))) {
      return OptionalInt.empty();
    }
    try {
      // Each character stands for one byte. The last word ends with a zero, like the others.
      String line = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
      String decoded = new String(line.getBytes(ISO_8859_1), US_ASCII);
      if (!decoded.endsWith("\0" + String.join("\0", arguments) + "\0")) {
        return OptionalInt.empty();
      }
      List<String> words = List.of(line.split("\0", -1));
      return OptionalInt.of(run(words.subList(1, words.size() - 1)));
    } catch (IOException unavailable) {
      return OptionalInt.empty();
    }
  }

  /** Whether Java met bytes in this name that are no text in its locale. */
  static boolean isGarbled(String name) {
    return name.indexOf(0xFFFD) >= 0;
  }

  static void restore(Map<String, String> environment) {
    String saved = environment.remove(SAVED);
    if (saved != null && saved.isEmpty()) {
      environment.remove("LC_ALL");
    } else if (saved != null) {
      environment.put("LC_ALL", saved.substring(1));
    }
  }

  private static int run(List<String> words) throws IOException {
    String self = "/proc/" + ProcessHandle.current().pid();
    // A child inherits only the standard streams, so a pipe from <(...) is reached through us.
    String script =
        words.stream()
            .map(word -> quote(word.replaceFirst("^/dev(?=/fd/([3-9]|\\d\\d+)$)", self)))
            .collect(Collectors.joining(" ", "exec " + self + "/exe ", ""));
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script).inheritIO();
    String users = builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put(SAVED, users == null ? "" : "=" + users);
    Process second = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(second)));
    return second.onExit().join().exitValue();
  }

  private static void end(Process process) {
    process.destroy();
    process.onExit().join();
  }

  /** These bytes as one word for the shell, written in ASCII, which is all that Java can pass. */
  private static String quote(String bytes) {
    Matcher runs = BEYOND_ASCII.matcher(bytes.replace("'", "'\\''"));
    return "'" + runs.replaceAll(run -> Matcher.quoteReplacement(printed(run.group()))) + "'";
  }

  private static String printed(String bytes) {
    return bytes
        .chars()
        .mapToObj(octet -> "\\" + Integer.toOctalString(octet))
        .collect(Collectors.joining("", "'\"$(printf '", "')\"'"));
  }
}
