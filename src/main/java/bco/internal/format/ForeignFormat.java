package bco.internal.format;

/** A file that is not text at all, but in a binary format that bco recognises and does not read. */
public final class ForeignFormat extends BadInput {
  private static final long serialVersionUID = 1;

  ForeignFormat(String source, String format) {
    super(source + ": it is " + format + ", but bco reads only text");
  }
}
