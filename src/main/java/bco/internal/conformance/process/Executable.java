package bco.internal.conformance.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bco.internal.format.BadInput;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Says why a command cannot be started. setsid and env report that only by an exit code, which
 * would pass for a crash of the program itself.
 */
final class Executable {
  private static final Pattern INTERPRETER = Pattern.compile("#![ \\t]*+([!-~\\r]++)[ \\t\\n]");
  private static final int HEAD_BYTES = 256;

  /** Where an ELF file names its processor. */
  private static final int MACHINE = 18;

  private final String name;
  private final List<File> candidates;

  Executable(String name) {
    this.name = name;
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "/bin:/usr/bin");
    candidates =
        name.contains("/")
            ? List.of(new File(name))
            : Stream.of(path.split(":", -1))
                .map(folder -> new File(folder.isEmpty() ? "." : folder, name))
                .toList();
  }

  /** Refuses a program that is missing, not executable, or a script without its interpreter. */
  void requireRunnable() {
    // A folder of the PATH that Java cannot name may well hold the program.
    if (file().isEmpty() && candidates.stream().noneMatch(f -> Utf8Locale.isGarbled(f.getPath()))) {
      boolean exists = candidates.stream().anyMatch(File::isFile);
      throw refusal(exists ? "the file is not executable" : "no such executable file");
    }
    Matcher script = INTERPRETER.matcher(file().map(Executable::head).orElse(""));
    if (script.lookingAt() && !isRunnable(new File(script.group(1)))) {
      throw refusal(
          script.group(1).endsWith("\r")
              ? "its #! line has a Windows line end"
              : "its interpreter " + script.group(1) + " is no executable file");
    }
  }

  /** Refuses a program that ended with this code, and without a word, because it never ran. */
  void requireStarted(int exitCode) {
    // What the system cannot run is handed to the shell, which ends with 2 at a syntax error.
    if (List.of(2, 126, 127).contains(exitCode) && file().filter(Executable::isAlien).isPresent()) {
      throw refusal("it is neither a script nor a program for this system and processor");
    }
    if (exitCode == 126 || exitCode == 127) {
      throw refusal(
          "it, or an interpreter, library or command that it needs, "
              + (exitCode == 126 ? "is not executable" : "was not found")
              + " (exit code "
              + exitCode
              + ")");
    }
  }

  BadInput refusal(String cause) {
    return new BadInput(name + ": cannot run: " + cause);
  }

  private Optional<File> file() {
    return candidates.stream().filter(Executable::isRunnable).findFirst();
  }

  private static boolean isRunnable(File file) {
    return file.isFile() && file.canExecute();
  }

  private static boolean isAlien(File file) {
    String head = head(file);
    String own = head(new File("/proc/self/exe"));
    boolean binary = head.indexOf(0) >= 0 && !head.startsWith("#!");
    boolean likeOwn =
        head.regionMatches(0, own, 0, 4) && head.regionMatches(MACHINE, own, MACHINE, 2);
    return binary && !own.isEmpty() && !likeOwn;
  }

  /** The first bytes, one to a character; none if the file may only be run. */
  private static String head(File file) {
    try (InputStream bytes = new FileInputStream(file)) {
      return new String(bytes.readNBytes(HEAD_BYTES), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
