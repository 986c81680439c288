package dev.optgen.text.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.optgen.text.internal.support.LineEnds;
import dev.optgen.text.internal.support.MessageText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, in the encodings that editors save.
 *
 * @param guess what there is to check if the file was taken for Windows-1252, and else null
 */
public record TextFile(String name, String text, @Nullable CodePageGuess guess) {
  /** Decodes a file by its byte-order mark, by the given charset, or else by a guess. */
  public static TextFile decode(String name, byte[] bytes, @Nullable Charset charset)
      throws IOException {
    TextFile file = decodeAnyBytes(name, bytes, charset);
    if (file.text.indexOf(0) >= 0) {
      throw new IOException(
          name
              + " holds NUL characters, so it is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8");
    }
    return file;
  }

  private static TextFile decodeAnyBytes(String name, byte[] bytes, @Nullable Charset charset)
      throws IOException {
    if (charset == null && isPlainAscii(bytes)) {
      return new TextFile(name, new String(bytes, ISO_8859_1), null);
    }
    // The mark of UTF-32 may begin like that of UTF-16, and its decoder knows it.
    Charset marked = charset != null && charset.name().contains("UTF-32") ? null : markOf(bytes);
    if (marked != null) {
      String subject = name + " has the byte-order mark of " + marked;
      if (charset != null
          && !charset.equals(marked)
          && (!charset.equals(UTF_16) || marked.equals(UTF_8))) {
        throw new IOException(
            subject + " but is to be read as " + charset + "; save it as " + charset);
      }
      String text = Decoding.strictly(bytes, mark(marked).length, marked);
      if (text == null) {
        throw new IOException(subject + " but is not valid " + marked + "; save it as UTF-8");
      }
      return new TextFile(name, text, null);
    }
    String text = Decoding.strictly(bytes, 0, charset == null ? UTF_8 : charset);
    if (text != null) {
      return new TextFile(name, text, null);
    }
    if (charset != null) {
      throw new IOException(name + " is not valid " + charset + "; save it as " + charset);
    }
    CodePageGuess guess = CodePageGuess.of(name, bytes);
    return new TextFile(name, guess.decode(bytes), guess);
  }

  /** Whether all bytes are ASCII. Most files are, and those need no decoder. */
  private static boolean isPlainAscii(byte[] bytes) {
    for (byte each : bytes) {
      if (each < 0) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Charset markOf(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = mark(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return charset;
      }
    }
    return null;
  }

  private static byte[] mark(Charset charset) {
    String mark =
        charset.equals(UTF_8)
            ? "\u00EF\u00BB\u00BF"
            : charset.equals(UTF_16LE) ? "\u00FF\u00FE" : "\u00FE\u00FF";
    return mark.getBytes(ISO_8859_1);
  }

  /** Refuses the file if a value, as it is written there, shows that the guess was wrong. */
  public void checkEncoding(int start, int end, int line) throws IOException {
    if (guess != null) {
      guess.check(text.substring(start, end), line);
    }
  }

  /**
   * Checks each whole line for signs of a wrong guess, in a file whose format is not known here.
   */
  public void checkEncoding() throws IOException {
    int line = 1;
    for (int at = 0; guess != null && at < text.length(); line++) {
      int end = LineEnds.find(text, at);
      checkEncoding(at, end, line);
      at = LineEnds.skip(text, end);
    }
  }

  /** What follows a key or variable in its origin. */
  public String place(int line) {
    return " in " + MessageText.inDetail(name) + ", line " + line;
  }
}
