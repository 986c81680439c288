package dev.optgen.processor.output;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class JavadocTest {
  @OnEachCompiler
  void aCommentForAGetterIsRewordedForTheCaller(Compiler compiler) {
    String source =
        compiler
            .clean(
                "@Options public interface Tls {}",
                """
        @Options(builder = true, failFast = true) public interface Span {
          /** Gets the name of the span. */
          String name();
          /**
           * Returns the most links.
           *
           * @return the limit, where {@code 0} means none
           */
          @Opt int getMaxLinks();
          /** {@return the {@code Host} header} */
          @Opt Optional<String> host();
          /** Returns {@code true} if it is sampled. */
          @Opt boolean sampled();
          /** Returns the tags. */
          @Opt(singular = "tag") List<String> tags();
          /** Returnship is no verb. */
          @Opt int odd();
          @Opt(defaultValue = "{}") Tls tls();
          @Opt(defaultValue = "{}") String braces();
        }
        """)
            .assertDocumented()
            .generated("SpanOptions");
    for (String expected :
        new String[] {
          "@param name the name of the span.",
          "Sets the name of the span.",
          "Sets the most links.",
          "@param maxLinks the limit, where {@code 0} means none",
          "@param value the limit, where {@code 0} means none",
          "Sets the {@code Host} header.",
          "@param host the {@code Host} header, or empty for none",
          "Sets whether it is sampled.",
          "/**\n   * Sets {@code sampled} to false.",
          "@throws InvalidOptionsException if an argument is not valid",
          "Adds to the tags.",
          "Returnship is no verb.",
          "Default: built from its own defaults.",
          "Default: {@code {}}."
        }) {
      assertThat(source).contains(expected);
    }
    assertThat(source).doesNotContainMatch("Gets |Returns the (most|tags)");
  }

  private static String factoryDoc(Result result, String optionsClass, String factory) {
    String source = result.generated(optionsClass);
    int end = source.lastIndexOf("*/", source.indexOf(" " + factory + "("));
    return source
        .substring(source.lastIndexOf("/**", end) + 3, end)
        .replaceAll("\\s*\n\\s*\\* ?", " ")
        .replaceAll(" +", " ")
        .strip();
  }

  @OnEachCompiler
  void carriesTheCommentLimitsAndDefault(Compiler compiler) {
    Result result =
        compiler
            .clean(
                """
        @Options
        public class Server {
          /**
           * The <b>port</b>, see {@link #other} and {@link List#of() a list}.
           * <ul><li>one<li>two</ul>
           * <pre>{@code
           * a < b
           * @Tag x
           * }</pre>
           * <a href="https://example.org/a?b&amp;c">site</a> <a href="local.html">page</a>
           * @see String
           */
          @Opt(min = "1", max = "9", requires = "other") int port = 8;
          @Opt int other;
        }
        """,
                """
        /** @param job what to
         *   retry
         *  @param attempts how often */
        @Options public record Retry(String job, @Opt(defaultValue = "3") int attempts) {}
        """)
            .assertDocumented();
    assertThat(factoryDoc(result, "ServerOptions", "withPort"))
        .isEqualTo(
            "The <b>port</b>, see {@code other} and a list. <ul> <li>one <li>two </ul> <pre> a &lt; b &#64;Tag x </pre>"
                + " <p><a href=\"https://example.org/a?b&amp;c\">site</a> page <p>Limits: at least 1, at most 9."
                + (compiler != Compiler.ECJ ? " Default: {@code 8}." : "")
                + " Must be given with <code>other</code>. @param port the new value @return the option");
    assertThat(factoryDoc(result, "RetryOptions", "withAttempts"))
        .startsWith("how often <p>Default: {@code 3}.");
    assertThat(factoryDoc(result, "RetryOptions", "newRetry")).contains("@param job what to retry");
  }

  @OnEachCompiler
  void anyTextStaysText(Compiler compiler) {
    Result result =
        compiler
            .clean(
                """
        @Options(text = true)
        public class Odd {
          /** $L $ 100% *&#47; C:\\\\users \\\\\\u00e9 &bogus; & <T> a<b <i>open {@code } } {@link Missing {@code x}} </p> {@unknown y} {@code {open */
          @Opt(pattern = "\\"\\\\\\\\u\\\\*/\\\\{@x\\\\}|.*|\\n", defaultValue = "*/ \\\\u0041 }{ @x \\\\\\u00e9") String text;
          /** <p><p></p><ul></ul><code></code><b> </b> */
          @Opt String empty = "*/" + '@' + "\\\\u";
          /** @deprecated */
          @Deprecated @Opt(defaultValue = " ") String blank;
        }
        """)
            .assertDocumented();
    result.run("equal(newOdd().text, \"*/ \\\\u0041 }{ @x \\\\\\u00e9\");");
    assertThat(factoryDoc(result, "OddOptions", "withText"))
        .startsWith("$L $ 100% *&#47; C:&#92;&#92;users");
    assertThat(factoryDoc(result, "OddOptions", "withText")).contains("&amp; &lt;T&gt; a&lt;b");
  }

  @Test
  void randomCommentsGiveValidJavadoc() {
    List<String> pieces =
        List.of(
            "{@code ",
            "{@link ",
            "{@literal ",
            "{",
            "}",
            "<",
            ">",
            "<p>",
            "<b>",
            "</b>",
            "<pre>",
            "</pre>",
            "<li>",
            "<ol>",
            "</ul>",
            "<code>",
            "<sup>",
            "</sup>",
            "<del>",
            "</del>",
            "<table>",
            "</table>",
            "<td>",
            "<!--",
            "-->",
            "{@snippet :",
            "<a href='http://a.b/*&#47;'>",
            "</a>",
            "&",
            "&#0;",
            "&#x1F600;",
            "&#xD800;",
            "&lt;",
            "&#92;u",
            "&#42;&#47;",
            "&#42;",
            "/ ",
            "@",
            "\n",
            "\n@deprecated ",
            "\n@param x ",
            " ",
            "word",
            "é",
            "$",
            "`",
            "\t",
            "#",
            "&#160;",
            "&#8232;");
    Random random = new Random(1);
    StringBuilder type =
        new StringBuilder("@Options @SuppressWarnings(\"dep-ann\") public class Noise {\n");
    for (int i = 0; i < 400; i++) {
      String comment =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      type.append("/** ")
          .append(comment.replace("*/", ""))
          .append(" */ @Opt int f")
          .append(i)
          .append(";\n");
    }
    Compiler.JAVAC.clean(type + "}").assertDocumented();
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledForJreRange(minVersion = 23)
  void markdownBecomesJavadoc() {
    Result result =
        Compiler.JAVAC
            .clean(
                """
        @Options
        public class Modern {
          /// The `List<T>` of **all** [String] and [site](https://example.org), a < b */ c_d_e.
          ///
          /// - one
          /// - _two_
          ///
          /// ```
          /// @Tag x
          /// ```
          @Opt int size;
        }
        """)
            .assertDocumented();
    assertThat(factoryDoc(result, "ModernOptions", "withSize"))
        .startsWith(
            "The {@code List<T>} of <b>all</b> {@code String} and <a href=\"https://example.org\">site</a>, a &lt; b *&#47; c_d_e."
                + " <ul> <li>one <li><em>two</em> </ul> <pre> &#64;Tag x </pre>");
  }

  @Test
  void markupKeepsItsMeaning() {
    List<List<String>> commentJavadocAndHelp =
        List.of(
            List.of("At most 2<sup>10</sup>.", "At most 2<sup>10</sup>.", "At most 2^10."),
            List.of(
                "<code>2<sup><i>n</i>+1</sup></code> log<sub>2</sub>",
                "{@code 2}<sup>n+1</sup> log<sub>2</sub>",
                "2^(n+1) log_2"),
            List.of("Was <del>8</del> 9", "Was <del>8</del> 9", "Was 9"),
            List.of("Cores &ast; two<!-- ask <b>first</b> -->.", "Cores * two.", "Cores * two."),
            List.of(
                "See {@link String#trim() the <code>trim</code> {@code <x>}}.",
                "See the {@code trim} {@code <x>}.",
                "See the trim <x>."),
            List.of(
                "A Map<K, V>, List<Object> or <B> at <host>:<port>",
                "A Map&lt;K, V&gt;, List&lt;Object&gt; or &lt;B&gt; at &lt;host&gt;:&lt;port&gt;",
                "A Map<K, V>, List<Object> or <B> at <host>:<port>"),
            List.of(
                "<B>Use</B> ?a&copy=1 &notit;",
                "<b>Use</b> ?a&amp;copy=1 &amp;notit;",
                "Use ?a&copy=1 &notit;"),
            List.of(
                "{@return the <q>{@index size of it}</q>}",
                "Sets the \"size\".",
                "Returns the \"size\"."),
            List.of(
                "Steps<ol><li><p>one<ul><li>a</ul><li>two</ol>",
                "Steps <ol> <li>one </ol> <ul> <li>a </ul> <ol> <li>two </ol>",
                "Steps"),
            List.of(
                "Pairs<table><tr><th>a<td>1<tr><th>b<td>2</table>",
                "Pairs <p>a | 1 <p>b | 2",
                "Pairs"),
            List.of(
                "First<p>second {@snippet : a < b }",
                "First <p>second <pre> a &lt; b </pre>",
                "First"));
    StringBuilder type = new StringBuilder("@Options(text = true) public class Marked {\n");
    for (int i = 0; i < commentJavadocAndHelp.size(); i++) {
      type.append("/** %s */ @Opt int f%d;%n".formatted(commentJavadocAndHelp.get(i).get(0), i));
    }
    Result result = Compiler.JAVAC.clean(type + "}").assertDocumented();
    StringBuilder statements =
        new StringBuilder("String help = help().replaceAll(\"\\\\s+\", \" \");");
    for (int i = 0; i < commentJavadocAndHelp.size(); i++) {
      List<String> row = commentJavadocAndHelp.get(i);
      assertThat(factoryDoc(result, "MarkedOptions", "withF" + i)).startsWith(row.get(1) + " ");
      statements.append(
          "assertThat(help).contains(\" %s \");".formatted(row.get(2).replace("\"", "\\\"")));
    }
    result.run(statements.toString());
  }
}
