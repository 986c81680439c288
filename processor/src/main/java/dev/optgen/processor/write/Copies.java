package dev.optgen.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code copyOf} and {@code optionsOf}. */
record Copies(
    OptionsType type,
    Symbols symbols,
    MemberAccess members,
    DraftClass draft,
    Constructors constructors) {
  /** The parameter for the object that a copy or a builder starts from. */
  static Signature.Input base(OptionsType type, Symbols symbols) {
    String doc = "the object to start from, which stays as it is";
    return new Signature.Input(type.built().plain(), symbols.local("base"), doc);
  }

  void addTo(TypeSpec.Builder spec) {

    CodeBlock start =
        Code.all(
            symbols.line("@Objects.requireNonNull(#base, $S)", "base"),
            draft.open(),
            draft.copyValues());
    spec.addMethods(
        constructors.overloads(
            FixedMethod.COPY_OF.identifier(),
            type.exposureOfBuilt(),
            "from the values of another and the options",
            List.of(base(type, symbols)),
            draft.thrownByCopy(),
            start));
    addOptionsOf(spec);
  }

  private void addOptionsOf(TypeSpec.Builder spec) {
    TypeName list = TypeNames.of(List.class, type.option());
    List<CodeBlock> additions = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      if (setting.role() == ValueSetting.Role.OPTIONAL) {
        CodeBlock add =
            symbols.line(
                "#options.add(new $T($L))",
                type.recordOf(setting),
                members.read(setting, symbols.object()));
        additions.add(draft.allows(setting).map(allowed -> Code.when(allowed, add)).orElse(add));
      }
    }
    String lister = symbols.method("listValues");
    CodeBlock body =
        symbols.code(
            """
            $T #options = new @ArrayList<>();
            $L
            return @Collections.unmodifiableList(#options);
            """,
            list,
            Chunks.fitInOne(additions)
                ? Code.all(additions)
                : symbols.line("$L($L, #options)", lister, symbols.object()));
    String summary = "Lists the values of an object as options.";
    spec.addMethod(
        new ApiMethod(FixedMethod.OPTIONS_OF.identifier(), type.exposureOfBuilt(), summary)
            .staticIn(type)
            .takes(type.built().plain(), symbols.object(), "the object to read")
            .returns(list, "an option for each value that has a factory, in declaration order")
            .addCode(body)
            .build());
    if (!Chunks.fitInOne(additions)) {
      MethodSpec head =
          Internals.staticMethod(type, lister)
              .addParameter(type.built().plain(), symbols.object())
              .addParameter(list, symbols.local("options"))
              .build();
      spec.addMethods(Chunks.method(head, additions));
    }
  }
}
