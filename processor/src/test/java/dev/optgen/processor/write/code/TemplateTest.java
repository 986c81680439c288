package dev.optgen.processor.write.code;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.CodeBlock;
import org.junit.jupiter.api.Test;

/** What the writers' formats add to those of JavaPoet. */
class TemplateTest {
  private static String fill(String format, Object... arguments) {
    return Template.fill(format, name -> name + "_", arguments).toString();
  }

  @Test
  void classesAndVariablesStandBesideEitherKindOfPlaceholder() {
    String expected = "java.util.List<java.lang.String> names_ = of(1, \"two\")";

    assertThat(fill("@List<@String> #names = of($L, $S)", 1, "two")).isEqualTo(expected);
    assertThat(fill("@List<@String> #names = of($2L, $1S)", "two", 1)).isEqualTo(expected);
  }

  @Test
  void argumentsStayText() {
    assertThat(fill("#text = $S", "@List #text $L")).isEqualTo("text_ = \"@List #text $L\"");
  }

  @Test
  void aBlockIndentsTheStatementsInIt() {
    String block =
        """
        if (one
            $W&& other) {
          $L
        }
        """;

    assertThat(fill(block, CodeBlock.of("a();\nb();\n")))
        .isEqualTo("if (one && other) {\n  a();\n  b();\n}\n");
    assertThat(fill(block, Code.NONE)).isEqualTo("if (one && other) {\n}\n");
  }
}
