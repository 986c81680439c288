package dev.optgen.text.internal.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes bytes without replacing bad ones, and without a second copy of the text. */
final class Decoding {
  private Decoding() {}

  /** Returns null if the bytes are not valid in the charset. */
  static @Nullable String strictly(byte[] bytes, int start, Charset charset) {
    return firstBadByte(bytes, start, charset) < 0
        ? new String(bytes, start, bytes.length - start, charset)
        : null;
  }

  /** Returns -1 if there is none. */
  static int firstBadByte(byte[] bytes, int start, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer scratch = CharBuffer.allocate(Math.min(bytes.length, 1024) + 2);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
