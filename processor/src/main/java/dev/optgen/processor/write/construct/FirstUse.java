package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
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

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (!(type.creation() instanceof Creation.Implemented form)
        || form.staticallyInitialized().isEmpty()) {
      return;
    }
    List<ClassName> classes = new ArrayList<>(form.staticallyInitialized());
    classes.add(type.names().object());
    if (type.hasBodies()) {
      classes.add(type.names().standIn());
    }
    String flag = symbols.field("initialized");
    // A supertype may be inaccessible. Shrinkers and native images follow a name that is a literal.
    CodeBlock initialize =
        symbols.code(
            """
            try {
              $L
            } catch (@ReflectiveOperationException #hidden) {
              // This class loader cannot see one of them. The JVM initializes the rest when needed.
            }
            $L = true;
            """,
            Code.each(classes, each -> Code.line("@Class.forName($S)", each.reflectionName())),
            flag);
    String doc =
        """
        Initializes the type before the classes that implement it. In the other order, this
        thread could deadlock with one that is building a constant of the type.
        """;
    CodeBlock once = Code.when(Code.of("!$L", flag), Code.line("initialize()"));
    draft
        .addField(boolean.class, flag, PRIVATE, STATIC, VOLATILE)
        .addMethod(MethodSpec.constructorBuilder().addCode(once).build())
        .addMethod(
            privateMethod("initialize")
                .addJavadoc(doc)
                .addModifiers(STATIC)
                .addCode(initialize)
                .build());
  }
}
