package dev.optgen.processor.read.mirror;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.tools.JavaFileManager;

/**
 * What optgen needs of a class file.
 *
 * @param release the Java release that it was compiled for
 * @param texts the names, descriptors and strings of its constant pool
 * @param methods the names of its methods without parameters, in the order of the source
 */
public record ClassFile(int release, Set<String> texts, List<String> methods) {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int MAJOR_VERSION_OF_RELEASE_0 = 44;

  /** Reads the class of that binary name, if it is there and well formed. */
  public static Optional<ClassFile> read(
      Filer filer, JavaFileManager.Location location, String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    String packageName = binaryName.substring(0, Math.max(0, dot));
    String file = binaryName.substring(dot + 1) + ".class";
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                filer.getResource(location, packageName, file).openInputStream()))) {
      return in.readInt() == MAGIC ? Optional.of(read(in)) : Optional.empty();
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException unreadable) {
      return Optional.empty();
    }
  }

  private static ClassFile read(DataInputStream in) throws IOException {
    in.readUnsignedShort();
    int release = in.readUnsignedShort() - MAJOR_VERSION_OF_RELEASE_0;
    Map<Integer, String> texts = new HashMap<>();
    int entries = in.readUnsignedShort();
    for (int i = 1; i < entries; i++) {
      // The tags and sizes are those of the JVM specification, section 4.4.
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(i, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++;
        }
        default -> throw new IOException("unknown kind of constant: " + tag);
      }
    }
    // The flags, the class and its superclass; then its interfaces and its fields.
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readMembers(in, texts);
    return new ClassFile(release, Set.copyOf(texts.values()), readMembers(in, texts));
  }

  /** Reads the fields or the methods, and returns the names of the methods without parameters. */
  private static List<String> readMembers(DataInputStream in, Map<Integer, String> texts)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2);
      String name = texts.getOrDefault(in.readUnsignedShort(), "");
      if (texts.getOrDefault(in.readUnsignedShort(), "").startsWith("()")) {
        names.add(name);
      }
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(Integer.toUnsignedLong(in.readInt()));
      }
    }
    return names;
  }
}
