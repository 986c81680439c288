package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The object on which bodies run while the real one does not exist yet. Where it can, the draft is
 * that object, which saves a class and lets the JIT do away with the draft.
 */
public record StandIn(OptionsType type, Creation.Implemented form, Symbols symbols) {
  private static final String METHOD = "standIn";

  /**
   * Gives the draft its way to a stand-in.
   *
   * @param around the names of the methods of the options class
   * @return the class of the stand-in, unless that is the draft
   */
  public List<TypeSpec.Builder> addTo(TypeSpec.Builder draft, Set<String> around) {
    Implementation common = new Implementation(type, form, symbols);
    if (canImplement(draft.build(), around)) {
      common
          .quiet(common.implementing(draft))
          .addJavadoc("It also stands in for that object while the bodies that are defaults run.\n")
          .addMethod(method(type.names().draft(), Code.name("this")))
          .addMethods(accessors(common, ""))
          .addMethods(common.bodies());
      return List.of();
    }
    draft.addMethod(
        method(
            form.hasOneSubclass() ? type.names().object() : type.names().standIn(),
            CodeBlock.of("new $T(this)", type.generic(type.names().standIn()))));
    return List.of(ownClass(common));
  }

  /** Whether the draft would run no constructor, and inherit nothing that hides a name of ours. */
  private boolean canImplement(TypeSpec draft, Set<String> around) {
    return form.isInterface()
        && !form.isSealed()
        && form.hasOnlyMethods()
        && !form.methodNames().contains(METHOD)
        && Stream.concat(draft.methodSpecs().stream().map(MethodSpec::name), around.stream())
            .noneMatch(form.methodNames()::contains);
  }

  private MethodSpec method(ClassName result, CodeBlock standIn) {
    return MethodSpec.methodBuilder(METHOD)
        .addJavadoc("Gives an object on which the default of an option is worked out.\n")
        .addModifiers(PRIVATE)
        .returns(type.generic(result))
        .addParameter(TypeNames.STRING, symbols.local("option"))
        .addCode(symbols.line("$L = #option", symbols.running()))
        .addCode(Code.line("return $L", standIn))
        .build();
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

  /** The accessors, which reach the members of the draft through a qualifier. */
  private List<MethodSpec> accessors(Implementation common, String draft) {
    return type.values().stream().map(setting -> accessor(common, setting, draft)).toList();
  }

  private MethodSpec accessor(Implementation common, ValueSetting setting, String draft) {
    return common.accessor(
        setting,
        Code.line("$Lneed($S)", draft, setting.name()),
        Code.name(draft + symbols.value(setting.name())));
  }
}
