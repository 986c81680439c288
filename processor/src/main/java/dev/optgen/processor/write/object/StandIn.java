package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the object on which bodies run while the real one does not exist yet. Where it can, the
 * draft is that object, which saves a class and lets the JIT do away with the draft.
 */
public record StandIn(
    OptionsType type, Creation.Implemented form, Symbols symbols, DraftClass draft) {
  private static final String ALONE = "alone";

  /** The draft, the stand-in if that is another class, and the error that ends a body. */
  public List<TypeSpec.Builder> classes() {
    Implementation common = new Implementation(type, form, symbols);
    if (form.isInterface() && !form.isSealed() && form.hasOnlyMethods()) {
      TypeSpec.Builder spec = draft.toSpecAsStandIn();
      if (!inheritsNameOf(spec.build())) {
        common
            .suppressingSerial(common.implementing(spec))
            .addJavadoc(
                "It also stands in for that object while the bodies that are defaults run.\n")
            .addMethods(alone(type.names().draft(), "this"))
            .addMethods(accessors(common, ""))
            .addMethods(type.text() ? common.bodies() : List.of());
        return List.of(spec, abandoned());
      }
    }
    ClassName result = form.hasOneSubclass() ? type.names().object() : type.names().standIn();
    MethodSpec standIn =
        MethodSpec.methodBuilder("standIn")
            .addModifiers(PRIVATE)
            .returns(type.generic(result))
            .addStatement("return new $T(this)", type.generic(type.names().standIn()))
            .build();
    return List.of(
        draft.toSpec().addMethod(standIn).addMethods(alone(result, "standIn()")),
        ownClass(common),
        abandoned());
  }

  /** Whether a method of the interface has the name of one that the draft declares or calls. */
  private boolean inheritsNameOf(TypeSpec spec) {
    return Stream.concat(
            spec.methodSpecs().stream().map(MethodSpec::name),
            Stream.of(ALONE, FixedMethod.FLATTEN.identifier()))
        .anyMatch(form.methodNames()::contains);
  }

  /** The method by which the table of text keys runs a body, to show its result in the help. */
  private List<MethodSpec> alone(ClassName result, String standIn) {
    if (!type.text()) {
      return List.of();
    }
    return List.of(
        MethodSpec.methodBuilder(ALONE)
            .addJavadoc(
                "Gives a stand-in on which a body is abandoned if it reads another value.\n")
            .returns(type.generic(result))
            .addStatement("$L = $S", symbols.running(), "")
            .addStatement("return $L", standIn)
            .build());
  }

  /**
   * The error that ends a body. Its factory is declared to return {@code Error}, since the JVM
   * would otherwise load this class to verify the draft.
   */
  private TypeSpec.Builder abandoned() {
    ClassName name = type.names().abandoned();
    return TypeSpec.classBuilder(name)
        .addJavadoc(
            "Ends a body that reads a value with a problem, and never reaches the caller.\n")
        .addJavadoc(
            "It is an error so that the body's own {@code catch (Exception e)} lets it pass.\n")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .superclass(Error.class)
        .addField(Code.serialVersion(1))
        .addMethod(
            MethodSpec.methodBuilder("create")
                .addModifiers(STATIC)
                .returns(Error.class)
                .addStatement("return new $T()", name)
                .build());
  }

  private TypeSpec.Builder ownClass(Implementation common) {
    TypeSpec.Builder spec =
        common
            .declare(type.names().standIn())
            .addJavadoc(
                "Runs the bodies that are defaults, and gives them the draft's final values.\n")
            .addModifiers(PRIVATE, FINAL)
            .addField(type.generic(type.names().draft()), symbols.local("draft"), PRIVATE, FINAL);
    MethodSpec.Builder constructor = common.constructor();
    if (form.hasOneSubclass()) {
      spec.superclass(type.generic(type.names().object()));
      constructor.addCode(symbols.line("super(#draft)"));
    } else {
      common.implementing(spec);
    }
    spec.addMethod(constructor.addCode(symbols.line("this.#draft = #draft")).build())
        .addMethods(accessors(common, symbols.local("draft") + "."));
    return form.hasOneSubclass() ? spec : spec.addMethods(common.bodies());
  }

  /** The accessors. The prefix leads to the draft, and is empty if the draft is the stand-in. */
  private List<MethodSpec> accessors(Implementation common, String prefix) {
    List<MethodSpec> accessors = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      CodeBlock value = Code.of("$L$L.$L", prefix, draft.need(setting), symbols.value(setting));
      accessors.add(common.accessor(setting, value));
    }
    return accessors;
  }
}
