package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.option.AdderVariant;
import dev.optgen.processor.write.option.FormerVariant;
import dev.optgen.processor.write.option.GroupVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps a builder that is used again and again from growing: its {@code build} drops the options
 * that later ones have replaced. It goes through them from the last to the first, and notes the
 * names whose whole value has been given.
 *
 * <p>It does so only if applying the options has shown no problem, since dropping an option could
 * hide one. Then none of them is null, from elsewhere, or repeated against {@code strict}.
 */
record ReplacedOptions(
    OptionsType type, Symbols symbols, List<Variant> variants, DraftClass draft) {
  private static final int MOST_KEPT = 100;

  /** The statement for {@code build}, after the options have been applied to the draft. */
  CodeBlock drop() {
    return Code.when(
        symbols.code("#optionCount > $L && $L", MOST_KEPT, draft.hasNoProblemYet()),
        Code.line("$L()", symbols.method("dropReplaced")));
  }

  /** The methods behind {@link #drop}, which leave the options before the index {@code start}. */
  List<MethodSpec> methods(Optional<String> start) {
    TypeName names = TypeNames.of(Set.class, TypeNames.STRING);
    String from = start.map(field -> "this." + field).orElse("0");
    MethodSpec drop =
        Internals.method(type, symbols.method("dropReplaced"))
            .addJavadoc(
                "Drops the options that later ones have replaced, so that reuse does not fill the heap.\n")
            .addCode(
                symbols.code(
                    """
                    @Set<@String> #replaced = new @HashSet<>();
                    int #first = #optionCount;
                    for (int #i = #optionCount - 1; #i >= $1L; #i--) {
                      if ($2L(#options[#i], #replaced)) {
                        #options[--#first] = #options[#i];
                      }
                    }
                    @System.arraycopy(#options, #first, #options, $1L, #optionCount - #first);
                    #optionCount -= #first$3L;
                    @Arrays.fill(#options, #optionCount, #options.length, null);
                    """,
                    from,
                    symbols.method("matters"),
                    start.isPresent() ? " - " + from : ""))
            .build();
    MethodSpec matters =
        MethodSpec.methodBuilder(symbols.method("matters"))
            .addJavadoc(
                "Tells whether an option has an effect, given the names that later ones replace.\n")
            .addModifiers(PRIVATE)
            .returns(boolean.class)
            .addParameter(type.option(), symbols.local("option"))
            .addParameter(names, symbols.local("replaced"))
            .addCode(Branch.chain(singleOptions()))
            .addCode(preset())
            .build();
    return List.of(drop, matters);
  }

  private List<Branch> singleOptions() {
    List<Branch> kinds = new ArrayList<>();
    if (type.text()) {
      CodeBlock isText = symbols.code("#option instanceof $T", type.names().textSource());
      kinds.add(new Branch(isText, Code.line("return true")));
    }
    addKind(
        kinds,
        each -> each.setting() instanceof MethodSetting,
        symbols.line(
            "// An option method sees every value so far.\n#replaced.clear();\nreturn true"));
    addKind(
        kinds,
        ReplacedOptions::changesValueSoFar,
        symbols.line("return !#replaced.contains(#option.name())"));
    addKind(
        kinds,
        each -> each instanceof GroupVariant && !changesValueSoFar(each),
        symbols.line(
            "// A group's options replace earlier ones, but text or a method may see a built value.\nreturn !#replaced.contains(#option.name()) && #replaced.add(#option.name() + $S)",
            "."));
    kinds.add(
        new Branch(
            symbols.code("!#option.name().isEmpty()"),
            symbols.line("return #replaced.add(#option.name())")));
    return kinds;
  }

  private static boolean changesValueSoFar(Variant variant) {
    return variant instanceof AdderVariant
        || (variant instanceof GroupVariant group && group.group().layered());
  }

  private void addKind(List<Branch> kinds, Predicate<Variant> isOfKind, CodeBlock body) {
    List<CodeBlock> tests =
        variants.stream()
            .filter(
                each ->
                    isOfKind.test(each instanceof FormerVariant former ? former.current() : each))
            .map(each -> symbols.code("#option instanceof $T", each.record().className()))
            .toList();
    // javac overflows its stack on one long chain of tests.
    Chunks.of(tests).forEach(some -> kinds.add(new Branch(CodeBlock.join(some, "$W|| "), body)));
  }

  /** A preset matters if one of its options does. */
  private CodeBlock preset() {
    return symbols.code(
        """
        @List<$T> #parts = $T.flatten(#option);
        boolean #any = false;
        for (int #i = #parts.size() - 1; #i >= 0; #i--) {
          #any |= $L(#parts.get(#i), #replaced);
        }
        return #any;
        """,
        type.option(),
        type.names().className(),
        symbols.method("matters"));
  }
}
