package dev.optgen.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A field, record component, parameter or accessor.
 *
 * @param source what reads the value from a built object: a field or an accessor, if there is one
 * @param singular the name of its adder
 * @param checks the user's checks of this value
 * @param key its text form, if text sources can set it
 * @param mergesKey whether a text source changes the value so far, in place of replacing it
 */
public record ValueSetting(
    SettingInfo info,
    Role role,
    Value value,
    @Nullable UserMember source,
    Default defaultValue,
    DefaultCheck defaultCheck,
    @Nullable String singular,
    List<ValueCheck> checks,
    @Nullable Group group,
    @Nullable TextForm key,
    boolean mergesKey)
    implements Setting {

  /** The group of a setting that is known to be one. */
  public Group requireGroup() {
    return Objects.requireNonNull(group);
  }

  /** The type of the value without annotations, as private code writes it. */
  public TypeName plainType() {
    return value.type().plain();
  }

  @Override
  public ValueSetting withInfo(SettingInfo other) {
    return new ValueSetting(
        other,
        role,
        value,
        source,
        defaultValue,
        defaultCheck,
        singular,
        checks,
        group,
        key,
        mergesKey);
  }

  public ValueSetting withDefault(Default other) {
    return new ValueSetting(
        info, role, value, source, other, defaultCheck, singular, checks, group, key, mergesKey);
  }

  /** Whether it is a group whose options change the value so far. */
  public boolean isLayered() {
    return group != null && group.layered();
  }

  /** Whether it is a group whose own type has text keys. */
  public boolean isGroupWithKeys() {
    return group != null && group.hasKeys();
  }

  /** Whether text changes the value so far, in place of replacing it. */
  public boolean merges() {
    return mergesKey || (group != null && group.merges());
  }

  /** Whether the run time builds it from all sources at once. */
  public boolean isBuiltFromSources() {
    return role == Role.OPTIONAL && key != null && (mergesKey || key.group().isPresent());
  }

  /** What the value is when no option gives it. This is the one place that decides. */
  public Fallback fallback() {
    if (role.isRequired()) {
      return Fallback.NONE;
    }
    if (!(defaultValue instanceof Default.Implicit)) {
      return Fallback.STATED;
    }
    if (value.type().isPrimitive()) {
      return Fallback.ZERO;
    }
    if (value.shape().startsEmpty()) {
      return value.nullable() ? Fallback.NULL : Fallback.EMPTY;
    }
    return switch (defaultCheck) {
      case AS_GIVEN -> value.nullable() ? Fallback.NULL : Fallback.REFUSED;
      case NOT_NULL -> Fallback.REFUSED;
      case NONE -> Fallback.NULL;
    };
  }

  /**
   * Whether it is a field that an initialiser or the constructor may set. Not every compiler shows
   * if one does.
   */
  public boolean mayBeInitialized() {
    return defaultValue instanceof Default.Implicit implicit && implicit.ofField();
  }

  /** Whether the default is worked out after the options, from the other values. */
  public boolean hasLateDefault() {
    return defaultValue instanceof Default.Derived || hasBody();
  }

  /** Where the value starts from, if it is taken from another object. */
  public Optional<Default.Taken> taken() {
    return defaultValue instanceof Default.Taken taken ? Optional.of(taken) : Optional.empty();
  }

  /** Whether {@code strict} makes it a problem to give the value twice. */
  public boolean refusesRepeats() {
    return role == Role.OPTIONAL && info.strict();
  }

  public boolean hasBody() {
    return defaultValue instanceof Default.Body;
  }

  /** Whether a null is reported as an option that has no default and was not given. */
  public boolean mayBeMissing() {
    return fallback() == Fallback.REFUSED
        && role == Role.OPTIONAL
        && (defaultCheck == DefaultCheck.NOT_NULL || value.nullMessage() == null);
  }

  /** Whether the default comes from the user's code, and so may be any kind of collection. */
  public boolean hasDefaultFromCode() {
    return !role.isRequired()
        && (defaultValue instanceof Default.Provided
            || taken().filter(Default.Taken::mayBeFromCode).isPresent()
            || hasLateDefault()
            || mayBeInitialized());
  }

  /** What a value is if it is not given, and no initialiser of a field has set it. */
  public enum Fallback {
    /** There is no fallback, as the value is a parameter of the constructor. */
    NONE,
    /** The {@link Default} that the user has stated. */
    STATED,
    /** Zero or false. */
    ZERO,
    EMPTY,
    NULL,
    /** A null that is a problem, so that the option must be given. */
    REFUSED
  }

  /** How the caller gives the value. */
  public enum Role {
    OPTIONAL,
    POSITIONAL,
    NAMED,
    INTERNAL;

    public boolean isRequired() {
      return this == POSITIONAL || this == NAMED;
    }

    public boolean hasFactory() {
      return this == OPTIONAL || this == NAMED;
    }
  }

  /** The rules that the default must meet. */
  public enum DefaultCheck {
    /** The same rules as a given value. */
    AS_GIVEN,

    /** The same rules as a given value, and it must not be null, though a given value may be. */
    NOT_NULL,

    /** No rule at all. */
    NONE
  }

  /**
   * A {@code @Check} method for one value.
   *
   * @param takesContent whether it takes what is inside an {@code Optional} or one of its kin
   */
  public record ValueCheck(UserMember method, boolean takesContent) {}
}
