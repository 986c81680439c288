package dev.optgen.processor.read.mirror;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Reads from {@code @kotlin.Metadata} which parameters have default arguments. Its {@code d1} is a
 * protocol buffer with a byte in each character, and {@code d2} has the names. Kotlin's own reader
 * would bring its whole standard library into the processor's jar.
 */
final class KotlinMetadata {
  static final String ANNOTATION = "kotlin.Metadata";

  // The numbers of fields, from Kotlin's metadata.proto.
  private static final int FUNCTION_OF_FILE = 3;
  private static final int CONSTRUCTOR_OF_CLASS = 8;
  private static final int FUNCTION_OF_CLASS = 9;
  private static final int PARAMETER_OF_CONSTRUCTOR = 2;
  private static final int PARAMETER_OF_FUNCTION = 6;
  private static final int FLAGS_OF_PARAMETER = 1;
  private static final int NAME_OF_PARAMETER = 2;
  private static final int DECLARES_DEFAULT = 2;

  /** The parameters of a constructor or function, and those of them that have a default. */
  record Parameters(List<String> names, Set<String> withDefault) {}

  private record Field(int number, long value, ByteBuffer content) {}

  private KotlinMetadata() {}

  /**
   * The parameters of the type's constructors, or of its functions. The list is empty if the
   * metadata cannot be read.
   */
  static List<Parameters> parametersIn(TypeElement type, boolean ofConstructors) {
    Attributes metadata = Attributes.of(type, ANNOTATION);
    String data = String.join("", metadata.list("d1", String.class));
    boolean isClass = metadata.number("k", 1) == 1;
    int member =
        ofConstructors ? CONSTRUCTOR_OF_CLASS : isClass ? FUNCTION_OF_CLASS : FUNCTION_OF_FILE;
    int parameter = ofConstructors ? PARAMETER_OF_CONSTRUCTOR : PARAMETER_OF_FUNCTION;
    try {
      // Skips the zero that marks this encoding, and the table for decoding names.
      ByteBuffer bytes = ByteBuffer.wrap(data.getBytes(StandardCharsets.ISO_8859_1)).position(1);
      take(bytes, varint(bytes));
      List<String> names = metadata.list("d2", String.class);
      return fields(bytes, member).stream()
          .map(each -> parameters(fields(each.content, parameter), names))
          .toList();
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException other) {
      return List.of();
    }
  }

  private static Parameters parameters(List<Field> declared, List<String> allNames) {
    List<String> names = new ArrayList<>();
    Set<String> withDefault = new HashSet<>();
    for (Field each : declared) {
      String name = allNames.get((int) number(each.content, NAME_OF_PARAMETER));
      names.add(name);
      if ((number(each.content, FLAGS_OF_PARAMETER) & DECLARES_DEFAULT) != 0) {
        withDefault.add(name);
      }
    }
    return new Parameters(names, withDefault);
  }

  private static long number(ByteBuffer message, int field) {
    return fields(message, field).stream().mapToLong(Field::value).findFirst().orElse(0);
  }

  private static List<Field> fields(ByteBuffer message, int number) {
    List<Field> fields = new ArrayList<>();
    for (ByteBuffer bytes = message.duplicate(); bytes.hasRemaining(); ) {
      long tag = varint(bytes);
      int wireType = (int) tag & 7;
      long value = wireType == 0 || wireType == 2 ? varint(bytes) : 0;
      long length =
          switch (wireType) {
            case 0 -> 0;
            case 1 -> Long.BYTES;
            case 2 -> value;
            default -> Integer.BYTES;
          };
      fields.add(new Field((int) (tag >> 3), value, take(bytes, length)));
    }
    fields.removeIf(each -> each.number != number);
    return fields;
  }

  private static ByteBuffer take(ByteBuffer bytes, long length) {
    ByteBuffer part = bytes.slice(bytes.position(), (int) length);
    bytes.position(bytes.position() + (int) length);
    return part;
  }

  private static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
