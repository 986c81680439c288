package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that are written out in one annotation. In half-typed code a value may be of any
 * type, and then counts as not written.
 */
public final class Attributes {
  public static final String OPTIONS = "dev.optgen.Options";
  public static final String FAMILY = "dev.optgen.OptionFamily";
  public static final String OPT = "dev.optgen.Opt";
  public static final String CHECK = "dev.optgen.Check";
  public static final String DEFAULT_FOR = "dev.optgen.DefaultFor";
  public static final String GENERATED = "dev.optgen.Generated";
  public static final String DEPRECATED = "java.lang.Deprecated";

  /** Stands for an annotation that is not there. */
  public static final Attributes ABSENT = new Attributes(null, Map.of());

  /** What compilers give for a constant or class that they cannot resolve. */
  private static final String UNRESOLVED = "<error>";

  private final @Nullable AnnotationMirror annotation;
  private final Map<String, AnnotationValue> values;

  private Attributes(@Nullable AnnotationMirror annotation, Map<String, AnnotationValue> values) {
    this.annotation = annotation;
    this.values = values;
  }

  public static Attributes of(AnnotationMirror annotation) {
    Map<String, AnnotationValue> values = new TreeMap<>();
    annotation
        .getElementValues()
        .forEach((name, value) -> values.put(name.getSimpleName().toString(), value));
    return new Attributes(annotation, values);
  }

  /** The defaults that an annotation type declares. */
  public static Attributes defaultsOf(TypeElement type) {
    Map<String, AnnotationValue> values = new TreeMap<>();
    for (ExecutableElement attribute : Mirrors.methodsOf(type)) {
      if (attribute.getDefaultValue() != null) {
        values.put(Mirrors.name(attribute), attribute.getDefaultValue());
      }
    }
    return new Attributes(null, values);
  }

  public static Attributes of(Element element, String annotation) {
    return in(element.getAnnotationMirrors(), annotation);
  }

  public static Attributes in(List<? extends AnnotationMirror> annotations, String name) {
    for (AnnotationMirror annotation : annotations) {
      if (isOfType(annotation, name)) {
        return of(annotation);
      }
    }
    return ABSENT;
  }

  public static boolean hasOptions(Element element) {
    return of(element, OPTIONS).isPresent();
  }

  public static boolean hasOpt(Element element) {
    return of(element, OPT).isPresent();
  }

  public static boolean isSecret(Element element) {
    return of(element, OPT).flag("secret");
  }

  /** Whether the element, or one around it, has {@code @SuppressWarnings("optgen")}. */
  public static boolean suppressesOptgen(Element element) {
    for (Element each = element; each != null; each = each.getEnclosingElement()) {
      if (of(each, "java.lang.SuppressWarnings").list("value", String.class).contains("optgen")) {
        return true;
      }
    }
    return false;
  }

  public static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  public static boolean isOfType(AnnotationMirror annotation, String qualifiedName) {
    return typeOf(annotation).getQualifiedName().contentEquals(qualifiedName);
  }

  /** The annotations inside the container of a repeated one. Any other annotation has none. */
  public static List<AnnotationMirror> repeatedIn(AnnotationMirror container) {
    return of(container).list("value", AnnotationMirror.class);
  }

  public boolean isPresent() {
    return this != ABSENT;
  }

  /**
   * The element's own copy of this annotation, if it has one. Each part of a record holds a copy of
   * what is written on a component, and a compiler can point only at the element's own.
   */
  public Optional<AnnotationMirror> on(Element element) {
    if (annotation != null) {
      for (AnnotationMirror held : element.getAnnotationMirrors()) {
        if (typeOf(held).equals(typeOf(annotation))
            && held.toString().equals(annotation.toString())) {
          return Optional.of(held);
        }
      }
    }
    return Optional.empty();
  }

  /** The value of an attribute, if it is written. */
  public @Nullable AnnotationValue value(String name) {
    return values.get(name);
  }

  /** The same annotation, as if only these attributes were written. */
  public Attributes only(String... names) {
    Map<String, AnnotationValue> kept = new TreeMap<>(values);
    kept.keySet().retainAll(Set.of(names));
    return new Attributes(annotation, kept);
  }

  /** This annotation, with one attribute taken from another annotation if it is set there. */
  public Attributes inherit(Attributes other, String name) {
    Map<String, AnnotationValue> merged = new TreeMap<>(values);
    if (other.isSet(name)) {
      merged.putAll(other.only(name).values);
    }
    return new Attributes(annotation, merged);
  }

  /** The same annotation, as if these attributes were not written. */
  public Attributes without(String... names) {
    Map<String, AnnotationValue> kept = new TreeMap<>(values);
    kept.keySet().removeAll(Set.of(names));
    return isPresent() ? new Attributes(annotation, kept) : this;
  }

  /** This annotation, with each attribute of an inherited one that it does not write itself. */
  public Attributes over(Attributes inherited) {
    if (!isPresent() || !inherited.isPresent()) {
      return isPresent() ? this : inherited;
    }
    Map<String, AnnotationValue> merged = new TreeMap<>(inherited.values);
    merged.putAll(values);
    return new Attributes(annotation, merged);
  }

  /** The attributes that are written, by name. */
  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Whether the attribute is written, and is not false, an empty text or an empty list. */
  public boolean isSet(String name) {
    Object value = raw(name);
    return value != null && !value.equals(false) && !value.equals("") && !value.equals(List.of());
  }

  /** Whether a value mentions a constant or class that does not exist yet. */
  public boolean isUnresolved() {
    for (String name : values.keySet()) {
      for (AnnotationValue each : elements(name)) {
        Object value = each.getValue();
        // A string literal with that text is told apart by its quotes.
        if (value == null
            || (value.equals(UNRESOLVED) && !each.toString().startsWith("\""))
            || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean flag(String name, boolean otherwise) {
    return raw(name) instanceof Boolean flag ? flag : otherwise;
  }

  public boolean flag(String name) {
    return flag(name, false);
  }

  public long number(String name, long otherwise) {
    return raw(name) instanceof Number number ? number.longValue() : otherwise;
  }

  public String text(String name, String otherwise) {
    return raw(name) instanceof String text ? text : otherwise;
  }

  public String text(String name) {
    return text(name, "");
  }

  public <T> List<T> list(String name, Class<T> type) {
    List<T> list = new ArrayList<>();
    for (AnnotationValue each : elements(name)) {
      if (type.isInstance(each.getValue())) {
        list.add(type.cast(each.getValue()));
      }
    }
    return list;
  }

  private List<AnnotationValue> elements(String name) {
    AnnotationValue value = values.get(name);
    if (value == null) {
      return List.of();
    }
    return value.getValue() instanceof List<?> list
        ? list.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  private @Nullable Object raw(String name) {
    AnnotationValue value = values.get(name);
    return value == null ? null : value.getValue();
  }

  @Override
  public String toString() {
    return AnnotationText.ofAttributes(values);
  }
}
