package dev.optgen.text.internal.file;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a whole file or resource of bounded size. */
public final class FileBytes {
  private static final int MAX_BYTES = 8 * 1024 * 1024;

  private FileBytes() {}

  public static byte[] of(Path file) throws IOException {
    try (InputStream in = open(file)) {
      return read(in, file.toString());
    } catch (NoSuchFileException e) {
      String place = file.isAbsolute() ? "" : " (looked for " + file.toAbsolutePath() + ")";
      throw new NoSuchFileException(file.toString(), null, "the file is missing" + place);
    } catch (IOException e) {
      if (Files.isDirectory(file)) {
        throw new IOException(file + " is a directory, not a file", e);
      }
      throw e instanceof AccessDeniedException
          ? new AccessDeniedException(file.toString(), null, "no permission to read the file")
          : e;
    }
  }

  public static byte[] ofResource(String name) throws IOException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context == null ? ClassLoader.getSystemClassLoader() : context;
    String path = name.startsWith("/") ? name.substring(1) : name;
    try (InputStream in = loader.getResourceAsStream(path)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "the resource is missing from the class path");
      }
      URL url = loader.getResource(path);
      if (url != null && isDirectory(url)) {
        throw new IOException(name + " is a directory, not a file");
      }
      return read(in, name);
    }
  }

  /** A plain file is opened without a channel, which spares a new JVM some twenty classes. */
  private static InputStream open(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      File plain = file.toFile();
      if (plain.isFile() && plain.canRead()) {
        return new FileInputStream(plain);
      }
    }
    return Files.newInputStream(file);
  }

  /** A class loader reads a directory as the list of its files. */
  private static boolean isDirectory(URL url) {
    try {
      return url.getPath().endsWith("/")
          || (url.getProtocol().equals("file") && Files.isDirectory(Path.of(url.toURI())));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return false;
    }
  }

  /** The size is found by reading, since a device or a pipe reports none. */
  private static byte[] read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException(name + " is larger than the limit of 8 MiB");
    }
    return bytes;
  }
}
