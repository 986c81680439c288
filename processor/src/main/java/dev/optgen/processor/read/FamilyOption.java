package dev.optgen.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The settings of one name in the members of a family, which together are one option. */
final class FamilyOption {
  private final List<Creation.Family.Use> uses = new ArrayList<>();

  FamilyOption(Creation.Family.Use first) {
    uses.add(first);
  }

  /** The members that accept the option. An internal field has no factory, and so is left out. */
  List<Creation.Family.Use> uses() {
    return uses.stream().filter(use -> !SettingMethod.of(use.setting()).isEmpty()).toList();
  }

  /** Adds the setting of a later member, unless it cannot have the same factory as the first. */
  void add(Creation.Family.Use use, DiagnosticSite site) {
    Creation.Family.Use first = uses.get(0);
    Optional<String> what = difference(first.setting(), use.setting());
    if (what.isPresent()) {
      site.report(
          Misuse.MEMBERS_DISAGREE, what.get(), use.member().label(), first.member().label());
    } else {
      uses.add(use);
    }
  }

  private static Optional<String> difference(Setting one, Setting other) {
    if (!shapeOf(one).equals(shapeOf(other))) {
      return Optional.of(
          one instanceof MethodSetting && other instanceof MethodSetting
              ? "other parameters, by type or by name,"
              : "another type");
    }
    Map<String, Function<Setting, Object>> attributes = new LinkedHashMap<>();
    attributes.put("secret", each -> each.info().secret());
    attributes.put("internal", each -> each.info().internal());
    attributes.put("formerly", each -> Set.copyOf(each.info().formerly()));
    attributes.put(
        "singular",
        each -> each instanceof ValueSetting value ? Optional.ofNullable(value.singular()) : "");
    return attributes.entrySet().stream()
        .filter(each -> !each.getValue().apply(one).equals(each.getValue().apply(other)))
        .map(each -> "another value of " + each.getKey())
        .findFirst();
  }

  /** What the setting's factories take, apart from nullness. */
  static Object shapeOf(Setting setting) {
    if (setting instanceof MethodSetting method) {
      return List.of(
          method.varargs(),
          method.parameters().stream()
              .map(each -> List.of(each.name(), each.value().type().plain()))
              .toList());
    }
    return ((ValueSetting) setting).value().type().plain();
  }

  /**
   * The setting that the family's factories are written from. It has the first comment, and lets
   * null through wherever a member does.
   */
  Setting merged() {
    List<Setting> settings = uses().stream().map(Creation.Family.Use::setting).toList();
    SettingInfo info = mergedInfo(settings.stream().map(Setting::info).toList());
    if (settings.get(0) instanceof MethodSetting first) {
      List<Parameter> parameters = new ArrayList<>();
      for (int i = 0; i < first.parameters().size(); i++) {
        int index = i;
        parameters.add(
            loosest(
                settings.stream().map(each -> ((MethodSetting) each).parameters().get(index)),
                Parameter::value));
      }
      return new MethodSetting(info, first.method(), parameters, first.varargs(), 0);
    }
    return loosest(settings.stream().map(ValueSetting.class::cast), ValueSetting::value)
        .withInfo(info);
  }

  private static <T> T loosest(Stream<T> holders, Function<T, Value> valueOf) {
    Comparator<Value> byRules =
        Comparator.comparing(Value::rejectsNull)
            .thenComparing(value -> value.withParts().stream().filter(Value::rejectsNull).count())
            .thenComparing(value -> value.limits().size());
    return holders.min(Comparator.comparing(valueOf, byRules)).orElseThrow();
  }

  /** A mark such as {@code @Deprecated} or {@code @Beta} counts only if every member has it. */
  private static SettingInfo mergedInfo(List<SettingInfo> infos) {
    SettingInfo commented =
        infos.stream().filter(each -> !each.doc().isEmpty()).findFirst().orElse(infos.get(0));
    ApiStatus status = commented.status();
    List<AnnotationSpec> common = new ArrayList<>(status.annotations());
    infos.forEach(each -> common.retainAll(each.status().annotations()));
    boolean deprecated = infos.stream().allMatch(each -> each.status().deprecation() != null);
    return commented.withStatus(
        new ApiStatus(deprecated ? status.deprecation() : null, status.since(), common));
  }
}
