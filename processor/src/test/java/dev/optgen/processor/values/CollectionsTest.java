package dev.optgen.processor.values;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

@AlwaysOn(Compiler.PORTABLE)
class CollectionsTest {
  private static final String CALL =
      """
      @Options
      public class Call {
        static final int[] PORTS = {80};
        @Opt(singular = "tag", maxSize = 3) private List<String> tags = List.of("base");
        @Opt(singular = "header") Map<String, Integer> headers;
        @Opt(singular = "code") Set<Integer> codes;
        @Opt(singular = "note", nullable = true) Collection<String> notes;
        @Opt int[] ports = PORTS;
        @Opt String[] words = {};
        @Opt(minSize = 1) Optional<String> proxy;
        @Opt(nullable = true) Optional<String> unset;
        @Opt ArrayList<String> plain = new ArrayList<>();
        List<String> tags() { return tags; }
      }
      """;

  @OnEachCompiler
  void replaceAndAppend(Compiler compiler) {
    compiler
        .clean(CALL)
        .assertDocumented()
        .run(
            """
        equal(describe(newCall()), "Call[tags=[base], headers={}, codes=[], notes=null, ports=[80], words=[], proxy=Optional.empty, unset=null, plain=[]]");
        equal(newCall(withTag("a")).tags(), List.of("base", "a"));
        equal(newCall(withTag("a"), withTags("b"), withTag("c")).tags(), List.of("b", "c"));
        equal(newCall(withTag("a"), withTags()).tags(), List.of());
        prints(newCall(withCodes(9, 1), withCode(5), withCode(9)).codes, "[9, 1, 5]");
        prints(newCall(withHeader("b", 1), withHeader("a", 2), withHeader("b", 3)).headers, "{b=3, a=2}");
        equal(newCall(withNote("n")).notes, List.of("n"));
        equal(newCall(withProxy("p"), withProxy((String) null)).proxy, Optional.empty());
        equal(newCall(withUnset((Optional<String>) null)).unset, Optional.empty());
        equal(withTag("a").name(), "tags");
        equal(withHeader("k", 1), new HeaderOption("k", 1));
        equal(withProxy("p"), withProxy(Optional.of("p")));
        equal(withNotes(new HashSet<>(Set.of("a"))), withNotes("a"));
        prints(allOf(withTags("a", "b"), withHeader("k", 1), withPorts(1, 2)), "allOf(withTags([a, b]), withHeader(k, 1), withPorts([1, 2]))");
        """);
  }

  @OnEachCompiler
  void nothingMutableIsShared(Compiler compiler) {
    compiler
        .clean(CALL)
        .run(
            """
        var list = new ArrayList<>(List.of("x"));
        var map = new HashMap<>(Map.of("k", 1));
        int[] array = {1};
        Option preset = allOf(new TagsOption(list), withHeaders(map), withPorts(array), withPlain(list));
        list.add("y");
        map.clear();
        array[0] = 2;
        ((PortsOption) flatten(preset).get(2)).value()[0] = 3;
        newCall(preset, withTag("z")).ports[0] = 4;
        newCall().ports[0] = 5;
        Call call = newCall(preset);
        equal(List.of(call.tags(), call.headers, call.ports[0], Call.PORTS[0]), List.of(List.of("x"), Map.of("k", 1), 1, 80));
        assertThat((Object) call.plain).isSameInstanceAs(list);
        Call added = newCall(withTag("a"), withHeader("k", 1), withCode(1));
        for (Action change : List.<Action>of(added.tags()::clear, added.headers::clear, added.codes::clear, new TagsOption(list).value()::clear)) {
          assertThat(thrown(change)).isInstanceOf(UnsupportedOperationException.class);
        }
        equal(withPorts(1, 2), withPorts(1, 2));
        equal(withPorts(1, 2).hashCode(), withPorts(1, 2).hashCode());
        assertThat(withPorts(1, 2)).isNotEqualTo(withPorts(2, 1));
        """);
  }

  @OnEachCompiler
  void nullsAndLimitsAreProblems(Compiler compiler) {
    compiler
        .clean(CALL)
        .run(
            """
        problems(() -> newCall(withTag(null), withHeader(null, 1), withCodes(1, null), withWords("a", null), withProxy("")),
            "tags: must not contain a null element", "headers: must not contain a null key", "codes: must not contain a null element",
            "words: must not contain a null element", "proxy: must have at least 1 character, got 0");
        problems(() -> newCall(withTags((String[]) null), withTag("a"), withHeader("k", null), withPorts(null)),
            "tags: must not be null", "headers: must not contain a null value", "ports: must not be null");
        problems(() -> newCall(withTags("a", "b", "c"), withTag("d")), "tags: must have at most 3 elements, got 4");
        newCall(withTag(null), withTags("replaced"));
        """);
  }

  @OnEachCompiler
  void argumentsAreCopiedToo(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Row(List<String> keys, Optional<String> title, @Opt(singular = \"cell\") List<Integer> cells, @Opt byte[] data) {}")
        .run(
            """
        var keys = new ArrayList<>(List.of("k"));
        Row row = newRow(keys, null, withCell(1), withCell(2), withData());
        keys.clear();
        equal(describe(row), "Row[keys=[k], title=Optional.empty, cells=[1, 2], data=[]]");
        problems(() -> newRow(null, null), "keys: must not be null", "data: must not be null; give it by calling withData");
        """);
  }

  @OnEachCompiler
  void aCollectionInsideAnOptionalIsCopiedAndChecked(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public class Maybe {
          @Opt(maxSize = 1) Optional<List<String>> content;
          @Opt private Optional<? extends Map<String, ? extends Number>> map;
          @Opt void both(Optional<Set<String>> content) {}
        }
        """)
        .run(
            """
        var list = new ArrayList<>(List.of("a"));
        Option option = withContent(list);
        list.add(null);
        equal(newMaybe(option).content, Optional.of(List.of("a")));
        problems(() -> newMaybe(withContent(list), withMap(Collections.singletonMap("k", (Integer) null))),
            "content: must have at most 1 element, got 2", "map: must not contain a null value");
        """);
  }

  @OnEachCompiler
  void anAdderHoldsAnArrayAsAValue(Compiler compiler) {
    compiler
        .clean("@Options public record Keys(@Opt(singular = \"key\") List<byte[]> keys) {}")
        .assertDocumented()
        .run(
            """
        byte[] key = {1};
        Option option = withKey(key);
        key[0] = 2;
        equal(option, withKey(new byte[] {1}));
        prints(option, "withKey([1])");
        equal(newKeys(option).keys().get(0), new byte[] {1});
        """);
  }

  @OnEachCompiler
  void addingNeverGoesOverWhatIsThere(Compiler compiler) {
    compiler
        .clean(
            "public class Counted { static int hashes; @Override public int hashCode() { hashes++; return super.hashCode(); } @Override public boolean equals(Object other) { return this == other; } }",
            "@Options public class Bag { @Opt(singular = \"item\") Set<Counted> items; @Opt void touch() {} }")
        .run(
            """
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < 1000; i++) options.addAll(List.of(withItem(new Counted()), withTouch()));
        equal(newBag(options).items.size(), 1000);
        assertThat(Counted.hashes).isAtMost(2000);
        """);
  }

  @OnEachCompiler
  void oneOptionServesManyThreads(Compiler compiler) {
    compiler
        .clean(CALL)
        .run(
            """
        Option shared = allOf(withTags("a"), withTag("b"), withHeader("k", 1), withPorts(1, 2), withCode(3));
        String expected = describe(newCall(shared));
        var pool = java.util.concurrent.Executors.newFixedThreadPool(8);
        java.util.concurrent.Callable<String> build = () -> {
          Call call = newCall(shared);
          String described = describe(call);
          call.ports[0]++;
          return described;
        };
        for (var result : pool.invokeAll(Collections.nCopies(4000, build))) equal(result.get(), expected);
        pool.shutdown();
        """);
  }

  @OnEachCompiler
  void aDefaultInsideANullableOptionalIsCopied(Compiler compiler) {
    compiler
        .clean(
            "@Options public class Held { static final List<String> SHARED = new ArrayList<>(); @Opt(nullable = true) Optional<List<String>> tags = Optional.of(SHARED); }")
        .run(
            "Held held = newHeld(); Held.SHARED.add(\"a\"); equal(held.tags, Optional.of(List.of()));");
  }
}
