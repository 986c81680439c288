package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ShapeCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The record behind a factory.
 *
 * @param factory the method that it prints as a call to
 * @param printed the body of {@code toString}, or null to print the components
 * @param copies what the constructor keeps of a component, where its shape does not decide that
 */
public record OptionRecord(
    ClassName className,
    Kind kind,
    SettingInfo info,
    String factory,
    List<Parameter> components,
    @Nullable CodeBlock printed,
    Map<String, CodeBlock> copies) {
  /** A record that prints and copies its components as their types ask. */
  OptionRecord(
      ClassName className,
      Kind kind,
      SettingInfo info,
      String factory,
      List<Parameter> components) {
    this(className, kind, info, factory, components, null, Map.of());
  }

  /** Who can see the record, and whether it is an {@code Option}. */
  public enum Kind {
    PUBLIC_OPTION,
    HIDDEN_OPTION,
    REQUIRED_VALUE
  }

  public boolean isOption() {
    return kind != Kind.REQUIRED_VALUE;
  }

  /** Makes a class an {@code Option} of this name. */
  public static TypeSpec.Builder asOption(
      TypeSpec.Builder declared, List<TypeName> optionTypes, String name) {
    return declared
        .addSuperinterfaces(optionTypes)
        .addMethod(Code.overriding("name", TypeNames.STRING).addCode("return $S;\n", name).build());
  }

  public TypeSpec.Builder toSpec(
      OptionsType type,
      List<TypeName> optionTypes,
      boolean internal,
      Symbols symbols,
      Dialect dialect) {
    List<ValueClass.Component> parts = new ArrayList<>();
    for (Parameter each : components) {
      CodeBlock copy =
          ShapeCodes.of(each.value(), symbols)
              .copy(Code.name(each.name()))
              .orElse(copies.get(each.name()));
      String words = Javadoc.inline(each.doc(), "the " + each.name());
      parts.add(new ValueClass.Component(each.name(), each.value().type(), copy, words, false));
    }
    boolean hidden = kind == Kind.HIDDEN_OPTION;
    String noun = isOption() ? "The option that " : "The required value that ";
    Javadoc doc = new Javadoc(noun + Javadoc.code(factory) + " returns.").typeParameters(type);
    ApiStatus.Deprecation deprecation = hidden ? null : info.status().deprecation();
    if (deprecation != null) {
      doc.tag(StatusMarks.tag(deprecation));
    }
    // The options classes that share a hidden record stand in its package, and must see it.
    List<Modifier> visibility =
        hidden
            ? (type.isShared() ? List.of() : List.of(PRIVATE))
            : (internal ? List.of() : type.exposure());
    CodeBlock text =
        printed == null
            ? Code.line("return $L", printed(factory, components).text(")").toCode())
            : printed;
    TypeSpec.Builder record =
        dialect.declare(
            new ValueClass(className, type.typeVariables(), visibility, doc, parts, text));
    if (deprecation != null) {
      record.addAnnotation(StatusMarks.annotation(deprecation));
    }
    return isOption() ? asOption(record, optionTypes, info.name()) : record;
  }

  /** The start of a call, up to its last component. */
  static Concatenation printed(String factory, List<Parameter> components) {
    Concatenation text = new Concatenation().text(factory + "(");
    String separator = "";
    for (Parameter component : components) {
      text.text(separator).value(component.value().printing(), Code.name(component.name()));
      separator = ", ";
    }
    return text;
  }
}
