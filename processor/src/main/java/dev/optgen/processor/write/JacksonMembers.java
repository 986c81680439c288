package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.JacksonView;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.option.Factory;
import dev.optgen.processor.write.option.ValueVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The annotations and private members through which Jackson reads into a builder. */
record JacksonMembers(OptionsType type, BuilderFace face, Symbols symbols) {
  /** Adds the annotations of the class, and the private members. */
  void addTo(TypeSpec.Builder builder) {
    builder.addAnnotations(face.jackson().annotations());
    for (JacksonView.Inlet inlet : face.jackson().inlets()) {
      if (inlet.kind() == JacksonView.Kind.COLLECTS) {
        builder.addField(collector(inlet));
      } else {
        builder.addMethod(method(inlet));
      }
    }
  }

  /** The annotations for a setter that has no factory, or that has a former name. */
  List<AnnotationSpec> onSetter(Setting setting) {
    JacksonView.Marks marks = face.jackson().marks().get(setting);
    return marks == null ? List.of() : marks.annotations();
  }

  /** The annotations for the method that stands for a factory. */
  List<AnnotationSpec> onMethod(Variant variant, Factory factory) {
    JacksonView.Marks marks = face.jackson().marks().get(variant.setting());
    if (marks == null) {
      return List.of();
    }
    boolean wrapped = marks.place() == JacksonView.Place.WHOLE_SETTER;
    boolean isSetter =
        variant instanceof ValueVariant whole
            && whole.setter(wrapped).signature().inputs().equals(factory.signature().inputs());
    return isSetter || marks.place() == JacksonView.Place.ALL ? marks.annotations() : List.of();
  }

  /** The statements with which {@code build} starts, to give the map of unknown keys. */
  CodeBlock beforeBuild() {
    List<CodeBlock> code = new ArrayList<>();
    for (JacksonView.Inlet inlet : face.jackson().inlets()) {
      if (inlet.kind() == JacksonView.Kind.COLLECTS) {
        String keys = collectorName(inlet);
        code.add(Code.when(Code.of("!$L.isEmpty()", keys), give(inlet, Code.name(keys))));
      }
    }
    return Code.all(code);
  }

  private FieldSpec collector(JacksonView.Inlet inlet) {
    Shape.Mapping map = (Shape.Mapping) settingOf(inlet).value().shape();
    TypeName entries =
        TypeNames.of(Map.class, map.key().type().plain(), map.value().type().plain());
    return FieldSpec.builder(entries, collectorName(inlet), PRIVATE, FINAL)
        .addAnnotations(inlet.annotations())
        .initializer("new $T<>()", LinkedHashMap.class)
        .build();
  }

  private String collectorName(JacksonView.Inlet inlet) {
    return symbols.about(settingOf(inlet).name(), "FromJson");
  }

  private MethodSpec method(JacksonView.Inlet inlet) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(inlet.name())
            .addAnnotations(inlet.annotations())
            .addAnnotations(NullMarks.of(type).unmarked())
            .addModifiers(PRIVATE);
    String parameter = symbols.local("value");
    if (inlet.kind() == JacksonView.Kind.DISCARDS) {
      return method
          .addJavadoc("Lets Jackson skip a key that it must not read.\n")
          .addParameter(Void.class, parameter)
          .build();
    }
    Value value = settingOf(inlet).value();
    method.addJavadoc("Lets Jackson read the value as it would for a record.\n");
    if (inlet.kind() == JacksonView.Kind.FORWARDS) {
      return method
          .addParameter(value.type().plain(), parameter)
          .addCode(give(inlet, Code.name(parameter)))
          .build();
    }
    Value content = Objects.requireNonNull(value.shape().parts().get(Shape.Part.CONTENT));
    CodeBlock wrapped =
        content.type().isPrimitive()
            ? Code.of("$1L == null ? $2T.empty() : $2T.of($1L)", parameter, value.type().erased())
            : Code.of("@Optional.ofNullable($L)", parameter);
    return method
        .addParameter(content.type().plain().box(), parameter)
        .addCode(give(inlet, wrapped))
        .build();
  }

  private CodeBlock give(JacksonView.Inlet inlet, CodeBlock value) {
    return Code.line("this.$L($L)", face.setter(settingOf(inlet).name()), value);
  }

  private static ValueSetting settingOf(JacksonView.Inlet inlet) {
    return Objects.requireNonNull(inlet.setting());
  }
}
