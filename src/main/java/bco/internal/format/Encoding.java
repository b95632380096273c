package bco.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * Tells from its first bytes how a file is encoded. A byte that is not UTF-8 does no harm in a
 * comment, so it is read as U+FFFD, and is blamed only if its line or value is then refused.
 */
final class Encoding {
  private static final char UNDECODABLE = 0xFFFD;

  /** Files of MATLAB 7.3 are HDF5 behind a text header, and those of version 7 say 5.0. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\003\004", "a zip archive, such as NumPy's .npz",
          "PK\005\006", "an empty zip archive",
          "\223NUMPY", "a NumPy .npy file",
          "MATLAB 5.0 MAT-file", "a MATLAB .mat file",
          "MATLAB 7.3 MAT-file", "a MATLAB .mat file of version 7.3, which is HDF5",
          "\211HDF", "an HDF5 file",
          "\037\213", "compressed with gzip");

  private Encoding() {}

  /**
   * All that matters in our formats is ASCII, so a zero among the first two bytes marks UTF-16.
   *
   * @throws ForeignFormat if the bytes are those of a known binary format
   */
  static Reader decode(String source, InputStream bytes) throws IOException {
    String start = start(bytes);
    if (SIGNATURES.containsKey(start)) {
      throw new ForeignFormat(source, SIGNATURES.get(start));
    }
    Charset charset = StandardCharsets.UTF_8;
    if (start.length() > 1 && marksUtf16(start.charAt(0))) {
      charset = StandardCharsets.UTF_16BE;
    } else if (start.length() > 1 && marksUtf16(start.charAt(1))) {
      charset = StandardCharsets.UTF_16LE;
    }
    PushbackInputStream whole = new PushbackInputStream(bytes, start.length() + 1);
    whole.unread(start.getBytes(ISO_8859_1));
    return new InputStreamReader(whole, charset);
  }

  static boolean isLegacy(String decoded) {
    return decoded.indexOf(UNDECODABLE) >= 0;
  }

  /** What to add to a complaint about this text: nothing, unless it had undecodable bytes. */
  static String remark(String decoded) {
    return isLegacy(decoded)
        ? "; this line is not UTF-8 but in a legacy encoding, such as Latin-1 or Shift-JIS:"
            + " save the file as UTF-8"
        : "";
  }

  /** Two bytes, and more only while they spell a signature, as a pipe may hold just one line. */
  private static String start(InputStream bytes) throws IOException {
    String start = "";
    while (start.length() < 2 || beginsSignature(start)) {
      int next = bytes.read();
      if (next < 0) {
        break;
      }
      start += (char) next;
    }
    return start;
  }

  private static boolean beginsSignature(String start) {
    return SIGNATURES.keySet().stream().anyMatch(s -> s.startsWith(start) && !s.equals(start));
  }

  private static boolean marksUtf16(char octet) {
    return octet == 0 || octet == 0xFE;
  }
}
