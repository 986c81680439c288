package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ShapeCodes;
import java.util.List;
import java.util.Objects;

/**
 * Writes what {@code Value} and the stand-in have in common, as both implement the user's abstract
 * type.
 */
record Implementation(OptionsType type, Creation.Implemented form, Symbols symbols) {

  TypeSpec.Builder declare(ClassName name) {
    return suppressingSerial(Internals.nestedClass(type, name));
  }

  /** Suppresses what javac says of a class that is serializable only by inheritance. */
  TypeSpec.Builder suppressingSerial(TypeSpec.Builder spec) {
    return form.isSerializable() ? spec.addAnnotation(Code.suppress(List.of("serial"))) : spec;
  }

  TypeSpec.Builder implementing(TypeSpec.Builder spec) {
    return form.isInterface()
        ? spec.addSuperinterface(type.built().plain())
        : spec.superclass(type.built().plain());
  }

  TypeName typeOf(ValueSetting setting) {
    return unhidden(setting.plainType());
  }

  private TypeName unhidden(TypeName name) {
    if (type.surroundings().shadowedNames().isEmpty()) {
      return name;
    }
    if (name instanceof ArrayTypeName array) {
      return ArrayTypeName.of(unhidden(array.componentType()));
    }
    if (name instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(unhidden(wildcard.upperBounds().get(0)))
          : WildcardTypeName.supertypeOf(unhidden(wildcard.lowerBounds().get(0)));
    }
    if (name instanceof ParameterizedTypeName generic && generic.enclosingType() == null) {
      return TypeRef.parameterize(
          unhiddenClass(generic.rawType()),
          generic.typeArguments().stream().map(this::unhidden).toList());
    }
    return name instanceof ClassName plain ? unhiddenClass(plain) : name;
  }

  /**
   * Spells out a class whose name an inherited member type may hide. JavaPoet would shorten it if
   * it is of the same package, whatever hides it.
   */
  ClassName unhiddenClass(ClassName name) {
    return name.packageName().equals(type.names().className().packageName())
            && name.simpleNames().stream().anyMatch(type.surroundings().shadowedNames()::contains)
        ? ClassName.get("", name.canonicalName())
        : name;
  }

  MethodSpec.Builder constructor() {
    return MethodSpec.constructorBuilder()
        .addModifiers(PRIVATE)
        .addParameter(type.generic(type.names().draft()), symbols.local("draft"));
  }

  /** An accessor that returns the value of an expression, or a copy if that is an array. */
  MethodSpec accessor(ValueSetting setting, CodeBlock value) {
    return MethodSpec.methodBuilder(nameOf(setting))
        .addAnnotation(TypeNames.OVERRIDE)
        .addModifiers(Objects.requireNonNull(form.visibilities().get(setting.name())))
        .returns(typeOf(setting))
        .addCode(
            setting.value().shape() instanceof Shape.Array
                ? returnCopy(setting, value)
                : Code.line("return $L", value))
        .build();
  }

  private CodeBlock returnCopy(ValueSetting setting, CodeBlock array) {
    CodeBlock local = Code.name(symbols.field("array"));
    CodeBlock copy = ShapeCodes.of(setting.value(), symbols).copy(local).orElseThrow();
    return Code.line("$T $L = $L;\nreturn $L", typeOf(setting), local, array, copy);
  }

  /**
   * One method for each body, which calls it on {@code super}. Only a direct subclass can make that
   * call.
   */
  List<MethodSpec> bodies() {
    CodeBlock above =
        form.isInterface() ? Code.of("$T.super", type.built().erased()) : Code.name("super");
    return type.values().stream()
        .filter(ValueSetting::hasBody)
        .map(
            setting ->
                MethodSpec.methodBuilder(symbols.body(setting))
                    .addModifiers(PRIVATE)
                    .returns(typeOf(setting))
                    .addCode(Code.line("return $L.$L()", above, nameOf(setting)))
                    .build())
        .toList();
  }

  private static String nameOf(ValueSetting setting) {
    return Objects.requireNonNull(setting.source()).name();
  }
}
