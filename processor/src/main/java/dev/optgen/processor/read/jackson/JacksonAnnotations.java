package dev.optgen.processor.read.jackson;

import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of Jackson 2 and 3 that bear on reading one type or value.
 *
 * @param all each kind once, with the annotations that a bundle stands for in its place
 */
record JacksonAnnotations(List<AnnotationMirror> all) {
  /** The package of the annotations that Jackson 2 and 3 have in common. */
  static final String COMMON = "com.fasterxml.jackson.annotation";

  private static final Set<String> FOR_WRITING =
      Set.of(
          "JsonAnyGetter",
          "JsonAppend",
          "JsonApplyView",
          "JsonClassDescription",
          "JsonFilter",
          "JsonInclude",
          "JsonKey",
          "JsonPropertyDescription",
          "JsonRawValue",
          "JsonSerialize",
          "JsonSerializeAs",
          "JsonTypeId");

  /** Picks Jackson's from these annotations. Of two of a kind, the first counts. */
  static JacksonAnnotations among(List<? extends AnnotationMirror> annotations) {
    Map<String, AnnotationMirror> found = new TreeMap<>();
    collect(annotations, found, new HashSet<>());
    return new JacksonAnnotations(List.copyOf(found.values()));
  }

  static JacksonAnnotations on(Element element) {
    return among(element.getAnnotationMirrors());
  }

  /** Those of several elements, of which an earlier one counts before a later one. */
  static JacksonAnnotations on(List<? extends Element> elements) {
    return among(elements.stream().flatMap(each -> on(each).all.stream()).toList());
  }

  /** Those that a type has or inherits. As in Jackson, interfaces count before the superclass. */
  static JacksonAnnotations inheritedBy(TypeElement type) {
    Set<TypeElement> types = new LinkedHashSet<>();
    addWithSupertypes(type, types);
    return on(List.copyOf(types));
  }

  private static void addWithSupertypes(@Nullable TypeElement type, Set<TypeElement> types) {
    if (type != null && types.add(type)) {
      type.getInterfaces().forEach(each -> addWithSupertypes(Mirrors.classOf(each), types));
      addWithSupertypes(Mirrors.classOf(type.getSuperclass()), types);
    }
  }

  private static void collect(
      List<? extends AnnotationMirror> annotations,
      Map<String, AnnotationMirror> found,
      Set<TypeElement> openedBundles) {
    List<TypeElement> bundles = new ArrayList<>();
    for (AnnotationMirror annotation : annotations) {
      TypeElement type = Attributes.typeOf(annotation);
      if (Attributes.of(type, COMMON + ".JacksonAnnotationsInside").isPresent()) {
        bundles.add(type);
      } else if (bearsOnReading(type)) {
        found.putIfAbsent(Mirrors.qualifiedName(type), annotation);
      }
    }
    bundles.stream()
        .filter(openedBundles::add)
        .forEach(bundle -> collect(bundle.getAnnotationMirrors(), found, openedBundles));
  }

  /** Jackson marks its annotations, and those of its modules, with {@code @JacksonAnnotation}. */
  private static boolean bearsOnReading(TypeElement type) {
    return Attributes.of(type, COMMON + ".JacksonAnnotation").isPresent()
        && !FOR_WRITING.contains(Mirrors.name(type))
        && !Mirrors.name(type).equals("JacksonAnnotationsInside");
  }

  static String nameOf(AnnotationMirror annotation) {
    return Mirrors.name(Attributes.typeOf(annotation));
  }

  /** The annotations of these simple names. Jackson 2 and 3 may each have one. */
  JacksonAnnotations only(String... names) {
    return new JacksonAnnotations(
        all.stream().filter(each -> List.of(names).contains(nameOf(each))).toList());
  }

  JacksonAnnotations without(String... names) {
    return new JacksonAnnotations(
        all.stream().filter(each -> !List.of(names).contains(nameOf(each))).toList());
  }

  boolean has(String... names) {
    return !only(names).all.isEmpty();
  }

  Attributes get(String name) {
    return only(name).all.stream().findFirst().map(Attributes::of).orElse(Attributes.ABSENT);
  }

  /** Whether an attribute of an annotation is this constant of an enum. */
  boolean says(String name, String attribute, String constant) {
    return get(name).list(attribute, VariableElement.class).stream()
        .anyMatch(each -> each.getSimpleName().contentEquals(constant));
  }

  /** The key that the annotations give a value, if they rename it. */
  Optional<String> explicitName() {
    return Stream.of("JsonSetter", "JsonProperty", "JsonGetter")
        .map(name -> get(name).text("value"))
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  boolean isIgnored() {
    return has("JsonIgnore") && get("JsonIgnore").flag("value", true);
  }

  /** Whether JSON must not set the value. */
  boolean isUnread() {
    return isIgnored() || says("JsonProperty", "access", "READ_ONLY");
  }
}
