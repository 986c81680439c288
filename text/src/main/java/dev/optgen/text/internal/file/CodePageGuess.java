package dev.optgen.text.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;

/**
 * The guess that a file which is not UTF-8 is Windows-1252, and the signs that it is wrong.
 *
 * @param badLine the first line that is not UTF-8
 * @param mostlyUtf8 whether the file has as many accented letters in UTF-8 as it has bad bytes
 */
record CodePageGuess(String name, long badLine, boolean mostlyUtf8) {

  private static final String OTHER_WAY =
      " (or have the program name its encoding, by Input.charset)";
  private static final char REPLACEMENT = 0xFFFD;

  /** Western words have no such run of accented letters, and words of other scripts do. */
  private static final int FOREIGN_RUN = 5;

  static CodePageGuess of(String name, byte[] bytes) {
    int firstBad = Decoding.firstBadByte(bytes, 0, UTF_8);
    long badLine = new String(bytes, 0, firstBad + 1, ISO_8859_1).lines().count();
    long bad = new String(bytes, UTF_8).chars().filter(c -> c == REPLACEMENT).count();
    return new CodePageGuess(name, badLine, accentedInUtf8(bytes) >= bad);
  }

  String decode(byte[] bytes) throws IOException {
    String text = Decoding.strictly(bytes, 0, windows1252());
    if (text == null) {
      throw mostlyUtf8
          ? mixed()
          : new IOException(
              name
                  + " is neither UTF-8 nor Windows-1252: line "
                  + badLine
                  + " is the first that is not UTF-8; save it as UTF-8"
                  + OTHER_WAY);
    }
    return text;
  }

  void check(String value, int line) throws IOException {
    if (value.chars().allMatch(c -> c < 0x80)) {
      return;
    }
    byte[] bytes = value.getBytes(windows1252());
    if (Decoding.firstBadByte(bytes, 0, UTF_8) < 0 || (mostlyUtf8 && accentedInUtf8(bytes) > 0)) {
      throw mixed();
    }
    if (hasForeignRun(bytes)) {
      throw new IOException(
          name
              + " is not UTF-8, and line "
              + line
              + " does not look like Windows-1252, so it has another encoding; save it as UTF-8"
              + OTHER_WAY);
    }
  }

  /** Looks the charset up only when it is needed, as a native image may lack it. */
  private Charset windows1252() throws IOException {
    try {
      return Charset.forName("windows-1252");
    } catch (UnsupportedCharsetException e) {
      throw new IOException(
          name + " is not UTF-8, first on line " + badLine + "; save it as UTF-8", e);
    }
  }

  private IOException mixed() {
    return new IOException(
        name
            + " mixes UTF-8 with another encoding, first on line "
            + badLine
            + "; retype that line and save the file as UTF-8"
            + OTHER_WAY);
  }

  /**
   * An accented Latin letter in UTF-8 reads as Ã and a symbol in Windows-1252, which hardly any
   * real text has. Other sequences, such as that of ß“, do come about by chance.
   */
  private static int accentedInUtf8(byte[] bytes) {
    int count = 0;
    for (int i = 1; i < bytes.length; i++) {
      if (bytes[i - 1] == (byte) 0xC3 && (bytes[i] & 0xC0) == 0x80) {
        count++;
      }
    }
    return count;
  }

  /**
   * Whether five bytes beyond ASCII stand in a row. One repeated byte, as in a ruled line, does not
   * count.
   */
  private static boolean hasForeignRun(byte[] bytes) {
    int run = 0;
    boolean varied = false;
    for (int i = 0; i < bytes.length; i++) {
      run = bytes[i] < 0 ? run + 1 : 0;
      varied = run > 1 && (varied || bytes[i] != bytes[i - 1]);
      if (varied && run >= FOREIGN_RUN) {
        return true;
      }
    }
    return false;
  }
}
