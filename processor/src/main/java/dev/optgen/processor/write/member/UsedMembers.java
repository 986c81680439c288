package dev.optgen.processor.write.member;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Access;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.dialect.Lookup;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.value.LimitConstants;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lists the user's members that generated code looks up by name, and so needs to find at run time.
 */
public final class UsedMembers {
  private UsedMembers() {}

  public static List<UserMember> lookedUp(OptionsType type) {
    if (type.isShared()) {
      return List.of();
    }
    List<UserMember> members = new ArrayList<>(List.of(maker(type)));
    for (ValueSetting setting : type.values()) {
      if (setting.source() != null && isTouched(type, setting)) {
        members.add(setting.source());
      }
      supplier(setting).ifPresent(members::add);
      setting.taken().map(taken -> taken.setting().source()).ifPresent(members::add);
      setting.checks().forEach(check -> members.add(check.method()));
    }
    type.methods().forEach(method -> members.add(method.method()));
    members.addAll(type.checks());
    members.removeIf(member -> !member.isLookedUp());
    return members;
  }

  /** The constructor or method that makes the object. */
  public static UserMember maker(OptionsType type) {
    if (type.creation() instanceof Creation.Implemented) {
      return new UserMember(
          UserMember.Kind.CONSTRUCTOR,
          "",
          new Access.Direct(type.names().object()),
          TypeName.VOID,
          List.of(),
          List.of());
    }
    return type.creation() instanceof Creation.Arguments arguments
        ? arguments.call()
        : ((Creation.Fields) type.creation()).constructor();
  }

  /** The {@code @DefaultFor} member. */
  public static Optional<UserMember> supplier(ValueSetting setting) {
    if (setting.defaultValue() instanceof Default.Derived derived) {
      return Optional.of(derived.member());
    }
    return setting.defaultValue() instanceof Default.Provided provided
        ? Optional.of(provided.member())
        : Optional.empty();
  }

  /**
   * Whether generated code uses the setting's field at all. It does not if the field is internal
   * and secret, so that it has no factory and is not printed, and nothing else needs it.
   */
  private static boolean isTouched(OptionsType type, ValueSetting setting) {
    return setting.role() != ValueSetting.Role.INTERNAL
        || !(setting.value().printing() instanceof Printing.Masked)
        || !(setting.defaultValue() instanceof Default.Implicit)
        || !setting.value().shape().parts().isEmpty()
        || ValueRules.exist(setting.value())
        || !setting.checks().isEmpty()
        || type.copy()
        || type.hasValue(other -> other.defaultValue().inputs().contains(setting.name()));
  }

  /** The constants of the file: for those members, for limits, and for the given defaults. */
  public static List<Constant> constants(OptionsType type, Lookup lookup, List<Constant> defaults) {
    List<Constant> constants = new ArrayList<>();
    for (UserMember member : lookedUp(type)) {
      Access.LookedUp access = (Access.LookedUp) member.access();
      String upwards = ".getSuperclass()".repeat(access.superclasses().size());
      String wish = member.kind() == UserMember.Kind.CONSTRUCTOR ? "constructor" : member.name();
      constants.add(lookup.find(member, wish, Code.of("$T.class$L", access.start(), upwards)));
    }
    type.values()
        .forEach(setting -> constants.addAll(LimitConstants.of(setting.name(), setting.value())));
    constants.addAll(defaults);
    for (MethodSetting method : type.methods()) {
      method
          .parameters()
          .forEach(each -> constants.addAll(LimitConstants.of(method.name(), each.value())));
    }
    return constants;
  }
}
