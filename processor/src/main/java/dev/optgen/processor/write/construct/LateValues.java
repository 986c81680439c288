package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finishes the values with late defaults, in a type that has bodies. Nothing tells which accessors
 * a body calls, so each such value is finished when a body first needs it, or else in its turn.
 *
 * <p>A body that needs a value with a problem is abandoned by an {@code Error}, which a {@code
 * catch (Exception e)} of the user's does not stop.
 */
final class LateValues extends DraftPart {

  private static final TypeName NAMES = TypeNames.of(List.class, TypeNames.STRING);
  private static final ClassName ERROR = ClassName.get(Error.class);

  LateValues(DraftContext context) {
    super(context);
  }

  boolean has(ValueSetting setting) {
    return type.hasBodies() && setting.hasLateDefault();
  }

  private List<ValueSetting> settings() {
    return type.values().stream().filter(this::has).toList();
  }

  private String done(ValueSetting setting) {
    return symbols.about(setting.name(), "Done");
  }

  private CodeBlock finish(ValueSetting setting) {
    return Code.line("$L()", symbols.method("finish", setting.name()));
  }

  /** The method that gives a value its default and then runs its checks, once. */
  MethodSpec finisher(ValueSetting setting, CodeBlock checks) {
    return DraftPart.privateMethod(symbols.method("finish", setting.name()))
        .addExceptions(context.checks.thrown())
        .addCode(
            Code.when(
                CodeBlock.of("!$L", done(setting)),
                context.bodyDefaults.work(setting),
                Code.line("$L = true", done(setting)),
                checks))
        .build();
  }

  /** Finishes them all, after the other values. */
  CodeBlock finishAll() {
    if (!type.hasBodies()) {
      return Code.NONE;
    }
    return Code.all(
        Code.attempt(Code.line("runInTurn()"), ERROR, symbols.local("error"), passOnOthers()),
        Code.when(
            CodeBlock.of("$L != null", symbols.field("abandonment")),
            Code.forEach(
                TypeNames.STRING,
                symbols.local("option"),
                Code.name("NAMES"),
                symbols.line("finish(#option)"))),
        Code.line("$L = null", symbols.running()));
  }

  private CodeBlock passOnOthers() {
    return Code.when(
        symbols.code("!#error.equals($L)", symbols.field("abandonment")),
        symbols.line("throw #error"));
  }

  /** Whether no secret has gone into the setting's default. */
  CodeBlock isFreeOfSecrets(ValueSetting setting) {
    return CodeBlock.of("!$L.contains($S)", symbols.field("secrets"), setting.name());
  }

  /** Runs statements with a body's result, unless the body fails or needs another value. */
  CodeBlock tryAlone(CodeBlock statements) {
    CodeBlock ignore = CodeBlock.of("// This default depends on other values.\n");
    return Code.attempt(statements, TypeNames.THROWABLE, symbols.local("thrown"), ignore);
  }

  private boolean tracksSecrets() {
    return settings().stream().anyMatch(type::isMadeFromSecret);
  }

  @Override
  List<FieldSpec> fields() {
    List<FieldSpec> fields = new ArrayList<>();
    if (type.hasBodies()) {
      fields.add(
          FieldSpec.builder(NAMES, symbols.field("callers"), PRIVATE)
              .addJavadoc(
                  "The options whose defaults wait for another value, or null if none ever has.\n")
              .build());
      fields.add(DraftPart.field(NAMES, symbols.field("abandoned")));
      fields.add(DraftPart.field(ERROR, symbols.field("abandonment")));
    }
    if (tracksSecrets()) {
      List<CodeBlock> secrets =
          type.values().stream()
              .filter(each -> each.value().holdsSecret())
              .map(each -> Code.text(each.name()))
              .toList();
      fields.add(
          FieldSpec.builder(NAMES, "SECRETS", PRIVATE, STATIC, FINAL)
              .initializer("$T.asList($L)", Arrays.class, Code.list(secrets))
              .build());
      fields.add(
          FieldSpec.builder(NAMES, symbols.field("secrets"), PRIVATE)
              .addJavadoc("The secret options, and those whose defaults have read one.\n")
              .initializer("SECRETS")
              .build());
    }
    settings().forEach(each -> fields.add(DraftPart.field(TypeName.BOOLEAN, done(each))));
    return fields;
  }

  @Override
  List<MethodSpec> methods() {
    if (!type.hasBodies()) {
      return List.of();
    }
    List<MethodSpec> methods =
        new ArrayList<>(
            Chunks.method(
                DraftPart.privateMethod("runInTurn").addExceptions(context.checks.thrown()).build(),
                settings().stream().map(this::finish).toList()));
    methods.add(finishByName());
    methods.add(need());
    return methods;
  }

  private MethodSpec finishByName() {
    Map<String, CodeBlock> cases = new LinkedHashMap<>();
    settings().forEach(each -> cases.put(each.name(), finish(each)));
    return DraftPart.privateMethod("finish")
        .addJavadoc("Finishes a value out of turn, unless its default is abandoned.\n")
        .addParameter(TypeNames.STRING, symbols.local("option"))
        .addExceptions(context.checks.thrown())
        .addCode(
            Code.attempt(
                Code.when(
                    symbols.code("!$L.contains(#option)", symbols.field("abandoned")),
                    context.dialect.sourceLevel().switchOn(symbols.local("option"), cases)),
                ERROR,
                symbols.local("error"),
                passOnOthers()))
        .build();
  }

  private MethodSpec need() {
    String callers = symbols.field("callers");
    String abandonment = symbols.field("abandonment");
    String caller = symbols.field("caller");
    CodeBlock abandon =
        Code.line(
            "$1L = new $2T($3S);\nthrow $1L",
            abandonment,
            ERROR,
            "a default needs a value that is not there");
    CodeBlock finish = symbols.line("finish(#option)");
    CodeBlock finishOrReport =
        Branch.either(
            symbols.code("$L.contains(#option)", callers),
            context.problemStore.reject(
                symbols.code("#option"),
                symbols.code(
                    "$2S$W+ $1L.subList($1L.indexOf(#option), $1L.size())$W+ $3S",
                    callers,
                    "is part of a cycle of defaults, ",
                    "; give one of these")),
            context.checks.thrown().isEmpty() ? finish : context.members.passingOn(finish));
    return DraftPart.privateMethod("need")
        .addJavadoc("Finishes a value for the default that is running, or abandons that default.\n")
        .addParameter(TypeNames.STRING, symbols.local("option"))
        .addCode(Code.line("$T $L = $L", TypeNames.STRING, caller, symbols.running()))
        .addCode(Code.when(CodeBlock.of("$L == null", caller), Code.RETURN))
        .addCode(
            type.text()
                ? Code.when(
                    CodeBlock.of("$L.isEmpty()", caller),
                    CodeBlock.of("// It runs only to be shown, without other values.\n"),
                    abandon)
                : Code.NONE)
        .addCode(
            Code.when(
                CodeBlock.of("$L == null", callers),
                Code.line("$L = new $T<>()", callers, ArrayList.class),
                Code.line("$L = new $T<>()", symbols.field("abandoned"), ArrayList.class)))
        .addCode(Code.line("$L.add($L)", callers, caller))
        .addCode("try {\n$>$L$<} finally {\n$>", finishOrReport)
        .addCode(Code.line("$1L = $2L.remove($2L.size() - 1)", symbols.running(), callers))
        .addCode("$<}\n")
        .addCode(
            Code.when(
                context.problemStore.concern(symbols.code("#option")),
                context.problemStore.markUnusable(Code.name(caller)),
                Code.line("$L.add($L)", symbols.field("abandoned"), caller),
                abandon))
        .addCode(tracksSecrets() ? passOnSecrecy(caller) : Code.NONE)
        .build();
  }

  private CodeBlock passOnSecrecy(String caller) {
    String secrets = symbols.field("secrets");
    return Code.when(
        symbols.code("$1L.contains(#option) && !$1L.contains($2L)", secrets, caller),
        Code.line("$1L = new $2T<>($1L)", secrets, ArrayList.class),
        Code.line("$L.add($L)", secrets, caller));
  }
}
