package dev.optgen.processor.read.jackson;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.JacksonView;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.AnnotationCopier;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Arranges that Jackson reads through the builder what it would read into a record with the same
 * annotations. Jackson looks only at the builder, so the annotations are copied there.
 */
public final class JacksonReader {
  /** Annotations of a type that Jackson follows before it turns to the builder, or never does. */
  private static final String[] NOT_FOR_THE_BUILDER = {
    "JsonAutoDetect", "JsonDeserialize", "JsonDeserializeAs", "JsonIdentityReference",
        "JsonIgnoreType",
    "JsonPOJOBuilder", "JsonPropertyOrder", "JsonRootName", "JsonSubTypes", "JsonTypeIdResolver",
    "JsonTypeInfo", "JsonTypeName", "JsonTypeResolver"
  };

  private final ReadContext context;

  private final BuilderFace builder;
  private final List<Candidate> candidates;
  private final List<Setting> settings;
  private final JacksonProperties properties;

  private final JacksonAnnotations ofType;
  private final JacksonNames names;
  private final Set<String> methodsOfBuilder = new HashSet<>(GeneratedNames.METHODS_OF_OBJECT);
  private final Set<String> methodsOfOwnBuilder = new HashSet<>();
  private final Map<Setting, JacksonView.Marks> marks = new HashMap<>();
  private final List<JacksonView.Inlet> inlets = new ArrayList<>();

  /** The keys that the builder takes, in the order of the values. */
  private final List<String> keys = new ArrayList<>();

  private boolean collectsUnknownKeys;
  private boolean unwraps;

  /** Makes the reader of one type. Each candidate has the setting at its index. */
  public JacksonReader(
      ReadContext context,
      BuilderFace builder,
      List<Candidate> candidates,
      List<Setting> settings) {
    this.context = context;
    this.builder = builder;
    this.candidates = candidates;
    this.settings = settings;
    properties = new JacksonProperties(context.origin(), candidates);
    ofType = JacksonAnnotations.inheritedBy(context.origin().builtClass());
    String strategy =
        ofType.get("JsonNaming").list("value", TypeMirror.class).stream()
            .map(Mirrors::className)
            .collect(Collectors.joining());
    boolean announcesPrefix =
        !builder.prefix().equals("with")
            && !JacksonAnnotations.on(ownBuilder().stream().toList()).has("JsonPOJOBuilder");
    names =
        new JacksonNames(
            builder, strategy.substring(strategy.lastIndexOf('.') + 1), announcesPrefix);
    ownBuilder().stream()
        .flatMap(own -> Mirrors.methodsOf(own).stream())
        .forEach(method -> methodsOfOwnBuilder.add(Mirrors.name(method)));
    methodsOfBuilder.addAll(methodsOfOwnBuilder);
    methodsOfBuilder.addAll(List.of("build", "options", "with"));
    settings.stream()
        .flatMap(setting -> SettingMethod.of(setting).stream())
        .forEach(method -> method.inBuilder(builder).ifPresent(methodsOfBuilder::add));
  }

  /** Whether {@code @JsonDeserialize} names the origin's builder. */
  public static boolean usesBuilder(Origin origin) {
    return !namingTheBuilder(origin).isEmpty();
  }

  private static List<AnnotationMirror> namingTheBuilder(Origin origin) {
    List<String> builders =
        List.of(
            origin.qualify(origin.optionsName() + "." + BuilderFace.CLASS),
            origin.builderClass().map(Mirrors::className).orElse(""));
    return JacksonAnnotations.on(origin.builtClass()).only("JsonDeserialize").all().stream()
        .filter(
            each -> {
              Attributes named = Attributes.of(each).only("builder");
              // A class that does not exist yet is taken for the one that is about to be generated.
              return named.isUnresolved()
                  || named.list("builder", TypeMirror.class).stream()
                      .anyMatch(type -> builders.contains(Mirrors.className(type)));
            })
        .toList();
  }

  public JacksonView read() {
    collectsUnknownKeys =
        candidates.stream().anyMatch(each -> properties.annotationsOf(each).has("JsonAnySetter"));
    for (int i = 0; i < candidates.size(); i++) {
      Candidate candidate = candidates.get(i);
      JacksonAnnotations annotations = properties.annotationsOf(candidate);
      DiagnosticSite site = context.siteOf(candidate);
      if (!candidate.isMethod() || annotations.isUnread()) {
        // The setter of a former name would go round the annotations. That name becomes an alias.
        settings.get(i).underFormerNames().forEach(former -> hide(former, JacksonView.Place.ALL));
      }
      if (!(settings.get(i) instanceof ValueSetting value)) {
        marks.put(
            settings.get(i),
            new JacksonView.Marks(copies(annotations, site), JacksonView.Place.ALL));
      } else if (!candidate.isInternal()) {
        readValue(candidate, value, annotations, site);
      }
    }
    properties.unreadOthers().forEach((key, annotations) -> discard(key, annotations, null));
    properties.warnOfOthers(context);
    return new JacksonView(forBuilderClass(), marks, inlets);
  }

  private void readValue(
      Candidate candidate, ValueSetting setting, JacksonAnnotations written, DiagnosticSite site) {
    JacksonAnnotations annotations = JacksonLosses.withoutImpossible(written, site);
    JacksonLosses.checkValue(setting, annotations, site);
    String key = candidate.declaration().name();
    if (annotations.isUnread()) {
      hide(setting, JacksonView.Place.ALL);
      discard(key, annotations, setting);
      if (annotations.has("JacksonInject")) {
        List<AnnotationSpec> injected = copies(annotations.only("JacksonInject"), site);
        injected.add(annotation("JsonIgnore").build());
        inlets.add(
            new JacksonView.Inlet(JacksonView.Kind.FORWARDS, spareName(key), injected, setting));
      }
      return;
    }
    if (annotations.has("JsonAnySetter") && setting.value().shape() instanceof Shape.Mapping) {
      List<AnnotationSpec> copies =
          copies(annotations.only("JsonAnySetter", "JsonDeserialize"), site);
      inlets.add(new JacksonView.Inlet(JacksonView.Kind.COLLECTS, key, copies, setting));
    }
    if (annotations.has("JsonUnwrapped")) {
      unwraps = true;
    } else {
      keys.add(annotations.explicitName().orElse(key));
    }
    connect(candidate, setting, annotations.without("JsonIgnore", "JsonAnySetter"), site);
  }

  /** Leads a value's key to its setter: directly if Jackson understands that, or by an inlet. */
  private void connect(
      Candidate candidate,
      ValueSetting setting,
      JacksonAnnotations annotations,
      DiagnosticSite site) {
    String key = candidate.declaration().name();
    String setter = builder.setter(setting.name());
    // Without annotations, an optional is read as its content, so Jackson 2 needs no module.
    boolean asContent = setting.value().isWrapper() && annotations.all().isEmpty();
    // The setter for the content of an OptionalInt cannot take null.
    boolean boxed = asContent && setting.value().shape() instanceof Shape.MaybeNumber;
    boolean overridden = methodsOfOwnBuilder.contains(setter);
    boolean byInlet = !overridden && (boxed || setterMisleads(candidate, setting, annotations));
    String method = !byInlet ? setter : boxed ? overloadName(key, setting) : freeName(key);

    Optional<String> explicit =
        byInlet ? keyOfInlet(method, key, annotations) : annotations.explicitName();
    List<AnnotationSpec> specs =
        copies(annotations.without("JsonAlias", "JsonGetter", "JsonSetter"), site);
    // The mark picks one of the overloads, which must not beat one in the user's own builder.
    if (!overridden
        || names.announcesPrefix()
        || explicit.isPresent()
        || annotations.has("JsonSetter")) {
      specs.add(setterMark(annotations, explicit, site));
    }
    Set<String> aliases = aliases(candidate, setting, annotations);
    if (byInlet || explicit.isPresent() || names.setterMeans(setting.name(), key)) {
      aliases.remove(explicit.orElse(names.translated(key)));
    }
    if (!aliases.isEmpty() && !annotations.has("JsonUnwrapped")) {
      specs.add(texts("JsonAlias", aliases));
    }
    if (byInlet) {
      hide(setting, JacksonView.Place.SETTER);
      JacksonView.Kind kind = asContent ? JacksonView.Kind.WRAPS : JacksonView.Kind.FORWARDS;
      inlets.add(new JacksonView.Inlet(kind, method, specs, setting));
    } else {
      JacksonView.Place place =
          asContent ? JacksonView.Place.SETTER : JacksonView.Place.WHOLE_SETTER;
      marks.put(setting, new JacksonView.Marks(specs, place));
    }
  }

  /** Whether Jackson would derive a wrong key or a wrong type from the value's setter. */
  private boolean setterMisleads(
      Candidate candidate, ValueSetting setting, JacksonAnnotations annotations) {
    // An injected value is found by the parameter's type, which the setter of a container widens.
    if (annotations.has("JacksonInject") && !setting.value().shape().parts().isEmpty()) {
      return true;
    }
    // Jackson treats getURL and withURL alike, so it reads the key that it writes.
    String key = candidate.declaration().name();
    boolean likeGetter =
        candidate.isAccessor()
            && !Mirrors.name(candidate.element()).equals(key)
            && key.equals(setting.name());
    return annotations.explicitName().isEmpty()
        && !likeGetter
        && !names.setterMeans(setting.name(), key);
  }

  private AnnotationSpec setterMark(
      JacksonAnnotations annotations, Optional<String> key, DiagnosticSite site) {
    AnnotationSpec.Builder mark =
        copies(annotations.only("JsonSetter"), site).stream()
            .findFirst()
            .map(AnnotationSpec::toBuilder)
            .orElseGet(() -> annotation("JsonSetter"));
    if (!annotations.get("JsonSetter").has("value")
        && !annotations.get("JsonProperty").isSet("value")) {
      key.ifPresent(name -> mark.addMember("value", "$S", name));
    }
    return mark.build();
  }

  /** The user's aliases, the option's former names, and the keys that earlier releases read. */
  private Set<String> aliases(
      Candidate candidate, ValueSetting setting, JacksonAnnotations annotations) {
    String key = candidate.declaration().name();
    boolean setterMeansKey = names.setterMeans(setting.name(), key);
    Set<String> ofSetter = new LinkedHashSet<>(List.of(names.inJackson2(setting.name())));
    List<String> replaced = new ArrayList<>(setting.info().formerly());
    if (JacksonAnnotations.among(candidate.annotations())
        .without("JsonGetter")
        .explicitName()
        .isEmpty()) {
      ofSetter.add(names.inJackson3(setting.name()));
      if (annotations.explicitName().isPresent() || !setterMeansKey) {
        replaced.addAll(ofSetter);
      }
    }
    if (annotations.explicitName().isEmpty() && !setterMeansKey) {
      ofSetter.add(names.translated(key));
      ofSetter.add(names.translated(names.inJackson2(key)));
    }
    Predicate<String> ofOtherValue =
        each -> !each.equals(key) && properties.valueNames().contains(each);
    replaced.removeIf(ofOtherValue);
    replaced.forEach(each -> ofSetter.addAll(names.spellings(each)));
    ofSetter.removeIf(ofOtherValue);
    Set<String> aliases =
        new LinkedHashSet<>(annotations.get("JsonAlias").list("value", String.class));
    aliases.addAll(ofSetter);
    return aliases;
  }

  private void hide(Setting setting, JacksonView.Place place) {
    marks.put(setting, new JacksonView.Marks(List.of(annotation("JsonIgnore").build()), place));
  }

  /** Accepts a key that must not be read, under whichever naming strategy the mapper has. */
  private void discard(String key, JacksonAnnotations annotations, @Nullable ValueSetting setting) {
    Optional<String> explicit = annotations.explicitName();
    // A record gives its any-setter a computed key, and a read-only one that is renamed.
    boolean unknownToRecord = setting == null || (explicit.isPresent() && !annotations.isIgnored());
    // An array has no place for an ignored value.
    if ((unknownToRecord && collectsUnknownKeys) || (isArray() && annotations.isIgnored())) {
      return;
    }
    String method = setting == null ? freeName(key) : overloadName(key, setting);
    AnnotationSpec.Builder mark = annotation("JsonSetter");
    keyOfInlet(method, key, annotations).ifPresent(name -> mark.addMember("value", "$S", name));
    keys.add(explicit.orElse(key));
    inlets.add(
        new JacksonView.Inlet(JacksonView.Kind.DISCARDS, method, List.of(mark.build()), null));
  }

  /** The key that an inlet has to state, unless Jackson derives it from the inlet's name. */
  private Optional<String> keyOfInlet(String method, String key, JacksonAnnotations annotations) {
    Optional<String> explicit = annotations.explicitName();
    return explicit.isPresent() || method.equals(key)
        ? explicit
        : Optional.of(names.translated(key));
  }

  /**
   * The name for an inlet whose parameter differs from the setter's, so that it may overload that.
   */
  private String overloadName(String key, ValueSetting setting) {
    return key.equals(builder.setter(setting.name())) && names.isTakenAsItIs(key)
        ? key
        : freeName(key);
  }

  /**
   * The key itself as the name of an inlet, if that works, since Jackson then applies its naming.
   */
  private String freeName(String key) {
    return SourceVersion.isName(key) && names.isTakenAsItIs(key) && methodsOfBuilder.add(key)
        ? key
        : spareName(key);
  }

  private String spareName(String key) {
    String name = "json" + GeneratedNames.capitalize(key);
    while (!methodsOfBuilder.add(name)) {
      name += "_";
    }
    return name;
  }

  private List<AnnotationSpec> forBuilderClass() {
    DiagnosticSite site = context.site();
    JacksonLosses.checkType(ofType, site);
    List<AnnotationSpec> specs =
        copies(JacksonLosses.withoutImpossible(ofType, site).without(NOT_FOR_THE_BUILDER), site);
    // An unwrapped value must come last, or Jackson 3.0 gives later aliases to the wrong setters.
    if (isArray() || unwraps) {
      Set<String> order =
          new LinkedHashSet<>(ofType.get("JsonPropertyOrder").list("value", String.class));
      keys.forEach(key -> order.addAll(List.of(key, names.translated(key))));
      specs.add(texts("JsonPropertyOrder", order));
    }
    if (names.announcesPrefix()) {
      for (AnnotationMirror deserialize : namingTheBuilder(context.origin())) {
        String version = Mirrors.packageOf(Attributes.typeOf(deserialize));
        specs.add(
            annotation(ClassName.get(version, "JsonPOJOBuilder"))
                .addMember("withPrefix", "$S", names.announcedPrefix())
                .build());
      }
      // Without this, Jackson would take with(…) and the adders for setters.
      ClassName detect = ClassName.get(JacksonAnnotations.COMMON, "JsonAutoDetect");
      specs.add(
          annotation(detect)
              .addMember("setterVisibility", "$T.NONE", detect.nestedClass("Visibility"))
              .build());
    }
    return specs;
  }

  private boolean isArray() {
    return ofType.says("JsonFormat", "shape", "ARRAY");
  }

  private Optional<TypeElement> ownBuilder() {
    return context.origin().builderClass().map(Mirrors::classOf);
  }

  private AnnotationSpec texts(String annotation, Set<String> values) {
    AnnotationSpec.Builder spec = annotation(annotation);
    values.forEach(each -> spec.addMember("value", "$S", each));
    return spec.build();
  }

  private AnnotationSpec.Builder annotation(String name) {
    return annotation(ClassName.get(JacksonAnnotations.COMMON, name));
  }

  private AnnotationSpec.Builder annotation(ClassName type) {
    context.referenced().note(type);
    return AnnotationSpec.builder(type);
  }

  private List<AnnotationSpec> copies(JacksonAnnotations annotations, DiagnosticSite site) {
    List<AnnotationSpec> copies = new ArrayList<>();
    for (AnnotationMirror annotation : annotations.all()) {
      boolean unresolved = Attributes.of(annotation).isUnresolved();
      Optional<AnnotationSpec> copy =
          unresolved ? Optional.empty() : new AnnotationCopier(context, site).of(annotation);
      if (copy.isPresent()) {
        copies.add(copy.get());
      } else {
        String why = unresolved ? "does not exist yet" : "the options class cannot see";
        site.report(
            Misuse.NOT_ON_BUILDER,
            JacksonAnnotations.nameOf(annotation),
            "it names a class or constant that " + why + "; change that");
      }
    }
    return copies;
  }
}
