package dev.optgen.processor.read.jackson;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;

/** Warns of the annotations that affect reading, and that cannot do so through a builder. */
final class JacksonLosses {
  /** Those that no builder can follow, each with the reason and the way out. */
  private static final Map<String, String> IMPOSSIBLE =
      Map.of(
          "JsonBackReference",
              "the object is complete before its owner exists; set the owner yourself",
          "JsonManagedReference",
              "the value would refer back to the builder; set the owner yourself",
          "JsonIdentityInfo", "an id would stand for the builder; resolve the ids yourself",
          "JsonMerge", "a setter replaces the default; remove it",
          "JsonValue",
              "the builder reads an object with keys; read the value in a @JsonCreator instead of the builder",
          "JsonValueInstantiator", "the builder makes the object; remove it");

  private JacksonLosses() {}

  /** Reports what cannot work on a type or value, and returns the other annotations. */
  static JacksonAnnotations withoutImpossible(JacksonAnnotations annotations, DiagnosticSite site) {
    for (AnnotationMirror annotation : annotations.all()) {
      String name = JacksonAnnotations.nameOf(annotation);
      if (IMPOSSIBLE.containsKey(name) && Attributes.of(annotation).flag("value", true)) {
        site.report(Misuse.NOT_ON_BUILDER, name, IMPOSSIBLE.get(name));
      }
    }
    return annotations.without(IMPOSSIBLE.keySet().toArray(String[]::new));
  }

  static void checkType(JacksonAnnotations annotations, DiagnosticSite site) {
    if (annotations.get("JsonDeserialize").has("converter")) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          "JsonDeserialize",
          "Jackson skips the converter of a type that has a builder; remove one of the two");
    }
  }

  static void checkValue(
      ValueSetting setting, JacksonAnnotations annotations, DiagnosticSite site) {
    boolean mustBeGiven =
        setting.role().isRequired() || (setting.mayBeMissing() && !setting.mayBeInitialized());
    if (annotations.isIgnored() && setting.info().secret()) {
      site.report(Misuse.IGNORED_SECRET);
    } else if (annotations.isUnread() && mustBeGiven && !annotations.has("JacksonInject")) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          annotations.isIgnored() ? "JsonIgnore" : "JsonProperty",
          "nothing can be built without the value; give it a default");
    }
    if (annotations.get("JsonProperty").flag("required") && !mustBeGiven) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          "JsonProperty",
          "Jackson checks required = true only in constructors; make it a required value");
    }
    if (annotations.says("JacksonInject", "useInput", "FALSE")) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          "JacksonInject",
          "JSON can still set the value; put @JsonIgnore in place of useInput");
    }
    if (annotations.has("JsonAnySetter")
        && (mustBeGiven || !(setting.value().shape() instanceof Shape.Mapping))) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          "JsonAnySetter",
          "unknown keys need an option of type Map, which may stay empty; make it one");
    }
  }

  /**
   * Warns of a {@code @JsonCreator} that Jackson passes over for the builder.
   *
   * @param calledByBuilder whether the builder hands its values to this constructor or method
   */
  static void checkCreator(
      JacksonAnnotations annotations, boolean calledByBuilder, DiagnosticSite site) {
    if (annotations.has("JsonCreator")
        && !annotations.says("JsonCreator", "mode", "DISABLED")
        && (!calledByBuilder || annotations.says("JsonCreator", "mode", "DELEGATING"))) {
      site.report(Misuse.NOT_ON_BUILDER, "JsonCreator", "the builder makes the object; remove it");
    }
  }

  /** Warns of an annotated field or setter that is no value of the type. */
  static void checkOtherMember(JacksonAnnotations annotations, DiagnosticSite site) {
    if (!annotations.all().isEmpty()) {
      site.report(
          Misuse.NOT_ON_BUILDER,
          JacksonAnnotations.nameOf(annotations.all().get(0)),
          "the builder has no method for it; make it an option");
    }
  }
}
