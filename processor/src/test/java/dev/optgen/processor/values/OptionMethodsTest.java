package dev.optgen.processor.values;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class OptionMethodsTest {
  private static final String CACHE =
      """
      @Options(copy = true, strict = true)
      public class Cache {
        @Opt(min = "0") int first;
        @Opt(internal = true, max = "100") int limit = 2;
        @Opt(singular = "line") List<String> lines = List.of("default");
        @Opt(internal = true) private Map<String, int[]> tables;
        @Opt(internal = true) int[] counts = {0};
        /**
         * Sets the memory.
         * @param limit the most
         */
        @Opt(conflictsWith = "reset") private void memory(int initial, int limit) throws java.io.IOException {
          if (initial > limit) throw new java.io.IOException("initial is above limit");
          if (initial < 0) throw new IllegalStateException("bug");
          this.limit = limit;
          lines.add("memory after " + first);
          counts[0]++;
        }
        @Opt void table(String name, int... cells) { tables.put(name, cells); }
        @Opt void reset() { lines = List.of("reset"); }
        @Opt(secret = true, name = "login") void credentials(String user, @org.jspecify.annotations.Nullable String password) {}
        @Opt void all(List<String> more) { lines.addAll(more); }
        int[] table(String name) { return tables.get(name); }
      }
      """;

  @OnEachCompiler
  void runInOrderWithTheOtherOptions(Compiler compiler) {
    compiler
        .clean(CACHE)
        .assertDocumented()
        .run(
            """
        equal(newCache(withLine("a"), withMemory(1, 2), withFirst(5), withMemory(1, 3), withLine("b")).lines,
            List.of("default", "a", "memory after 0", "memory after 5", "b"));
        equal(newCache(withLine("a"), withReset(), withLine("b")).lines, List.of("reset", "b"));
        equal(withMemory(1, 2), new MemoryOption(1, 2));
        equal(withTable("t", 1), withTable("t", 1));
        prints(allOf(withTable("t", 1, 2), withReset(), withLogin("u", "p")), "allOf(withTable(t, [1, 2]), withReset(), withLogin(****, ****))");
        var more = new ArrayList<>(List.of("x"));
        Option option = allOf(withAll(more), withTable("t", 1));
        more.clear();
        newCache(option).table("t")[0] = 9;
        equal(List.of(newCache(option).lines, newCache(option).table("t")[0]), List.of(List.of("default", "x"), 1));
        """);
  }

  @OnEachCompiler
  void reportAsChecksDo(Compiler compiler) {
    compiler
        .clean(CACHE)
        .run(
            """
        Throwable failure = problems(() -> newCache(withTable(null), withMemory(2, 1), withMemory(1, 101), withFirst(-1), null),
            ": an option is null", "first: must be at least 0, got -1", "limit: must be at most 100, got 101",
            "memory: initial is above limit", "table: nameValue must not be null");
        equal(failure.getSuppressed().length, 1);
        problemsOn(() -> newCache(withMemory(1, 2), withReset()), "memory");
        assertThat(thrown(() -> newCache(withMemory(-1, 1)))).isInstanceOf(IllegalStateException.class);
        newCache(withLogin("u", null));
        """);
  }

  @OnEachCompiler
  void aCopyKeepsWhatTheyDidAndLeavesItsBaseAlone(Compiler compiler) {
    compiler
        .clean(CACHE)
        .run(
            """
        Cache base = newCache(withMemory(1, 7), withTable("a", 1));
        Cache copy = copyOf(base, withTable("b", 2), withMemory(1, 8));
        equal(Arrays.asList(base.limit, base.counts[0], base.lines.size(), base.table("b")), Arrays.asList(7, 1, 2, null));
        equal(List.of(copy.limit, copy.counts[0], copy.lines.size(), copy.table("a")[0]), List.of(8, 2, 3, 1));
        equal(copyOf(base).limit, 7);
        equal(optionsOf(base), List.of(withFirst(0), withLines("default", "memory after 0")));
        """);
  }

  @OnEachCompiler
  void aMethodChangesNoCollectionOfAnotherObjectAtAnyDepth(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, copy = true) public class Deep {
          @DefaultFor("days") static final EnumSet<DayOfWeek> DAYS = EnumSet.of(DayOfWeek.MONDAY);
          EnumSet<DayOfWeek> days;
          @Opt(singular = "row") Map<String, List<Set<Integer>>> rows = new TreeMap<>(Comparator.reverseOrder());
          Optional<List<String>> notes = Optional.of(List.of());
          TreeMap<String, LinkedList<String>> queues = new TreeMap<>(Map.of("q", new LinkedList<>()));
          EnumMap<Month, ? extends List<String>> months = new EnumMap<>(Map.of(Month.MAY, List.<String>of()));
          @Opt void touch(int number) {
            days.add(DayOfWeek.of(number));
            rows.values().forEach(row -> row.get(0).add(number));
            notes.get().add("n" + number);
            queues.get("q").addFirst("f" + number);
            months.get(Month.MAY).add("m" + number);
          }
        }
        """)
        .run(
            """
        Deep first = newDeep(withTouch(2), withRow("a", List.of(Set.of(0))), withRow("b", List.of(Set.of())), withTouch(3));
        String before = "Deep[days=[MONDAY, TUESDAY, WEDNESDAY], rows={b=[[3]], a=[[0, 3]]}, notes=Optional[[n2, n3]], queues={q=[f3, f2]}, months={MAY=[m2, m3]}]";
        equal(describe(first), before);
        equal(copyOf(first, withTouch(4)).rows.get("a"), List.of(Set.of(0, 3, 4)));
        equal(describe(first), before);
        equal(Deep.DAYS, Set.of(DayOfWeek.MONDAY));
        """);
  }

  @OnEachCompiler
  void whereAnUnrelatedMethodStandsDoesNotMatterToAGroup(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, text = true, copy = true) public class Size {
          int max = 10;
          int idle;
          @Opt(conflictsWith = "idle") boolean fixed;
          @DefaultFor("idle") static int idle(int max) { return max; }
        }
        """,
            "@Options(all = true, text = true) public record Pair(int a, int b) { public Pair { if ((a == 0) != (b == 0)) throw new IllegalStateException(); } }",
            """
        @Options(all = true, text = true) public class Host {
          @Opt(merge = true) Size size = SizeOptions.newSize();
          Pair pair = new Pair(0, 0);
          int seen;
          @Opt void look() { seen = pair.a(); }
          @Opt void reset() { pair = new Pair(9, 9); }
          @Opt void widen() { size.max = 99; }
        }
        """)
        .run(
            """
        java.util.function.Function<String, HostOptions.Option> flag = HostOptions::fromArgs;
        equal(SizeOptions.describe(newHost(flag.apply("--size.idle=10"), withLook(), flag.apply("--size.max=20")).size), "Size[max=20, idle=10, fixed=false]");
        problemsOn(() -> newHost(flag.apply("--size.idle=1"), withLook(), flag.apply("--size.fixed")), "size.fixed");
        Host host = newHost(flag.apply("--pair.a=1"), withLook(), flag.apply("--pair.b=2"));
        equal(List.of(host.pair, host.seen), List.of(new Pair(1, 2), 0));
        equal(newHost(flag.apply("--pair.a=1"), flag.apply("--pair.b=1"), withReset(), flag.apply("--seen=1")).pair, new Pair(9, 9));
        equal(newHost(flag.apply("--size.max=5"), withWiden(), flag.apply("--size.idle=1")).size.max, 99);
        """);
  }
}
