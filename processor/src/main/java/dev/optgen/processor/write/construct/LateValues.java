package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.BitField;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.SupportMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * In a type that has bodies, finishes the values whose defaults are worked out after the options.
 * To finish a value is to give it its default, unless an option has replaced that, and to check it.
 *
 * <p>The values are numbered and finished in that order. Nothing tells which accessors a body
 * calls, so an accessor of the stand-in finishes its value early if its turn has not come. If that
 * value has a problem, the accessor throws {@code Abandoned} to end the body.
 */
final class LateValues extends DraftPart {
  /**
   * The JIT inlines no method of over 325 bytes, and must then allocate the draft. A value with two
   * limits takes about 80, and so does the rest of the method {@code finish}.
   */
  private static final int VALUES_PER_METHOD = 4;

  private static final TypeName NAMES = TypeNames.of(List.class, TypeNames.STRING);

  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final BitField begun;

  LateValues(DraftContext context) {
    super(context);
    if (type.hasBodies()) {
      type.values(ValueSetting::hasLateDefault)
          .forEach(each -> numbers.put(each.name(), numbers.size()));
    }
    begun = new BitField(symbols.field("begun"), numbers.size());
  }

  boolean has(ValueSetting setting) {
    return numbers.containsKey(setting.name());
  }

  private int numberOf(ValueSetting setting) {
    return Objects.requireNonNull(numbers.get(setting.name()));
  }

  /**
   * The call, without a receiver, that gets a value ready for an accessor and returns the draft.
   */
  CodeBlock need(ValueSetting setting) {
    return has(setting)
        ? Code.of("need($S, $L)", setting.name(), numberOf(setting))
        : Code.of("need($S)", setting.name());
  }

  /** Finishes all these values. The other values have been checked before. */
  CodeBlock finishAll() {
    return numbers.isEmpty() ? Code.NONE : Code.all(Code.line("finish($L)", all()), throwEscaped());
  }

  /** The test that no secret has gone into the setting's default. */
  CodeBlock isFreeOfSecrets(ValueSetting setting) {
    return Code.of("!$L.contains($S)", symbols.field("secrets"), setting.name());
  }

  private String all() {
    return symbols.field("ALL");
  }

  private String escaped() {
    return symbols.field("escaped");
  }

  private CodeBlock throwEscaped() {
    return Code.when(
        Code.of("$L != null", escaped()),
        Code.line("throw $L", symbols.call(SupportMethod.RETHROW, Code.name(escaped()))));
  }

  private boolean tracksSecrets() {
    return type.values().stream().filter(this::has).anyMatch(type::isMadeFromSecret);
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (numbers.isEmpty()) {
      return;
    }
    String running = "The option whose default is being worked out, or null.";
    String waiting = "The options whose defaults wait for another value, or null if none ever has.";
    String escaped =
        "What a default threw. The caller gets it, even if another default catches it.";
    draft
        .addField(
            FieldSpec.builder(int.class, all(), PRIVATE, STATIC, FINAL)
                .addJavadoc(
                    "Asks {@code finish} for all values, in place of the one with some number.\n")
                .initializer("-1")
                .build())
        .addField(
            begun.declare("The numbers of the values that are finished, or are being finished."))
        .addField(field(TypeNames.STRING, symbols.running(), running))
        .addField(field(NAMES, symbols.field("waiting"), waiting))
        .addField(field(TypeNames.THROWABLE, escaped(), escaped))
        .addMethods(List.of(begin(), needEarly(), needFinished()));
    if (tracksSecrets()) {
      List<ValueSetting> secrets = type.values(each -> each.value().holdsSecret());
      draft.addField(
          FieldSpec.builder(NAMES, "SECRETS", PRIVATE, STATIC, FINAL)
              .initializer(
                  "$T.asList($L)", Arrays.class, Code.list(secrets, each -> Code.text(each.name())))
              .build());
      draft.addField(
          FieldSpec.builder(NAMES, symbols.field("secrets"), PRIVATE)
              .addJavadoc("The secret options, and those whose defaults have read one.\n")
              .initializer("SECRETS")
              .build());
    }
  }

  /** The step of {@link #finishers} for one value, given the code that checks it. */
  CodeBlock step(ValueSetting setting, CodeBlock checks) {
    CodeBlock begin =
        Code.of("begin($S, $L, $L)", setting.name(), numberOf(setting), symbols.field("wanted"));
    Branch workOut = context.bodyDefaults.workOut(setting);
    return checks.isEmpty()
        ? Code.when(Code.of("$L && $L", begin, workOut.condition()), workOut.body())
        : Code.when(begin, workOut.toCode(), checks);
  }

  /** The method {@code finish}, and those that hold its steps if there are many. */
  List<MethodSpec> finishers(List<CodeBlock> steps, Set<TypeName> thrown) {
    if (steps.isEmpty()) {
      return List.of();
    }
    String wanted = symbols.field("wanted");
    List<MethodSpec> methods = new ArrayList<>();
    List<CodeBlock> body = steps;
    if (steps.size() >= VALUES_PER_METHOD) {
      body = new ArrayList<>();
      for (List<CodeBlock> some : Chunks.of(steps, VALUES_PER_METHOD)) {
        String name = "finish" + (methods.size() + 1);
        body.add(Code.line("$L($L)", name, wanted));
        methods.add(
            privateMethod(name)
                .addParameter(int.class, wanted)
                .addExceptions(thrown)
                .addCode(Code.all(some))
                .build());
      }
    }
    // A catch clause for Abandoned would have the JVM load that class for every first call.
    CodeBlock handler =
        symbols.code(
            """
            if (!(#thrown instanceof $1T && $2L)) {
              $3L = #thrown;
            } else if ($4L == $5L) {
              // Goes on with the values after the abandoned one.
              finish($5L);
            }
            """,
            type.names().abandoned(),
            context.problemStore.isFaulty(Code.name(symbols.running())),
            escaped(),
            wanted,
            all());
    String caller = symbols.field("caller");
    methods.add(
        0,
        privateMethod("finish")
            .addJavadoc(
                "Works out the default of one value or of all, unless it was replaced, and checks it.\n")
            .addParameter(int.class, wanted)
            .addCode(Code.line("@String $L = $L", caller, symbols.running()))
            .addCode(Code.attempt(Code.all(body), symbols.code("@Throwable #thrown"), handler))
            .addCode(Code.line("$L = $L", symbols.running(), caller))
            .build());
    return methods;
  }

  private MethodSpec.Builder aboutValue(String name) {
    return aboutOption(name).addParameter(int.class, symbols.local("number"));
  }

  private MethodSpec begin() {
    CodeBlock number = symbols.code("#number");
    String wanted = symbols.field("wanted");
    CodeBlock isWanted =
        symbols.code("($1L == $2L || $1L == #number) && $3L", wanted, all(), begun.lacks(number));
    CodeBlock start = symbols.line("$L = #option;\nreturn true", symbols.running());
    return aboutValue("begin")
        .addJavadoc("Tells whether a value is to be finished now, which is true only once.\n")
        .returns(boolean.class)
        .addParameter(int.class, wanted)
        .addCode(Code.when(isWanted, begun.add(number), start))
        .addStatement("return false")
        .build();
  }

  private MethodSpec needEarly() {
    String waiting = symbols.field("waiting");
    CodeBlock cycle =
        symbols.code(
            "$2S$W+ $1L.subList($1L.indexOf(#option), $1L.size())$W+ $3S",
            waiting,
            "is part of a cycle of defaults, ",
            "; give one of these");
    CodeBlock finish =
        symbols.code(
            """
            if ($1L == null) {
              $1L = new @ArrayList<@String>();
            }
            $1L.add($2L);
            if ($1L.contains(#option)) {
              $3L
            } else if ($4L) {
              finish(#number);
            }
            $1L.remove($1L.size() - 1);
            """,
            waiting,
            symbols.running(),
            context.problemStore.reject(symbols.code("#option"), cycle),
            begun.lacks(symbols.code("#number")));
    String isRunning = type.text() ? "$1L != null && !$1L.isEmpty()" : "$1L != null";
    return aboutValue("need")
        .addJavadoc(
            "Finishes a value for the default that is running, if its turn has not come yet.\n")
        .returns(type.generic(type.names().draft()))
        .addCode(Code.when(Code.of(isRunning, symbols.running()), finish))
        .addCode(symbols.line("return need(#option)"))
        .build();
  }

  private MethodSpec needFinished() {
    String running = symbols.running();
    CodeBlock abandon = Code.line("throw $T.create()", type.names().abandoned());
    CodeBlock inHelp =
        Code.when(
            Code.of("$1L != null && $1L.isEmpty()", running),
            Code.of(
                "// It runs only to be shown in the help, where the other values are not known.\n"),
            abandon);
    CodeBlock isFaulty = context.problemStore.isFaulty(symbols.code("#option"));
    return aboutOption("need")
        .addJavadoc(
            "Returns this draft, or abandons the running default if the option has a problem.\n")
        .returns(type.generic(type.names().draft()))
        .addCode(throwEscaped())
        .addCode(type.text() ? inHelp : Code.NONE)
        .addCode(
            Code.when(
                Code.of("$L != null && $L", running, isFaulty),
                context.problemStore.markUnusable(Code.name(running)),
                abandon))
        .addCode(tracksSecrets() ? passOnSecrecy() : Code.NONE)
        .addStatement("return this")
        .build();
  }

  private CodeBlock passOnSecrecy() {
    return symbols.code(
        """
        if ($2L != null && $1L.contains(#option) && !$1L.contains($2L)) {
          $1L = new @ArrayList<>($1L);
          $1L.add($2L);
        }
        """,
        symbols.field("secrets"),
        symbols.running());
  }
}
