package dev.optgen.processor.write.member;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.Access;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Lookup;
import dev.optgen.processor.write.unit.Constants;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes the uses of the user's fields, methods and constructors: directly where generated code can
 * see them, and otherwise through a constant that holds a handle or a reflected member.
 */
public record MemberAccess(OptionsType type, Symbols symbols, Lookup lookup, Constants constants) {
  /** Reads a value from a built object. */
  public CodeBlock read(ValueSetting setting, String object) {
    UserMember source = Objects.requireNonNull(setting.source());
    boolean isField = source.kind() == UserMember.Kind.FIELD;
    if (source.access() instanceof Access.Direct) {
      return Code.of(isField ? "$L.$L" : "$L.$L()", object, source.name());
    }
    return isField
        ? Code.cast(setting.plainType(), lookup.get(constants.of(source), object))
        : wrapped(symbols.method("get", setting), List.of(Code.name(object)));
  }

  /** Sets a field of the object under construction. */
  public CodeBlock write(ValueSetting setting, CodeBlock value) {
    UserMember field = Objects.requireNonNull(setting.source());
    return field.access() instanceof Access.Direct
        ? Code.line("$L.$L = $L", symbols.object(), field.name(), value)
        : Code.line("$L", lookup.set(constants.of(field), symbols.object(), value));
  }

  /** Uses a static member, or a method of the object. It may throw any {@code Throwable}. */
  public CodeBlock call(UserMember member, List<CodeBlock> arguments) {
    if (!(member.access() instanceof Access.Direct direct)) {
      return lookup.call(member, constants.of(member), symbols.object(), arguments);
    }
    List<CodeBlock> passed = new ArrayList<>(arguments);
    for (int i = 0; i < member.parameters().size(); i++) {
      passed.set(i, Code.of("($T) $L", member.parameters().get(i), arguments.get(i)));
    }
    CodeBlock owner =
        member.kind() == UserMember.Kind.METHOD
            ? Code.name(symbols.object())
            : Code.of("$T", direct.owner());
    return member.kind() == UserMember.Kind.STATIC_FIELD
        ? Code.of("$L.$L", owner, member.name())
        : Code.of("$L.$L($L)", owner, member.name(), Code.list(passed));
  }

  /**
   * Evaluates a {@code @DefaultFor} member. The expression throws only what the member declares.
   */
  public CodeBlock defaultOf(ValueSetting setting, List<CodeBlock> inputs) {
    UserMember supplier = UsedMembers.supplier(setting).orElseThrow();
    return supplier.access() instanceof Access.Direct
        ? call(supplier, inputs)
        : wrapped(symbols.method("default", setting), inputs);
  }

  /** Calls the constructor or factory method. The expression throws only what that declares. */
  public CodeBlock create(List<CodeBlock> arguments) {
    UserMember maker = UsedMembers.maker(type);
    if (!(maker.access() instanceof Access.Direct direct)) {
      return wrapped(symbols.method("instantiate"), arguments);
    }
    List<TypeVariableName> variables = type.typeVariables();
    if (maker.kind() != UserMember.Kind.CONSTRUCTOR) {
      return Code.call(direct.owner(), variables, maker.name(), Code.list(arguments));
    }
    int ofClass =
        type.built().plain() instanceof ParameterizedTypeName generic
            ? generic.typeArguments().size()
            : 0;
    CodeBlock own = TypeNames.arguments(variables.subList(ofClass, variables.size()));
    return Code.of("new $L$T($L)", own, type.built().plain(), Code.list(arguments));
  }

  private CodeBlock wrapped(String wrapper, List<CodeBlock> arguments) {
    return type.isGeneric()
        ? Code.call(type.names().className(), type.typeVariables(), wrapper, Code.list(arguments))
        : Code.of("$L($L)", wrapper, Code.list(arguments));
  }

  /**
   * The methods that wrap a call through a constant, which throws {@code Throwable}, so that it
   * declares only the exceptions of the member itself.
   */
  public List<MethodSpec> wrappers() {
    List<MethodSpec> wrappers = new ArrayList<>();
    UserMember maker = UsedMembers.maker(type);
    if (maker.isLookedUp()) {
      List<ValueSetting> inputs =
          type.creation() instanceof Creation.Arguments ? type.values() : List.of();
      wrappers.add(
          wrapper(symbols.method("instantiate"), maker, type.built().plain(), inputs).build());
    }
    for (ValueSetting setting : type.values()) {
      TypeName result = setting.plainType();
      UserMember supplier = UsedMembers.supplier(setting).orElse(null);
      if (supplier != null && supplier.isLookedUp()) {
        String name = symbols.method("default", setting);
        wrappers.add(wrapper(name, supplier, result, type.inputsOf(setting)).build());
      }
      UserMember source = setting.source();
      if (source != null && source.kind() == UserMember.Kind.METHOD && source.isLookedUp()) {
        wrappers.add(
            wrapper(symbols.method("get", setting), source, result, List.of())
                .addParameter(type.built().plain(), symbols.object())
                .build());
      }
    }
    return wrappers;
  }

  private MethodSpec.Builder wrapper(
      String name, UserMember member, TypeName result, List<ValueSetting> inputs) {
    MethodSpec.Builder method =
        Internals.staticMethod(type, name).returns(result).addExceptions(member.thrown());
    List<CodeBlock> arguments = new ArrayList<>();
    for (ValueSetting input : inputs) {
      method.addParameter(input.plainType(), symbols.value(input));
      arguments.add(symbols.variable(input));
    }
    // A number comes back boxed as the type that the member declares, and is widened from that.
    boolean isNumber = member.result().isPrimitive() || member.result().isBoxedPrimitive();
    CodeBlock value =
        Code.cast(
            isNumber && result.isPrimitive() ? member.result() : result, call(member, arguments));
    // Whatever the member throws passes through, whether it is declared or not.
    CodeBlock rethrow =
        Code.line("throw $L", symbols.call(SupportMethod.RETHROW, symbols.code("#thrown")));
    return method.addCode(
        Code.attempt(Code.line("return $L", value), symbols.code("@Throwable #thrown"), rethrow));
  }

  /** Whether a value that is read through a constant needs an unchecked cast. */
  public boolean castsUnchecked() {
    return (UsedMembers.maker(type).isLookedUp() && !type.built().reifiable())
        || type.hasValue(each -> !each.value().type().reifiable() && isLookedUp(each));
  }

  /** Whether the value or its default comes from a member that is looked up. */
  private static boolean isLookedUp(ValueSetting setting) {
    return (setting.source() != null && setting.source().isLookedUp())
        || UsedMembers.supplier(setting).filter(UserMember::isLookedUp).isPresent()
        || setting
            .taken()
            .map(taken -> taken.setting().source())
            .filter(UserMember::isLookedUp)
            .isPresent();
  }
}
