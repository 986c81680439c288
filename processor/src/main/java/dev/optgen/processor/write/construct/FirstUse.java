package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.write.code.Code;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the first use of an abstract type from two threads from deadlocking. One thread may be in
 * the type's static initialiser, building a constant. If another starts to initialise {@code Value}
 * meanwhile, it holds that class while it waits for the type, and the first waits for it in turn.
 *
 * <p>So a draft's constructor initialises the user's types first, while its thread holds none of
 * the generated classes. It sets the flag that skips this only once those are initialised too.
 */
final class FirstUse extends DraftPart {
  FirstUse(DraftContext context) {
    super(context);
  }

  private List<ClassName> typesOfUser() {
    return type.creation() instanceof Creation.Implemented form
        ? form.staticallyInitialized()
        : List.of();
  }

  private String flag() {
    return symbols.field("initialized");
  }

  @Override
  List<FieldSpec> fields() {
    return typesOfUser().isEmpty()
        ? List.of()
        : List.of(FieldSpec.builder(boolean.class, flag(), PRIVATE, STATIC, VOLATILE).build());
  }

  @Override
  List<MethodSpec> methods() {
    if (typesOfUser().isEmpty()) {
      return List.of();
    }
    List<ClassName> classes = new ArrayList<>(typesOfUser());
    classes.add(type.names().object());
    if (type.hasBodies()) {
      classes.add(type.names().standIn());
    }
    // A supertype may be inaccessible. Shrinkers and native images follow a name that is a literal.
    CodeBlock initialize =
        Code.all(
            classes.stream()
                .map(each -> Code.line("@Class.forName($S)", each.reflectionName()))
                .toList());
    return List.of(
        MethodSpec.constructorBuilder()
            .addCode(Code.when(Code.of("!$L", flag()), Code.line("initialize()")))
            .build(),
        privateMethod("initialize")
            .addJavadoc(
                "Initializes the type before the classes that implement it. In the other order, this\n")
            .addJavadoc("thread could deadlock with one that is building a constant of the type.\n")
            .addModifiers(STATIC)
            .addCode(
                Code.attempt(
                    initialize,
                    symbols.code("@ReflectiveOperationException #hidden"),
                    Code.of(
                        "// This class loader cannot see one of them. The JVM initializes the rest when needed.\n")))
            .addCode(Code.line("$L = true", flag()))
            .build());
  }
}
