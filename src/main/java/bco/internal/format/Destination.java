package bco.internal.format;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.regex.Pattern;

/** What an output's name stands for: a file that bco may replace, or a stream that it may not. */
final class Destination {
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
  private static final int MOST_LINKS = 40;

  private Destination() {}

  /**
   * Opens a device, a pipe, or a file that the shell has opened for bco, after what it holds.
   * Standard output and error go through their own descriptors, since a second one would have a
   * second position and overwrite what the first wrote.
   */
  static Optional<OutputStream> stream(Path name) throws IOException {
    if (isSame(name, Path.of("/dev/stdout"))) {
      return Optional.of(leftOpen(FileDescriptor.out));
    }
    if (isSame(name, Path.of("/dev/stderr"))) {
      return Optional.of(leftOpen(FileDescriptor.err));
    }
    if (Files.exists(name) && (!Files.isRegularFile(name) || isDescriptor(file(name)))) {
      return Optional.of(Files.newOutputStream(name, StandardOpenOption.APPEND));
    }
    return Optional.empty();
  }

  /** The file behind any symbolic links, which need not exist yet. */
  static Path file(Path name) throws IOException {
    Path file = name;
    for (int links = 0; Files.isSymbolicLink(file) && !isDescriptor(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Creates an empty file with the mode of the model, and its owners if bco may give it away. */
  static OutputStream createLike(Path file, Path model) throws IOException {
    OutputStream content = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      if (view != null) {
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        view.setPermissions(wanted.permissions());
        view.setGroup(wanted.group());
        view.setOwner(wanted.owner());
      }
      return content;
    } catch (IOException noModelOrNotAllowed) {
      return content;
    }
  }

  static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notYetThere) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }

  private static boolean isDescriptor(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    return folder != null && DESCRIPTORS.matcher(folder.toRealPath().toString()).matches();
  }

  private static OutputStream leftOpen(FileDescriptor descriptor) {
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {}
    };
  }
}
