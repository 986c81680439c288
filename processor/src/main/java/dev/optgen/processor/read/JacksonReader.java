package dev.optgen.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReferencedTypes;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Reads Jackson's annotations for a builder. Jackson writes an object by the annotations of its
 * type, but reads it by those of the builder alone.
 */
record JacksonReader(Origin origin, ReferencedTypes referenced) {
  private static final String ANNOTATIONS = "com.fasterxml.jackson.annotation";
  private static final Set<String> PACKAGES =
      Set.of(
          ANNOTATIONS,
          "com.fasterxml.jackson.databind.annotation",
          "tools.jackson.databind.annotation");
  private static final Pattern CAPITALS = Pattern.compile("^\\p{Lu}+");

  /** Whether {@code @JsonDeserialize} names the builder. */
  boolean usesBuilder() {
    return ofType("JsonDeserialize").stream()
        .map(each -> Attributes.of(each).only("builder"))
        .anyMatch(
            each ->
                each.isUnresolved()
                    || each.list("builder", TypeMirror.class).stream().anyMatch(this::isBuilder));
  }

  /** A class that does not exist yet is taken for the one that is about to be generated. */
  private boolean isBuilder(TypeMirror named) {
    String name = Mirrors.className(named);
    return name.equals(origin.qualify(origin.optionsName() + "." + BuilderFace.CLASS))
        || origin.builderClass().map(Mirrors::className).filter(name::equals).isPresent();
  }

  List<AnnotationSpec> forBuilder(DiagnosticSite site) {
    return copies(ofType("JsonIgnoreProperties", "JsonNaming"), site);
  }

  BuilderFace.Marks forSetter(
      Candidate candidate, ValueSetting setting, BuilderFace face, DiagnosticSite site) {
    List<AnnotationMirror> naming = among(candidate.annotations(), "JsonProperty", "JsonSetter");
    List<AnnotationSpec> marks = new ArrayList<>(copies(naming, site));
    marks.addAll(copies(among(candidate.annotations(), "JsonFormat", "JsonDeserialize"), site));
    Set<String> aliases = new LinkedHashSet<>();
    among(candidate.annotations(), "JsonAlias")
        .forEach(each -> aliases.addAll(Attributes.of(each).list("value", String.class)));
    boolean isMarked = !marks.isEmpty() || !aliases.isEmpty();
    String plain = plainName(setting, face);
    List<String> names =
        naming.stream()
            .map(each -> Attributes.of(each).text("value"))
            .filter(each -> !each.isEmpty())
            .toList();
    if (names.isEmpty() ? !ofType("JsonNaming").isEmpty() : !names.contains(plain)) {
      aliases.add(plain);
    }
    if (!aliases.isEmpty()) {
      AnnotationSpec.Builder alias = annotation("JsonAlias");
      aliases.forEach(each -> alias.addMember("value", "$S", each));
      marks.add(alias.build());
    }
    // Jackson refuses to choose between overloads.
    boolean hasOverloads =
        setting.group() != null
            || setting.value().isWrapper()
            || setting.value().shape() instanceof Shape.Sequence;
    if (naming.isEmpty() && hasOverloads && !isOverridden(face.setter(setting.name()))) {
      marks.add(annotation("JsonSetter").build());
    }
    return new BuilderFace.Marks(marks, isMarked);
  }

  /** What Jackson calls a setter without annotations: {@code withURL} is {@code url}. */
  private static String plainName(ValueSetting setting, BuilderFace face) {
    String rest = face.setter(setting.name()).substring(face.prefix().length());
    return CAPITALS.matcher(rest).replaceFirst(found -> found.group().toLowerCase(Locale.ROOT));
  }

  /** Whether the user's own builder has a method of that name, and so the say. */
  private boolean isOverridden(String setter) {
    return origin.builderClass().map(Mirrors::classOf).stream()
        .flatMap(own -> ElementFilter.methodsIn(own.getEnclosedElements()).stream())
        .anyMatch(each -> each.getSimpleName().contentEquals(setter));
  }

  private AnnotationSpec.Builder annotation(String name) {
    ClassName type = ClassName.get(ANNOTATIONS, name);
    referenced.note(type);
    return AnnotationSpec.builder(type);
  }

  private List<AnnotationMirror> ofType(String... names) {
    return among(List.copyOf(Objects.requireNonNull(origin.built()).getAnnotationMirrors()), names);
  }

  /** Each once, though the parts of a record repeat them. */
  private static List<AnnotationMirror> among(List<AnnotationMirror> annotations, String... names) {
    Map<String, AnnotationMirror> found = new TreeMap<>();
    for (AnnotationMirror annotation : annotations) {
      TypeElement type = Attributes.typeOf(annotation);
      if (Set.of(names).contains(Mirrors.name(type))
          && Mirrors.classOf(type.asType()) != null
          && PACKAGES.contains(Mirrors.packageOf(type))) {
        found.putIfAbsent(type.getQualifiedName().toString(), annotation);
      }
    }
    return List.copyOf(found.values());
  }

  private List<AnnotationSpec> copies(List<AnnotationMirror> annotations, DiagnosticSite site) {
    List<AnnotationSpec> copies = new ArrayList<>();
    for (AnnotationMirror annotation : annotations) {
      if (Attributes.of(annotation).isUnresolved()) {
        site.report(
            Misuse.NOT_ON_BUILDER,
            Mirrors.name(Attributes.typeOf(annotation)),
            "does not exist yet");
        continue;
      }
      new AnnotationCopier(origin, referenced, site)
          .of(annotation)
          .ifPresentOrElse(
              copies::add,
              () ->
                  site.report(
                      Misuse.NOT_ON_BUILDER,
                      Mirrors.name(Attributes.typeOf(annotation)),
                      "the options class cannot see"));
    }
    return copies;
  }
}
