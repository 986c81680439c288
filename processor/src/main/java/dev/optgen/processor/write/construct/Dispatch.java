package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.SourceLevel;
import dev.optgen.processor.write.option.OptionRecord;
import dev.optgen.processor.write.option.ValueVariant;
import dev.optgen.processor.write.option.Variant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The method {@code apply}, which finds out what kind a single option is. A chain of type tests is
 * fastest for a few kinds. For many, the option's class first leads to a short chain, so that the
 * time for one option does not grow with their number.
 */
final class Dispatch extends DraftPart {

  private static final int LONGEST_CHAIN = 24;
  private static final int SHORT_CHAIN = 8;
  private static final TypeName KIND = TypeNames.of(Class.class, TypeNames.ANY);
  private static final TypeName CHAINS =
      TypeNames.of(IdentityHashMap.class, KIND, TypeName.INT.box());

  private final List<Variant> options;

  Dispatch(DraftContext context) {
    super(context);
    options = context.variants.stream().filter(each -> !isRequired(each.setting())).toList();
  }

  private static boolean isRequired(Setting setting) {
    return setting instanceof ValueSetting value && value.role().isRequired();
  }

  boolean hasOptions() {
    return !options.isEmpty();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (!hasOptions()) {
      return;
    }
    MethodSpec.Builder apply =
        signature("apply")
            .addJavadoc(
                "Applies a single option. Returns false for anything else, such as a preset or null.\n");
    if (type.text()) {
      apply.addCode(
          Code.when(
              symbols.code("#option != null"), symbols.line("#problems.markRead(#option.name())")));
    }
    if (options.size() <= LONGEST_CHAIN) {
      draft.addMethod(apply.addCode(chain(options)).build());
      return;
    }
    List<MethodSpec> chains = new ArrayList<>();
    List<CodeBlock> calls = new ArrayList<>();
    for (List<Variant> some : Chunks.of(options, SHORT_CHAIN)) {
      String name = "apply" + chains.size();
      calls.add(symbols.code("$L(#option)", name));
      chains.add(signature(name).addModifiers(PRIVATE).addCode(chain(some)).build());
    }
    apply.addCode(
        symbols.code(
            """
            @Integer #chain = #option == null ? null : CHAINS.get(#option.getClass());
            if (#chain == null) {
              return false;
            }
            $L
            """,
            dialect
                .sourceLevel()
                .returnByIndex(symbols.code("#chain"), calls, Code.name("false"))));
    draft.addField(table()).addMethod(apply.build()).addMethods(chains).addMethod(chains());
  }

  private FieldSpec table() {
    CodeBlock kinds = Code.list(options, each -> Code.of("$T.class", each.record().className()));
    return FieldSpec.builder(CHAINS, "CHAINS", PRIVATE, STATIC, FINAL)
        .addJavadoc("For each kind of option, the number of the method that applies it.\n")
        .initializer("chains($L)", kinds)
        .build();
  }

  private MethodSpec.Builder signature(String name) {
    // A switch on types, which Error Prone asks for, is not in Java 17.
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Code.suppressInErrorProne("IfChainToSwitch"))
        .returns(boolean.class)
        .addParameter(type.option(), symbols.local("option"))
        .addExceptions(context.optionEffects.thrown());
  }

  private CodeBlock chain(List<Variant> some) {
    return Code.all(
        Branch.chain(some.stream().map(this::branch).toList(), Code.line("return false")),
        Code.line("return true"));
  }

  private Branch branch(Variant variant) {
    OptionRecord record = variant.record();
    TypeName recordType = type.generic(record.className());
    CodeBlock test = symbols.code("#option instanceof $T", record.className());
    if (dialect.sourceLevel() == SourceLevel.JAVA_8 && variant instanceof ValueVariant whole) {
      // The option is read only once, so a cast in place saves a variable.
      CodeBlock value = symbols.code("(($T) #option).value()", recordType);
      return new Branch(test, context.optionEffects.replace(whole.setting(), value));
    }
    CodeBlock effect = variant.effect(context.optionEffects);
    return record.components().isEmpty()
        ? new Branch(test, effect)
        : dialect.ifInstance("option", recordType, "given", effect);
  }

  private MethodSpec chains() {
    return privateMethod("chains")
        .addModifiers(STATIC)
        .returns(CHAINS)
        .addParameter(ArrayTypeName.of(KIND), symbols.local("kinds"))
        .varargs()
        .addCode(
            symbols.code(
                """
                $T #chains = new @IdentityHashMap<>();
                for (@Class<?> #kind : #kinds) {
                  #chains.put(#kind, #chains.size() / $L);
                }
                return #chains;
                """,
                CHAINS,
                SHORT_CHAIN))
        .build();
  }
}
