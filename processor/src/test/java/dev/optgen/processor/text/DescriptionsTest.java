package dev.optgen.processor.text;

import dev.optgen.processor.harness.Compiler;
import org.junit.jupiter.api.Test;

/** What {@code help()} and {@code schema()} say must be true of the program. */
class DescriptionsTest {
  @Test
  void anOptionIsRequiredIfLeavingItOutIsAProblem() {
    Compiler.JAVAC
        .clean(
            """
            import jakarta.validation.constraints.*;
            @Options(all = true, text = true)
            public class App {
              @Opt(min = "1") int size;
              @Opt(min = "1") int set = 1;
              @Opt(min = "1", checkDefault = false) int unchecked;
              @Opt(min = "0") double zero;
              @Positive double share;
              @Opt(min = "1k", unit = "B") long body;
              @Opt(min = "1s") Duration idle = Duration.ZERO;
              @Opt(minSize = 1) List<String> hosts;
              @Opt(minSize = 1) Map<String, String> labels;
              @Opt(pattern = "a+") String name = "";
              @AssertTrue boolean agreed;
              @NotNull(message = "say who") String owner;
              @Opt(min = "1") OptionalInt absent;
              Optional<@NotNull String> present;
            }
            """)
        .run(
            """
            String[] required = {"size", "share", "body", "idle", "hosts", "labels", "name", "agreed", "owner", "present"};
            problemsOn(() -> newApp(), required);
            equal(schema().settings().stream().filter(each -> each.required()).map(each -> each.key()).toList(), List.of(required));
            equal(schema().settings().stream().filter(each -> each.defaultText().isPresent()).map(each -> each.key()).toList(), List.of("set", "unchecked", "zero"));
            assertThat(help()).containsMatch("--size +integer +required");
            """);
  }

  @Test
  void aKeyOfAnOptionalGroupIsRequiredOnlyWithThatGroup() {
    Compiler.JAVAC
        .clean(
            "@Options(all = true, text = true) public record Db(String url) {}",
            "@Options(all = true, text = true) public record Site(Db db) {}",
            """
            @Options(all = true, text = true)
            public class App {
              Db must;
              @Opt(defaultValue = "{}") Db empty;
              @Opt(nullable = true) Db spare;
              Db given = new Db("a");
              Optional<Site> site;
              List<Db> all;
            }
            """)
        .run(
            """
            assertThat(AppOptions.schema().toMarkdown("").lines().skip(2).map(row -> row.replaceAll("[` ]*\\\\|[` ]*", "|").split("\\\\|")).map(row -> row[1] + ": " + row[4]).toList())
                .containsExactly("must.url: required", "empty.url: required", "spare.url: required with spare", "given.url: required with given", "site.db.url: required with site", "all[*].url: required");
            assertThat(AppOptions.help()).containsMatch("--spare.url +text +required with spare");
            """);
  }

  @Test
  void typesThatHoldEachOtherAreListedOnceUnderEachKeyThatLeadsToThem() {
    String members = "(int v, List<A> a, List<B> b, List<C> c) {}";
    String head = "@Options(all = true, text = true) public record ";
    Compiler.JAVAC
        .clean(
            head + "A" + members,
            head + "B" + members,
            head + "C" + members,
            head + "App(A one, A two) {}")
        .run(
            """
            equal(AppOptions.schema().settings().stream().map(each -> each.key()).filter(key -> key.endsWith("v")).toList(),
                List.of("one.v", "one.b[*].v", "one.b[*].c[*].v", "two.v", "two.b[*].v", "two.b[*].c[*].v"));
            assertThat(AppOptions.help().replaceAll("\\\\s+", " ")).contains("--one.c[*].* group Has the same flags as --one.b[*].c[*].*.");
            """);
  }

  @Test
  void theAdviceForASealedTypeIsToUseOptionalGroups() {
    Compiler.JAVAC
        .clean(
            "public sealed interface Store { record Disk() implements Store {} }",
            "@Options(all = true, text = true) public record App(Optional<Store> store) {}")
        .run(
            """
            assertThat(problemsOn(() -> newApp(fromArgs("--store=disk")), "store"))
                .contains("in place of a sealed type write an Optional group for each subtype");
            """);
  }
}
