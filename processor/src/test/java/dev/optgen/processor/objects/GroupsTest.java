package dev.optgen.processor.objects;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;

class GroupsTest {
  private static final String TLS =
      """
      package tls;
      @Options
      public class Tls {
        public static int built;
        @Opt(required = true) public String store;
        @Opt(required = true, min = "1") public long depth;
        @Opt(minSize = 1) public String cert = "own";
        Tls() throws java.security.GeneralSecurityException { built++; }
        @Check void whole() { if (cert.equals(store)) throw new IllegalArgumentException("same"); }
        @Override public String toString() { return "tls " + store + depth + cert; }
      }
      """;
  private static final String CLIENT =
      "@Options public record Client(@Opt(min = \"0\") int before, @Opt tls.Tls tls, @Opt(min = \"0\") int after) {}";
  private static final String USE_CLIENT =
      """
      tls.Tls.built = 0;
      var bad = withTls("s", 0, tls.TlsOptions.withCert(""), null);
      equal(ClientOptions.describe(newClient(bad, withTls("s", 1))), "Client[before=0, tls=tls s1own, after=0]");
      equal(tls.Tls.built, 1);
      newClient(bad, withTls(tls.TlsOptions.newTls("s", 1)));
      problemsOn(() -> newClient(withAfter(-1), bad, withBefore(-1)), "before", "tls", "tls.depth", "tls.cert", "after");
      equal(problems(() -> newClient(withTls("own", 1)), "tls: same").getSuppressed().length, 1);
      problemsOn(() -> newClient(), "tls");
      equal(bad.name(), "tls");
      equal(withTls("s", 1, tls.TlsOptions.allOf()), withTls("s", 1));
      prints(allOf(bad, withTls("s", 1)), "allOf(withTls(s, 0, withCert(), null), withTls(s, 1))");
      equal(ClientOptions.class.getMethod("newClient", Iterable.class).getExceptionTypes()[0], java.security.GeneralSecurityException.class);
      """
          .replace("allOf(bad", "ClientOptions.allOf(bad");

  @OnEachCompiler
  void theLastGroupIsBuiltAndItsProblemsJoinTheOuterOnes(Compiler compiler) {
    compiler.clean(TLS, CLIENT).assertDocumented().run(USE_CLIENT);
  }

  @OnEachCompiler
  void aGroupMayComeFromAClassFile(Compiler compiler) {
    compiler.job(CLIENT).against(compiler.clean(TLS)).compile().assertClean().run(USE_CLIENT);
  }

  @OnEachCompiler
  void aRecordFromAClassFileKeepsItsOrder(Compiler compiler) {
    Result library =
        compiler.clean(
            "package geo; @Options(namedRequired = true, name = \"Points\") public record Point<T>(T z, int a, @Opt int m) {}",
            "package geo; @Options public record Span(String to, int from, @Opt int step) {}");
    compiler
        .job("@Options public record Plot(@Opt geo.Point<String> point, @Opt geo.Span span) {}")
        .against(library)
        .compile()
        .assertClean()
        .run(
            """
        prints(newPlot(withPoint(geo.Points.withZ("z"), geo.Points.withA(1), geo.Points.withM(2)), withSpan("t", 3)),
            "Plot[point=Point[z=z, a=1, m=2], span=Span[to=t, from=3, step=0]]");
        """);
  }

  @OnEachCompiler
  void aTypeCompiledWithoutOptgenIsAPlainValue(Compiler compiler) {
    Result library =
        Compiler.JAVAC
            .job("@Options public record Part(@Opt int size) {}")
            .with()
            .flags("-proc:none")
            .compile()
            .assertClean();
    compiler
        .job("@Options public record Whole(@Opt Part part) {}")
        .against(library)
        .compile()
        .assertClean()
        .run("equal(describe(newWhole(withPart(new Part(1)))), \"Whole[part=Part[size=1]]\");");
  }

  @OnEachCompiler
  void typesMayContainThemselvesAndEachOther(Compiler compiler) {
    compiler
        .clean(
            "@Options public class Node<T> { @Opt(required = true) T item; @Opt(nullable = true) private Node<T> next; @Opt(nullable = true) Edge edge; }",
            "@Options public record Edge(@Opt(min = \"0\") int weight, @Opt(nullable = true) Node<String> to, @Opt(nullable = true) Node<?> any) {}")
        .assertDocumented()
        .run(
            """
        equal(NodeOptions.describe(newNode(1, withNext(2, withEdge(withTo("end"))))),
            "Node[item=1, next=Node[item=2, next=null, edge=Edge[weight=0, to=Node[item=end, next=null, edge=null], any=null]], edge=null]");
        problemsOn(() -> newNode(1, withNext(2, withNext((Integer) null, withEdge(withWeight(-1))))), "next.next.item", "next.next.edge.weight");
        """);
  }

  @OnEachCompiler
  void anOptionMethodSeesTheGroupAndMayReplaceIt(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Size(@Opt(min = \"0\") int width) {}",
            "@Options public class Frame { @Opt Size size = new Size(1); @Opt void twice() { size = new Size(size.width() * 2); } }")
        .run(
            """
        equal(newFrame(withSize(withWidth(3)), withTwice(), withTwice()).size, new Size(12));
        equal(newFrame(withSize(withWidth(-1)), withTwice(), withSize(withWidth(5))).size, new Size(5));
        problemsOn(() -> newFrame(withSize(withWidth(-1)), withTwice()), "size.width");
        """);
  }
}
