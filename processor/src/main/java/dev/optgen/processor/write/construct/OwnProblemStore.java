package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The problems of a type that needs no run time. The checks go in declaration order, so a list will
 * do for most types. Where a problem can come up out of turn, they are kept by option.
 */
final class OwnProblemStore extends ProblemStore {
  private final ClassName problem;
  private final TypeName list;
  private final boolean tracksUnread;
  private final boolean byOption;

  OwnProblemStore(DraftContext context) {
    super(context);
    this.problem = type.names().problem();
    this.list = TypeNames.of(List.class, problem);
    this.tracksUnread = type.values().stream().anyMatch(this::mayGetNoValue);
    this.byOption =
        tracksUnread
            || !type.methods().isEmpty()
            || type.values().stream().anyMatch(ValueSetting::hasLateDefault);
  }

  private boolean mayGetNoValue(ValueSetting setting) {
    return setting.role() == ValueSetting.Role.NAMED
        || (setting.role().isRequired() && type.builder() != null)
        || (setting.defaultValue() instanceof Default.Literal literal
            && literal.form().runsUserCode());
  }

  @Override
  CodeBlock reject(CodeBlock option, CodeBlock message) {
    return Code.line("reject($L, $L)", option, message);
  }

  @Override
  CodeBlock report(String option, CodeBlock path, CodeBlock message) {
    return byOption
        ? Code.line("problemsOf($S).add(new $T($L,$W$L))", option, problem, path, message)
        : Code.line("reject($L,$W$L)", path, message);
  }

  @Override
  CodeBlock report(String option, String message) {
    return tracksUnread
        ? report(option, Code.text(option), Code.text(message))
        : reject(option, Code.text(message));
  }

  @Override
  CodeBlock rejectInput(String prefix, String option, CodeBlock message) {
    return Code.all(
        Code.line("$Lreject($S, $L)", prefix, option, message),
        symbols.line("$L#unread.add($S)", prefix, option));
  }

  @Override
  CodeBlock any() {
    return symbols.code(byOption ? "!#problems.isEmpty()" : "#problems != null");
  }

  @Override
  CodeBlock none() {
    return symbols.code(byOption ? "#problems.isEmpty()" : "#problems == null");
  }

  @Override
  CodeBlock concern(CodeBlock option) {
    return symbols.code("#problems.containsKey($L)", option);
  }

  @Override
  CodeBlock markUnusable(CodeBlock option) {
    return Code.line("problemsOf($L)", option);
  }

  @Override
  CodeBlock gather() {
    if (!byOption) {
      return Code.NONE;
    }
    return Code.all(
        symbols.line("$T #all = new $T<>()", list, ArrayList.class),
        Code.forEach(
            TypeNames.STRING,
            symbols.local("option"),
            Code.name("NAMES"),
            Code.when(
                concern(symbols.code("#option")),
                symbols.line("#all.addAll(#problems.get(#option))"))));
  }

  @Override
  CodeBlock all() {
    return symbols.code(byOption ? "#all" : "#problems");
  }

  @Override
  List<FieldSpec> fields() {
    String name = symbols.local("problems");
    if (!byOption) {
      return List.of(
          FieldSpec.builder(list, name, PRIVATE).addJavadoc("Null until there is one.\n").build());
    }
    List<FieldSpec> fields = new ArrayList<>(List.of(names()));
    fields.add(
        FieldSpec.builder(TypeNames.of(Map.class, TypeNames.STRING, list), name, PRIVATE)
            .initializer("$T.emptyMap()", Collections.class)
            .addJavadoc("Has an entry for each option that is at fault.\n")
            .build());
    if (tracksUnread) {
      fields.add(
          DraftPart.collection(
                  TypeNames.of(Set.class, TypeNames.STRING), symbols.local("unread"), HashSet.class)
              .addJavadoc("The options whose latest input gave no value.\n")
              .build());
    }
    return fields;
  }

  @Override
  List<MethodSpec> methods() {
    MethodSpec.Builder reject =
        DraftPart.privateMethod("reject")
            .addParameter(TypeNames.STRING, symbols.local("option"))
            .addParameter(TypeNames.STRING, symbols.local("message"));
    if (!byOption) {
      return List.of(
          reject
              .addCode(Code.when(none(), symbols.line("#problems = new $T<>()", ArrayList.class)))
              .addCode(symbols.line("#problems.add(new $T(#option, #message))", problem))
              .build());
    }
    CodeBlock add = symbols.line("problemsOf(#option).add(new $T(#option, #message))", problem);
    if (tracksUnread) {
      reject.addJavadoc("Reports a value, unless it only stands in for input that gave none.\n");
    }
    MethodSpec problemsOf =
        DraftPart.privateMethod("problemsOf")
            .addJavadoc("Puts an option at fault, and gives the list for its problems.\n")
            .returns(list)
            .addParameter(TypeNames.STRING, symbols.local("option"))
            .addCode(Code.when(none(), symbols.line("#problems = new $T<>()", HashMap.class)))
            .addCode(
                Code.when(
                    CodeBlock.of("!$L", concern(symbols.code("#option"))),
                    symbols.line("#problems.put(#option, new $T<>())", ArrayList.class)))
            .addCode(symbols.line("return #problems.get(#option)"))
            .build();
    return List.of(
        reject
            .addCode(
                tracksUnread ? Code.when(symbols.code("!#unread.contains(#option)"), add) : add)
            .build(),
        problemsOf);
  }
}
