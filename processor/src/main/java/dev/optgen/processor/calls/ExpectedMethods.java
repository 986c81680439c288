package dev.optgen.processor.calls;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.write.option.Factory;
import dev.optgen.processor.write.option.FormerVariant;
import dev.optgen.processor.write.option.GroupVariant;
import dev.optgen.processor.write.option.MethodVariant;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.option.Variants;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** The methods that the writer makes of a model, by name and parameter types. */
final class ExpectedMethods {
  private final OptionsType type;
  private final List<Signature> waysToTakeOptions;
  private final Map<String, Purpose> ofClass = new HashMap<>();
  private final Map<String, Purpose> ofBuilder = new HashMap<>();

  ExpectedMethods(OptionsType type) {
    this.type = type;
    Symbols symbols = new Symbols(type);
    waysToTakeOptions = Presets.waysToTakeOptions(type, symbols);
    for (Variant variant : Variants.of(type, symbols)) {
      variant.factories().forEach(factory -> add(factory, formOf(factory, variant)));
    }
    if (type.names().isFamily()) {
      ofClass.put(key(GeneratedNames.NONE, Stream.empty()), new Purpose.GivesNothing());
    } else {
      addTaking(ofClass, FixedMethod.ALL_OF.identifier(), List.of(), Purpose.Takes.SOME);
    }
    if (!type.isShared()) {
      List<TypeName> required = new ArrayList<>();
      type.defaultsFrom().ifPresent(source -> required.add(source.type()));
      type.required().forEach(setting -> required.add(parameterFor(setting)));
      addTaking(ofClass, type.constructor(), required, Purpose.Takes.CONSTRUCTOR);
    }
    if (FixedMethod.COPY_OF.isIn(type)) {
      addTaking(
          ofClass,
          FixedMethod.COPY_OF.identifier(),
          List.of(type.built().plain()),
          Purpose.Takes.COPY);
    }
    if (type.builder() != null) {
      addTaking(ofBuilder, "with", List.of(), Purpose.Takes.SOME);
      for (ValueSetting setting : type.required()) {
        SettingMethod method = new SettingMethod(setting, SettingMethod.Kind.POSITIONAL);
        if (method.exists()) {
          addToBuilder(method, List.of(parameterFor(setting)), Purpose.Form.VALUE);
        }
      }
    }
  }

  Map<String, Purpose> ofClass() {
    return ofClass;
  }

  Map<String, Purpose> ofBuilder() {
    return ofBuilder;
  }

  /** The name and erased parameter types of a method, by which it is looked up. */
  static String keyOf(ExecutableElement method) {
    Stream<TypeMirror> parameters = method.getParameters().stream().map(Element::asType);
    return key(Mirrors.name(method), parameters.map(TypeName::get));
  }

  private void add(Factory factory, Purpose.Form form) {
    Setting setting = factory.setting();
    if (type.hosts(setting)) {
      ofClass.put(
          key(factory.name(), parameters(factory.signature())),
          new Purpose.Gives(setting, form, true));
    }
    addToBuilder(factory.method(), parameters(factory.signature()).toList(), form);
  }

  private void addToBuilder(SettingMethod method, List<TypeName> parameters, Purpose.Form form) {
    Purpose purpose = new Purpose.Gives(method.setting(), form, false);
    Optional.ofNullable(type.builder())
        .flatMap(method::inBuilder)
        .ifPresent(name -> ofBuilder.put(key(name, parameters.stream()), purpose));
  }

  private static Purpose.Form formOf(Factory factory, Variant variant) {
    if (variant instanceof FormerVariant renamed) {
      return formOf(factory, renamed.current());
    }
    return switch (factory.method().kind()) {
      case ADDER -> Purpose.Form.ADDITION;
      case ON -> Purpose.Form.TRUE;
      case OFF -> Purpose.Form.FALSE;
      case SETTER, POSITIONAL -> {
        if (variant instanceof GroupVariant) {
          yield Purpose.Form.GROUP;
        }
        yield variant instanceof MethodVariant ? Purpose.Form.METHOD : Purpose.Form.VALUE;
      }
    };
  }

  private void addTaking(
      Map<String, Purpose> methods, String name, List<TypeName> first, Purpose purpose) {
    for (Signature options : waysToTakeOptions) {
      methods.put(key(name, Stream.concat(first.stream(), parameters(options))), purpose);
    }
  }

  private TypeName parameterFor(ValueSetting required) {
    return required.role() == ValueSetting.Role.NAMED
        ? required.info().record()
        : required.value().type().plain();
  }

  private static Stream<TypeName> parameters(Signature signature) {
    return signature.inputs().stream().map(Signature.Input::type);
  }

  private static String key(String name, Stream<TypeName> parameters) {
    return name + parameters.map(ExpectedMethods::spell).toList();
  }

  /** A type without its annotations and type arguments. */
  private static String spell(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return spell(array.componentType()) + "[]";
    }
    if (type instanceof ParameterizedTypeName generic) {
      return spell(generic.rawType());
    }
    if (type instanceof TypeVariableName variable) {
      return variable.name();
    }
    return type instanceof ClassName name
        ? name.canonicalName()
        : type.withoutAnnotations().toString();
  }
}
