package dev.optgen.text.internal.source;

import dev.optgen.text.internal.file.FileBytes;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Secrets that stand in files of their own, as Docker and Kubernetes mount them. */
final class SecretFiles {
  private SecretFiles() {}

  /**
   * Gives a secret the content of the file that was named.
   *
   * @throws UncheckedIOException if the file cannot be read
   */
  static void give(KeyPath match, Given fileName, SourceReading<?> reading) {
    String origin = fileName.origin();
    if (reading.wasGiven(match) || !match.isSettable()) {
      reading.give(match, new Given.Repeat(origin));
    } else if (fileName instanceof Given.Fault) {
      reading.give(match, fileName);
    } else {
      Path file = fileName instanceof Given.Text text ? pathOf(text.text()) : null;
      reading.give(
          match,
          file == null
              ? new Given.Fault(origin, "the value of " + origin + " must be the path of a file")
              : new Given.Text(origin, contentOf(file, origin)));
    }
  }

  private static @Nullable Path pathOf(String text) {
    try {
      return text.isEmpty() ? null : Path.of(text);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static String contentOf(Path path, String origin) {
    try {
      TextFile file = TextFile.decode(path.toString(), FileBytes.of(path), null);
      String text = file.text();
      file.checkEncoding(0, text.length(), 1);
      int lineEnd = text.endsWith("\r\n") ? 2 : text.endsWith("\n") || text.endsWith("\r") ? 1 : 0;
      return text.substring(0, text.length() - lineEnd);
    } catch (IOException e) {
      throw new UncheckedIOException(
          isSurelyPath(path) ? withPath(e, origin) : withoutPath(e, origin));
    }
  }

  /**
   * Whether the first folder of the path exists. If not, the text may be the secret itself, not a
   * path.
   */
  private static boolean isSurelyPath(Path path) {
    Path first = path.getNameCount() == 0 ? path : path.getName(0);
    Path root = path.getRoot();
    return Files.exists(root == null ? first : root.resolve(first));
  }

  private static IOException withPath(IOException cause, String origin) {
    return cause instanceof NoSuchFileException missing
        ? new NoSuchFileException(
            MessageText.inDetail(String.valueOf(missing.getFile())),
            null,
            MessageText.inDetail(String.valueOf(missing.getReason())) + "; " + origin + " names it")
        : new IOException(
            "the file of "
                + origin
                + " cannot be read: "
                + MessageText.inDetail(String.valueOf(cause.getMessage())),
            cause);
  }

  private static IOException withoutPath(IOException cause, String origin) {
    String hidden = " (its name is hidden, as it may be the secret itself)";
    return cause instanceof NoSuchFileException
        ? new NoSuchFileException(
            MessageText.SECRET, null, "the file is missing; " + origin + " names it" + hidden)
        : new IOException("the file of " + origin + " cannot be read" + hidden);
  }
}
