package dev.optgen.processor.write.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Short ways to write statements. */
public final class Code {
  /** No code at all. */
  public static final CodeBlock NONE = CodeBlock.of("");

  /** Leaves a method that has no result. */
  public static final CodeBlock RETURN = CodeBlock.of("return;\n");

  /** A class file holds a string of 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_LITERAL = 65_535 / 3;

  private Code() {}

  /** Code in the format of {@link Template}, whose variables keep their names. */
  public static CodeBlock of(String format, Object... arguments) {
    return Template.fill(format, UnaryOperator.identity(), arguments);
  }

  /** A statement in the same format, to which this adds the semicolon. */
  public static CodeBlock line(String format, Object... arguments) {
    return of(format + ";\n", arguments);
  }

  public static CodeBlock name(String identifier) {
    return CodeBlock.of("$L", identifier);
  }

  /** Casts an expression of type {@code Object}, unless that is the type wanted. */
  public static CodeBlock cast(TypeName to, CodeBlock object) {
    return to.equals(ClassName.OBJECT) ? object : CodeBlock.of("($T) $L", to, object);
  }

  /** A call of a static method, with type arguments if there are any. */
  public static CodeBlock call(
      ClassName owner, List<? extends TypeName> types, String method, CodeBlock arguments) {
    return of("$T.$L$L($L)", owner, TypeNames.arguments(types), method, arguments);
  }

  /**
   * A string of any length and content, as one operand. {@code $S} is only for names: it makes
   * several literals of a text with line ends, and breaks the line at U+2028.
   */
  public static CodeBlock text(String text) {
    if (text.length() > LONGEST_LITERAL) {
      return CodeBlock.of(
          "$L.concat($L)",
          text(text.substring(0, LONGEST_LITERAL)),
          text(text.substring(LONGEST_LITERAL)));
    }
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      int escape = "\b\t\n\f\r\"\\".indexOf(each);
      if (escape >= 0) {
        literal.append('\\').append("btnfr\"\\".charAt(escape));
      } else if (each < ' ' || each > '~') {
        literal.append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
      } else {
        literal.append(each);
      }
    }
    return CodeBlock.of("$L", literal.append('"').toString());
  }

  /** The pieces, one after the other. */
  public static CodeBlock all(CodeBlock... pieces) {
    return all(Arrays.asList(pieces));
  }

  public static CodeBlock all(List<CodeBlock> pieces) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (CodeBlock piece : pieces) {
      code.add(piece);
    }
    return code.build();
  }

  /** The statements for each item, one after the other. */
  public static <T> CodeBlock each(List<T> items, Function<? super T, CodeBlock> statements) {
    return all(items.stream().map(statements).toList());
  }

  /** The arguments of a call, between which a line may break. */
  public static CodeBlock list(List<CodeBlock> arguments) {
    return CodeBlock.join(arguments, ",$W");
  }

  /** The same with an argument for each item. */
  public static <T> CodeBlock list(List<T> items, Function<? super T, CodeBlock> argument) {
    return list(items.stream().map(argument).toList());
  }

  /** A statement with a block, such as a loop: the head, and then the body in braces. */
  public static CodeBlock block(CodeBlock head, CodeBlock... body) {
    return CodeBlock.builder().add(head).add(" {\n$>").add(all(body)).add("$<}\n").build();
  }

  /** An {@code if} statement, or nothing if the body is empty. */
  public static CodeBlock when(CodeBlock condition, CodeBlock... body) {
    CodeBlock statements = all(body);
    return statements.isEmpty() ? NONE : block(CodeBlock.of("if ($L)", condition), statements);
  }

  /** {@code try} with one {@code catch}, for which {@code caught} is the type and the variable. */
  public static CodeBlock attempt(CodeBlock body, CodeBlock caught, CodeBlock... handler) {
    return CodeBlock.of("try {\n$>$L$<} catch ($L) {\n$>$L$<}\n", body, caught, all(handler));
  }

  /** {@code @SuppressWarnings} for at least one kind of warning. */
  public static AnnotationSpec suppress(Collection<String> warnings) {
    CodeBlock names = warnings.stream().map(Code::text).collect(CodeBlock.joining(", "));
    return AnnotationSpec.builder(SuppressWarnings.class)
        .addMember("value", warnings.size() == 1 ? "$L" : "{$L}", names)
        .build();
  }

  /**
   * Suppresses a check of Error Prone. It adds "all", without which ecj warns of the unknown name.
   */
  public static AnnotationSpec suppressInErrorProne(String check) {
    return suppress(List.of(check, "all"));
  }

  /** The field {@code serialVersionUID}. */
  public static FieldSpec serialVersion(int version) {
    return FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
        .initializer("$LL", version)
        .build();
  }

  /** The start of a public method that overrides another. */
  public static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(TypeNames.OVERRIDE)
        .addModifiers(PUBLIC)
        .returns(result);
  }
}
