package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Optional;

/**
 * How a builder keeps the options so far. An {@code ArrayList} would take longer to fill and walk
 * than all the rest of a short call, so they are in an array that grows.
 */
record KeptOptions(OptionsType type, Symbols symbols, DraftClass draft, ReplacedOptions replaced) {
  private static final int FIRST_CAPACITY = 8;

  void addFields(TypeSpec.Builder builder) {
    TypeName array = ArrayTypeName.of(type.option());
    FieldSpec.Builder options = FieldSpec.builder(array, symbols.local("options"), PRIVATE);
    if (type.isGeneric()) {
      TypeName any = TypeNames.withWildcards(type.names().option(), type.typeVariables());
      options
          .addAnnotation(Code.suppress(List.of("unchecked")))
          .initializer("($T) new $T[$L]", array, any, FIRST_CAPACITY);
    } else {
      options.initializer("new $T[$L]", type.option(), FIRST_CAPACITY);
    }
    builder.addField(options.build()).addField(int.class, symbols.local("optionCount"), PRIVATE);
    if (draft.hasOwnDefaults()) {
      builder.addField(
          FieldSpec.builder(int.class, defaultCount(), PRIVATE)
              .addJavadoc("How many of the options the subclass's constructor has given.\n")
              .build());
    }
  }

  private String defaultCount() {
    return symbols.field("defaultCount");
  }

  /** Lets the options that a new builder has count as defaults. */
  CodeBlock takeForDefaults(String builder) {
    return symbols.line("$1L.$2L = $1L.#optionCount", builder, defaultCount());
  }

  /** A call that keeps an option, and gives the builder. */
  CodeBlock add(CodeBlock option) {
    return Code.of("$L($L)", symbols.method("add"), option);
  }

  /**
   * Adds the private methods of the builder. The first is the one that {@link #add} calls, which
   * keeps a null too, for {@code build} to report.
   *
   * @param self the builder's type, as chained methods return it
   * @param returnThis the statement that returns the builder
   */
  void addMethods(TypeSpec.Builder builder, TypeName self, CodeBlock returnThis) {
    CodeBlock keep =
        symbols.code(
            """
            if (#optionCount == #options.length) {
              #options = @Arrays.copyOf(#options, 2 * #optionCount);
            }
            #options[#optionCount++] = #option;
            """);
    builder.addMethod(
        Internals.method(type, symbols.method("add"))
            .returns(self)
            .addParameter(type.option(), symbols.local("option"))
            .addCode(Code.all(keep, returnThis))
            .build());
    builder.addMethods(
        replaced.methods(draft.hasOwnDefaults() ? Optional.of(defaultCount()) : Optional.empty()));
  }

  CodeBlock clear(String builder) {
    return symbols.line("$L.#optionCount = 0", builder);
  }

  CodeBlock snapshot() {
    return symbols.code(
        "@Collections.unmodifiableList(@Arrays.asList(@Arrays.copyOf(#options, #optionCount)))");
  }

  /** Applies the options to the variable {@code draft}, and then drops those that are replaced. */
  CodeBlock apply() {
    return Code.all(applyEach(), replaced.drop());
  }

  private CodeBlock applyEach() {
    return Code.block(
        symbols.code("for (int #i = 0; #i < #optionCount; #i++)"),
        symbols.line("$T #option = #options[#i]", type.option()),
        draft.applyOption(),
        draft.hasOwnDefaults()
            ? Code.when(
                symbols.code("#i + 1 == $L", defaultCount()),
                symbols.line("#draft.takeForDefaults()"))
            : Code.NONE);
  }
}
