package dev.optgen.processor.output;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What sets portable code apart. All other tests run it too. */
@AlwaysOn(Compiler.ECJ)
class PortableTest {
  private static final String[] TYPES = {
    "@Options(sharedBy = Server.class) public abstract class Base { @Opt private double share; }",
    """
    @Options(copy = true, builder = true)
    public class Server extends Base {
      @Opt(defaultValue = "a/b") private java.nio.file.Path path;
      @Opt(defaultValue = "a=1") Map<String, Integer> map;
      @Opt @jakarta.validation.constraints.NotBlank String name = "n";
      @Opt Optional<List<String>> tags;
      @Opt private void move(int x, float y, String[] Objects) {}
      @Opt void turn(long angle, char axis, String why) {}
      private Server() {}
    }
    """
  };

  private static final String HASHES =
      "List.of(withShare(-0.0).hashCode(), withName(\"x\").hashCode(), withTurn(1, 'x', \"y\").hashCode(), new Problem(\"a\", \"b\").hashCode())";

  @OnEachCompiler
  void itsClassesBehaveAsRecordsDo(Compiler compiler) {
    for (int release : List.of(8, 11, 17)) {
      Result result = compiler.job(TYPES).release(release).compile().assertClean();
      result.run(
          """
          record Share(double value) {} record Name(String value) {} record Turn(long angle, char axis, String why) {} record Pair(String a, String b) {}
          equal(%s, List.of(new Share(-0.0).hashCode(), new Name("x").hashCode(), new Turn(1, 'x', "y").hashCode(), new Pair("a", "b").hashCode()));
          equal(List.of(withShare(Double.NaN).equals(withShare(Double.NaN)), withShare(0.0).equals(withShare(-0.0))), List.of(true, false));
          equal(withMove(1, 2, new String[] {"a"}), withMove(1, 2, new String[] {"a"}));
          prints(new Problem("a", "b"), "Problem[option=a, message=b]");
          problems(() -> newServer(withName("\\u2003"), withMove(1, 2, new String[0])), "name: must not be blank");
          """
              .formatted(HASHES));
      if (release < 17) {
        assertThat(result.generated("ServerOptions"))
            .doesNotContainMatch("java\\.lang\\.invoke|->|::");
      }
    }
  }

  @Test
  void anOptionFromElsewhereIsAProblem() {
    Compiler.PORTABLE
        .clean(TYPES)
        .run(
            """
        class Own implements BaseOptions.Option { @Override public String name() { return "name"; } }
        String problem = ": an option was not made by ServerOptions, but is a " + Own.class.getName();
        problems(() -> newServer(new Own(), ServerOptions.allOf(new Own()), BaseOptions.allOf(new Own())), problem, problem, problem);
        """);
  }

  @Test
  void theFlagIsTrueOrFalse() {
    Function<String, Result> with =
        flag -> Compiler.JAVAC.job("@Options public class Plain {}").flags(flag).compile();
    assertThat(with.apply("-Aoptgen.portable").assertClean().generated("PlainOptions"))
        .doesNotContain("sealed");
    assertThat(with.apply("-Aoptgen.portable=false").assertClean().generated("PlainOptions"))
        .contains("sealed");
    assertThat(with.apply("-Aoptgen.portable=yes").messages().toString())
        .contains("use true or false");
  }
}
