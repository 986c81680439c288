package dev.optgen.processor.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Message;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static final String[] FAMILY = {
    "@Options public record Tls(@Opt(min = \"0\") int depth) {}",
    """
    @Options(sharedBy = {Client.class, Request.class}, strict = true, namedRequired = true, all = true)
    public abstract class Common {
      @Opt(required = true) String id;
      @Opt(min = "1") private int retries = 2;
      @Opt(singular = "tag") List<String> tags;
      @Opt(nullable = true) Tls tls;
      @Deprecated boolean old;
      @Opt void twice() { retries *= 2; }
    }
    """,
    """
    @Options(prefix = "set", copy = true, text = true)
    public class Client extends Common {
      @Opt(singular = "standard") List<RequestOptions.Option> standards;
    }
    """,
    "@Options public class Request extends Common { @Opt(conflictsWith = \"retries\") String path = \"/\"; }",
    "@Options(prefix = \"other\") public class Unlisted extends Common {}"
  };

  @OnEachCompiler
  void oneOptionFitsEveryConstructor(Compiler compiler) {
    compiler
        .clean(FAMILY)
        .assertDocumented()
        .runIn(
            "app",
            """
        acme.CommonOptions.Option shared = acme.CommonOptions.allOf(withRetries(3), withTwice(), withTag("t"), withTls(withDepth(1)));
        var client = newClient(withId("c"), shared, setStandard(withPath("/a")));
        prints(optionsOf(client), "[withRetries(6), withTags([t]), withTls(Tls[depth=1]), withOld(false), setStandards([withPath(/a)])]");
        newRequest(withId("r"), shared);
        equal(acme.RequestOptions.flatten(withPath("/"), shared).size(), 5);
        equal(toMap(withRetries(4)), Map.of("retries", "4"));
        problemsOn(() -> newRequest(withId("r"), withPath("/a"), shared, withRetries(0), withTls(withDepth(-1))), "retries", "retries", "tls.depth", "tls", "path");
        problemsOn(() -> newRequest(withId("r"), acme.CommonOptions.allOf(withTag("t"), null)), "");
        newUnlisted("u", otherRetries(1));
        equal(Arrays.stream(acme.RequestOptions.class.getMethods()).anyMatch(method -> method.getName().equals("withRetries")), false);
        equal(Arrays.stream(acme.CommonOptions.class.getDeclaredMethods()).anyMatch(method -> method.getName().startsWith("new")), false);
        """);
  }

  @OnEachCompiler
  void theCompilerRefusesAnotherTypesOption(Compiler compiler) {
    Result result =
        compiler
            .job(
                "class Use { Object client = ClientOptions.newClient(CommonOptions.withId(\"\"), RequestOptions.withPath(\"/\")); }")
            .against(compiler.clean(FAMILY))
            .compile();
    List<Message> errors = result.messages().stream().filter(Message::isError).toList();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).text()).contains("newClient");
  }

  @Test
  void oneOfTheFamilyMayBeCompiledAgainAlone() {
    Compiler compiler = Compiler.JAVAC;
    compiler.job(FAMILY[3]).against(compiler.clean(FAMILY)).compile().assertClean();
    compiler.job(FAMILY[1]).against(compiler.clean(FAMILY)).compile().assertClean();
  }

  @OnEachCompiler
  void sharingMayHaveSeveralLevels(Compiler compiler) {
    for (String sharers : List.of("Middle.class, Other.class", "Leaf.class, Other.class")) {
      compiler
          .clean(
              "@Options(sharedBy = {" + sharers + "}) public abstract class Top { @Opt int top; }",
              "@Options(sharedBy = Leaf.class) public abstract class Middle extends Top { @Opt int middle; }",
              "@Options public class Leaf extends Middle { @Opt int leaf; }",
              "@Options public class Other extends Top {}")
          .run(
              """
          equal(LeafOptions.describe(newLeaf(TopOptions.allOf(withTop(1)), MiddleOptions.allOf(withMiddle(2)), withLeaf(3))), "Leaf[top=1, middle=2, leaf=3]");
          equal(newOther(withTop(4)).top, 4);
          """);
    }
  }

  @OnEachCompiler
  void genericTypesShareWhenTheirParametersAgree(Compiler compiler) {
    compiler
        .clean(
            "@Options(sharedBy = {A.class, B.class}) public abstract class Keyed<K extends Comparable<K>> { @Opt K key; }",
            "@Options public class A<X extends Comparable<X>> extends Keyed<X> {}",
            "@Options public class B<Y extends Comparable<Y>> extends Keyed<Y> { @Opt int size; }")
        .assertDocumented()
        .run(
            """
        KeyedOptions.Option<String> key = KeyedOptions.allOf(withKey("k"));
        equal(newA(key).key + newB(key, withSize(1)).key, "kk");
        """);
  }
}
