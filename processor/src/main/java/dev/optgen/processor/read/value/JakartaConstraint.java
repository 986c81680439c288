package dev.optgen.processor.read.value;

import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One Jakarta Validation constraint, as written.
 *
 * @param standard whether it is one of {@code jakarta.validation.constraints}
 */
public record JakartaConstraint(
    String name, boolean standard, Attributes attributes, Attributes defaults) {
  private static final String PACKAGE = "jakarta.validation.constraints";
  private static final Pattern MESSAGE_PART =
      Pattern.compile(
          "(?s)\\\\(?<escaped>[{}$\\\\])"
              + "|(?<expression>\\$\\{.*})"
              + "|\\{(?![\\d.]+})(?<name>[\\p{L}\\w.:/-]+)}");
  private static final Set<String> SUPPORTED =
      Set.of(
          "NotNull",
          "NotEmpty",
          "NotBlank",
          "Size",
          "Min",
          "Max",
          "DecimalMin",
          "DecimalMax",
          "Positive",
          "PositiveOrZero",
          "Negative",
          "NegativeOrZero",
          "Pattern",
          "AssertTrue",
          "AssertFalse");

  /** The constraints on a declaration and its type, once each, as most stand on both. */
  public static List<JakartaConstraint> in(
      List<AnnotationMirror> declared, List<AnnotationMirror> onType) {
    Set<JakartaConstraint> found = new LinkedHashSet<>();
    declared.forEach(annotation -> collect(annotation, found));
    onType.forEach(annotation -> collect(annotation, found));
    return List.copyOf(found);
  }

  private static void collect(AnnotationMirror annotation, Set<JakartaConstraint> found) {
    TypeElement type = Attributes.typeOf(annotation);
    if (KnownAnnotations.isForAValidator(type)) {
      boolean standard = Mirrors.packageOf(type).equals(PACKAGE);
      Attributes defaults = Attributes.defaultsOf(type);
      found.add(
          new JakartaConstraint(Mirrors.name(type), standard, Attributes.of(annotation), defaults));
    } else if (!KnownAnnotations.isOwn(annotation)) {
      // A repeated constraint comes inside its container.
      Attributes.repeatedIn(annotation).forEach(each -> collect(each, found));
    }
  }

  boolean hasGroups() {
    return attributes.isSet("groups");
  }

  boolean isSupported() {
    return standard && SUPPORTED.contains(name) && !hasGroups();
  }

  /** The user's message, unless there is none, or it needs a bundle or an expression language. */
  public @Nullable String message() {
    Matcher part = MESSAGE_PART.matcher(attributes.text("message"));
    StringBuilder message = new StringBuilder();
    while (part.find()) {
      String name = part.group("name");
      String text = name == null ? part.group("escaped") : attribute(name);
      if (text == null) {
        return null;
      }
      part.appendReplacement(message, Matcher.quoteReplacement(text));
    }
    part.appendTail(message);
    return message.isEmpty() ? null : message.toString();
  }

  /** The value of an attribute, or null if the name is no attribute and so is a key of a bundle. */
  private @Nullable String attribute(String attribute) {
    List<Object> values =
        (attributes.has(attribute) ? attributes : defaults).list(attribute, Object.class);
    return values.size() == 1 ? values.get(0).toString() : null;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof JakartaConstraint that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return (standard ? PACKAGE + "." : "") + name + attributes;
  }
}
