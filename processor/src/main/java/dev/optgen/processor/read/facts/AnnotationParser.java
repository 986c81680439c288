package dev.optgen.processor.read.facts;

import dev.optgen.processor.read.mirror.AnnotationText;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Makes an annotation of what {@link AnnotationText} wrote. */
final class AnnotationParser {
  private final String text;
  private final Function<String, @Nullable TypeElement> classes;
  private final Types types;
  private int position;

  private record Recorded(DeclaredType type, Map<ExecutableElement, AnnotationValue> values)
      implements AnnotationMirror {
    @Override
    public DeclaredType getAnnotationType() {
      return type;
    }

    @Override
    public Map<ExecutableElement, AnnotationValue> getElementValues() {
      return values;
    }

    @Override
    public String toString() {
      return AnnotationText.of(this);
    }
  }

  private AnnotationParser(
      String text, Function<String, @Nullable TypeElement> classes, Types types) {
    this.text = text;
    this.classes = classes;
    this.types = types;
  }

  /** The annotation, unless a class that it names is missing or has changed. */
  static Optional<AnnotationMirror> parse(
      String text, Function<String, @Nullable TypeElement> classes, Types types) {
    try {
      return Optional.of(new AnnotationParser(text, classes, types).annotation());
    } catch (IllegalArgumentException | IndexOutOfBoundsException unfit) {
      return Optional.empty();
    }
  }

  /** The qualified name of the annotation's class. */
  static String nameIn(String text) {
    return text.substring(0, Math.max(0, text.indexOf('(')));
  }

  private AnnotationMirror annotation() {
    TypeElement type = find(upTo('('));
    Map<ExecutableElement, AnnotationValue> values = new LinkedHashMap<>();
    while (!take(')')) {
      ExecutableElement attribute = named(upTo('='), Mirrors.methodsOf(type));
      values.put(attribute, value(attribute.getReturnType()));
      take(',');
    }
    return new Recorded((DeclaredType) type.asType(), values);
  }

  private AnnotationValue value(TypeMirror declared) {
    TypeMirror type =
        declared.getKind() == TypeKind.ARRAY ? ((ArrayType) declared).getComponentType() : declared;
    if (take('{')) {
      List<AnnotationValue> elements = new ArrayList<>();
      while (!take('}')) {
        elements.add(value(type));
        take(',');
      }
      return new RecordedValue(elements);
    }
    return new RecordedValue(take('"') ? scalar(quoted(), type) : annotation());
  }

  private Object scalar(String written, TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> Boolean.valueOf(written);
      case CHAR -> Character.valueOf(written.charAt(0));
      case BYTE -> Byte.valueOf(written);
      case SHORT -> Short.valueOf(written);
      case INT -> Integer.valueOf(written);
      case LONG -> Long.valueOf(written);
      case FLOAT -> Float.valueOf(written);
      case DOUBLE -> Double.valueOf(written);
      default -> reference(written, Mirrors.className(type));
    };
  }

  private Object reference(String written, String className) {
    return switch (className) {
      case "java.lang.String" -> written;
      case "java.lang.Class" -> literal(written);
      default -> named(written, find(className).getEnclosedElements());
    };
  }

  private TypeMirror literal(String written) {
    if (written.endsWith("[]")) {
      return types.getArrayType(literal(written.substring(0, written.length() - 2)));
    }
    if (!SourceVersion.isKeyword(written)) {
      return types.erasure(find(written).asType());
    }
    TypeKind kind = TypeKind.valueOf(written.toUpperCase(Locale.ROOT));
    return kind == TypeKind.VOID ? types.getNoType(kind) : types.getPrimitiveType(kind);
  }

  private TypeElement find(String name) {
    TypeElement type = classes.apply(name);
    if (type == null) {
      throw new IllegalArgumentException(name);
    }
    return type;
  }

  private static <T extends Element> T named(String name, List<T> members) {
    return members.stream()
        .filter(each -> each.getSimpleName().contentEquals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name));
  }

  private String quoted() {
    StringBuilder content = new StringBuilder();
    while (!take('"')) {
      take('\\');
      content.append(text.charAt(position++));
    }
    return content.toString();
  }

  private String upTo(char end) {
    String word = text.substring(position, text.indexOf(end, position));
    position += word.length() + 1;
    return word;
  }

  private boolean take(char expected) {
    boolean found = text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }
}
