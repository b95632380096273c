package bco.internal.conformance.process;

import bco.internal.format.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process and all that it starts. Where {@code setsid} exists they get a process group of their
 * own, which also holds those whose parent has died. Elsewhere only living descendants are found.
 */
final class ProcessTree {
  private static final String SETSID = "/usr/bin/setsid";
  private static final long DEATH_SECONDS = 2;

  private final boolean grouped = Files.isExecutable(Path.of(SETSID));
  private final Set<ProcessHandle> descendants = new LinkedHashSet<>();
  private final Thread onShutdown = new Thread(this::killAll);
  private final Process root;

  /** Throws {@link BadInput} if the command cannot be started. */
  ProcessTree(List<String> command) {
    String name = command.get(0);
    if (grouped && !isExecutable(name)) {
      throw new BadInput(name + ": cannot run: no such executable file");
    }
    List<String> prefix = grouped ? List.of(SETSID, "--") : List.of();
    try {
      root = new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList()).start();
    } catch (IOException failure) {
      throw BadInput.of(name, "run", failure);
    }
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  Process root() {
    return root;
  }

  /** Notes the descendants while their parents still live. */
  synchronized void remember() {
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  void kill() {
    killAll();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run or is about to, and finds nothing left.
    }
  }

  /** Goes through handles, since {@link Process#destroy} waits for a blocked writer. */
  private synchronized void killAll() {
    remember();
    root.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (grouped) {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + root.pid())
            .start()
            .waitFor(DEATH_SECONDS, TimeUnit.SECONDS);
      }
      root.waitFor(DEATH_SECONDS, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException("the program could not be ended", failure);
    }
  }

  /** setsid would report a missing program only by an exit code that any program may use. */
  private static boolean isExecutable(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "/bin:/usr/bin");
    Stream<File> candidates =
        name.contains("/")
            ? Stream.of(new File(name))
            : Stream.of(path.split(":", -1))
                .map(folder -> new File(folder.isEmpty() ? "." : folder, name));
    return candidates.anyMatch(file -> file.isFile() && file.canExecute());
  }
}
