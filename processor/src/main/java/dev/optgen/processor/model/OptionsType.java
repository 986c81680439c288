package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.provenance.Provenance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * One options class to generate.
 *
 * @param built the type that the constructor returns
 * @param constructor the name of the generated constructor
 * @param isPublic whether the methods that mention the built type are public, as that type is
 * @param internal whether nothing in the options class is public
 * @param settings in declaration order, inherited ones first
 * @param checks the whole-object checks, in order
 * @param bases the options classes of the supertypes that share their options with this type
 */
public record OptionsType(
    GeneratedNames names,
    TypeRef built,
    String constructor,
    boolean isPublic,
    boolean internal,
    List<TypeVariableName> typeVariables,
    Creation creation,
    List<Setting> settings,
    List<UserMember> checks,
    boolean copy,
    boolean text,
    @Nullable BuilderFace builder,
    List<GeneratedNames> bases,
    ClassName exceptionSuperclass,
    Provenance provenance,
    Surroundings surroundings) {

  /** The built type's simple name, as messages and {@code describe} show it. */
  public String label() {
    return ((ClassName) built.erased()).simpleName();
  }

  /** The settings that hold a value, which is all but the option methods. */
  public List<ValueSetting> values() {
    return settings(ValueSetting.class);
  }

  /** The values that meet a condition. */
  public List<ValueSetting> values(Predicate<ValueSetting> condition) {
    List<ValueSetting> values = values();
    values.removeIf(condition.negate());
    return values;
  }

  /** Whether any value meets a condition. */
  public boolean hasValue(Predicate<ValueSetting> condition) {
    for (Setting setting : settings) {
      if (setting instanceof ValueSetting value && condition.test(value)) {
        return true;
      }
    }
    return false;
  }

  public List<MethodSetting> methods() {
    return settings(MethodSetting.class);
  }

  private <T> List<T> settings(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Setting setting : settings) {
      if (kind.isInstance(setting)) {
        found.add(kind.cast(setting));
      }
    }
    return found;
  }

  /** The values that are parameters of the constructor. */
  public List<ValueSetting> required() {
    return values(value -> value.role().isRequired());
  }

  /** The settings by name, in the order of each name's first one. Overloads share a name. */
  public Map<String, List<Setting>> byName() {
    Map<String, List<Setting>> byName = new LinkedHashMap<>();
    for (Setting setting : settings) {
      byName.computeIfAbsent(setting.name(), name -> new ArrayList<>()).add(setting);
    }
    return byName;
  }

  /** Whether the setting's records and factories stand in this class, and not in a shared one. */
  public boolean hosts(Setting setting) {
    return setting.info().host().equals(names);
  }

  /** Whether it has no constructor, as those of its subtypes or members take its options. */
  public boolean isShared() {
    return creation instanceof Creation.Shared || creation instanceof Creation.Family;
  }

  /** Whether any default is the body of an accessor. */
  public boolean hasBodies() {
    return creation instanceof Creation.Implemented && hasValue(ValueSetting::hasBody);
  }

  /** The access modifier of the generated API: public, or none if it is internal. */
  public List<Modifier> exposure() {
    return internal ? List.of() : List.of(Modifier.PUBLIC);
  }

  /** The access modifier of what mentions the built type, and so is as visible as that. */
  public List<Modifier> exposureOfBuilt() {
    return isPublic ? List.of(Modifier.PUBLIC) : List.of();
  }

  /**
   * Whether all the values of a built object can be read back, so that an equal one can be built.
   */
  public boolean readsBack() {
    return copy
        || creation instanceof Creation.Implemented
        || (creation instanceof Creation.Arguments arguments && arguments.isRecord());
  }

  /** The type whose object the constructor takes first, for its values. */
  public Optional<Default.Source> defaultsFrom() {
    return values().stream()
        .flatMap(each -> each.taken().stream())
        .map(Default.Taken::source)
        .findFirst();
  }

  /**
   * Whether the constructor is public, for which the type in {@code defaultsFrom} has to be too.
   */
  public boolean hasPublicConstructor() {
    return isPublic && defaultsFrom().map(Default.Source::isPublic).orElse(true);
  }

  /** Whether any option has {@code conflictsWith} or {@code requires}. */
  public boolean hasRulesBetweenOptions() {
    return settings.stream()
        .anyMatch(
            each -> !each.info().conflictsWith().isEmpty() || !each.info().requires().isEmpty());
  }

  public boolean failsFast() {
    return builder != null && builder.failFast();
  }

  public boolean isGeneric() {
    return !typeVariables.isEmpty();
  }

  /** A generated class, with the type variables of the user's type. */
  public TypeName generic(ClassName raw) {
    return TypeRef.parameterize(raw, typeVariables);
  }

  /** The {@code Option} interface, with those type variables. */
  public TypeName option() {
    return generic(names.option());
  }

  /** The record that carries a whole value, with those type variables. */
  public TypeName recordOf(ValueSetting setting) {
    return generic(setting.info().record());
  }

  /** The values that a setting's default is worked out from. */
  public List<ValueSetting> inputsOf(ValueSetting setting) {
    return setting.defaultValue().inputs().stream()
        .flatMap(name -> values(each -> each.name().equals(name)).stream())
        .toList();
  }

  /** The values that go into a setting's default, directly or through their own defaults. */
  public List<ValueSetting> madeFrom(ValueSetting setting) {
    Map<String, ValueSetting> found = new LinkedHashMap<>();
    for (Deque<ValueSetting> open = new ArrayDeque<>(inputsOf(setting)); !open.isEmpty(); ) {
      ValueSetting input = open.remove();
      if (found.putIfAbsent(input.name(), input) == null) {
        open.addAll(inputsOf(input));
      }
    }
    return List.copyOf(found.values());
  }

  /** Whether a setting is no secret, but its default may hold one. */
  public boolean isMadeFromSecret(ValueSetting setting) {
    // Nothing tells which values a body reads.
    List<ValueSetting> inputs =
        setting.hasLateDefault() && hasBodies() ? values() : madeFrom(setting);
    return !setting.value().holdsSecret()
        && inputs.stream().anyMatch(input -> input.value().holdsSecret());
  }

  /** Whether code of the user's can report a problem. */
  public boolean hasChecksOrMethods() {
    return !checks().isEmpty()
        || !methods().isEmpty()
        || hasValue(each -> !each.checks().isEmpty());
  }
}
