package dev.optgen.processor.checks;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class RulesTest {
  private static final String LINK =
      """
      @Options(strict = true, copy = true)
      public record Link(
          @Opt boolean insecure,
          @Opt(nullable = true, conflictsWith = {"insecure", "tags"}, requires = {"key", "pin"}) String cert,
          @Opt(nullable = true) String key,
          @Opt Optional<String> pin,
          @Opt(singular = "tag") List<String> tags) {}
      """;

  @OnEachCompiler
  void strictRefusesRepeatsButNotAdders(Compiler compiler) {
    compiler
        .clean(LINK)
        .assertDocumented()
        .run(
            """
        problems(() -> newLink(withKey("a"), allOf(withKey("a")), withKey("b")), "key: is given more than once");
        equal(newLink(withKey(null), withTag("a"), withTags("b"), withTag("c"), withTag("d")).tags(), List.of("b", "c", "d"));
        """);
  }

  @OnEachCompiler
  void aStrictOptionGivenAsNullIsNotMissing(Compiler compiler) {
    compiler
        .clean("@Options(strict = true) public record Named(@Opt String name) {}")
        .run(
            """
        problems(() -> newNamed(), "name: must not be null; give it by calling withName");
        problems(() -> newNamed(withName(null)), "name: must not be null");
        """);
  }

  @OnEachCompiler
  void givenMeansPassedWhateverTheValue(Compiler compiler) {
    compiler
        .clean(LINK)
        .run(
            """
        newLink(withCert("c"), withKey(null), withPin(Optional.empty()));
        problems(() -> newLink(withoutInsecure(), withCert(null), withTag("t"), withPin("p")),
            "cert: conflicts with insecure, which is also given", "cert: conflicts with tags, which is also given",
            "cert: requires key, which is not given");
        """);
  }

  @OnEachCompiler
  void aCopyKnowsOnlyTheValuesOfItsBase(Compiler compiler) {
    compiler
        .clean(LINK)
        .run(
            """
        Link base = newLink(withInsecure(), withKey("k"), withPin("p"));
        equal(copyOf(base, withCert("c")).cert(), "c");
        equal(copyOf(base, withKey("other")).key(), "other");
        problemsOn(() -> copyOf(newLink(), withCert("c")), "cert", "cert");
        """);
  }

  @OnEachCompiler
  void aMessageShowsTheStartOfAStringOnOneLineAndAHundredProblems(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Word(@Opt(pattern = \"[a-z]*\", defaultValue = \"\") String text) {}")
        .run(
            """
        problems(() -> newWord(withText("a\\nb" + (char) 0x2028)), "text: must match [a-z]*, got a\\\\nb\\\\" + "u2028");
        problems(() -> newWord(withText("A".repeat(61))), "text: must match [a-z]*, got " + "A".repeat(60) + "...");
        assertThat(thrown(() -> newWord(new Option[103])).getMessage()).endsWith("an option is null\\n  ... and 3 more");
        """);
  }
}
