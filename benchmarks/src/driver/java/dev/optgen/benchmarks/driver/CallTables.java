package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.util.ArrayList;
import java.util.List;

/** The tables of run-time results. */
record CallTables(Results results) {
  static final List<String> SUBJECTS =
      List.of(
          "Optgen",
          "abstract_type.Optgen",
          "OptgenRecord",
          "Plain",
          "Lombok",
          "Immutables",
          "AutoValue",
          "RecordBuilder",
          "Jilt");

  private record Kind(String label, String method) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("three options", "three"),
          new Kind("all eight", "all"),
          new Kind("a preset of three", "preset"),
          new Kind("a list of three", "iterable"));

  static String label(String subject) {
    return switch (subject) {
      case "Optgen" -> "optgen";
      case "abstract_type.Optgen" -> "optgen, interface";
      case "OptgenRecord" -> "optgen, record";
      case "Plain" -> "constructor";
      default -> subject;
    };
  }

  Table peers(Jdk jdk) {
    Table table = new Table(jdk.label(), "three options", "all eight");
    for (String subject : SUBJECTS) {
      table.row(
          label(subject),
          cell(jdk, subject + ".three", "Lombok.three"),
          cell(jdk, subject + ".all", "Lombok.all"));
    }
    return table;
  }

  Table mixed() {
    Table table =
        new Table(
            "call", "JDK 17, last release", "JDK 17, now", "JDK 25, last release", "JDK 25, now");
    for (Kind kind : KINDS) {
      compare(table, kind.label(), "release.Mixed." + kind.method(), "Mixed." + kind.method());
    }
    List<String> means = new ArrayList<>(List.of("geometric mean"));
    for (Jdk jdk : Jdk.values()) {
      double release = geometricMean(jdk, "release.Mixed.");
      double now = geometricMean(jdk, "Mixed.");
      means.add(figure("%.1f ns", release));
      means.add(figure("%.1f ns", now) + figure(" (%.2f×)", now / release));
    }
    return table.row(means.toArray(String[]::new));
  }

  Table builder() {
    Table table =
        new Table(
            "call", "JDK 17, options", "JDK 17, builder", "JDK 25, options", "JDK 25, builder");
    compare(table, "three options", "builder.Builder.three", "builder.Builder.builderThree");
    compare(table, "all eight", "builder.Builder.all", "builder.Builder.builderAll");
    return table;
  }

  Table portable() {
    Table table =
        new Table(
            "call", "JDK 17, default", "JDK 17, portable", "JDK 25, default", "JDK 25, portable");
    for (Kind kind : KINDS.subList(0, 2)) {
      String call = "Mixed." + kind.method();
      compare(table, kind.label() + ", package-private", "open." + call, "portable_open." + call);
      compare(table, kind.label() + ", private", call, "portable." + call);
      compare(
          table,
          kind.label() + ", interface",
          "abstract_type." + call,
          "portable_abstract_type." + call);
    }
    return table;
  }

  Table wide() {
    Table table = new Table("JDK", "all of 100 options", "all of 1,000");
    for (Jdk jdk : Jdk.values()) {
      table.row(jdk.label(), cell(jdk, "Wide.hundred"), cell(jdk, "Wide.thousand", "Wide.hundred"));
    }
    return table;
  }

  Table appends() {
    Table table = new Table("appends", "10,000", "100,000", "growth");
    for (Jdk jdk : Jdk.values()) {
      for (String subject : List.of("optgen", "lombok")) {
        double few = results.nanos(jdk, "Append." + subject + 10_000);
        double many = results.nanos(jdk, "Append." + subject + 100_000);
        table.row(
            subject.replace("lombok", "Lombok") + ", " + jdk.label(),
            figure("%,.0f µs", few / 1e3),
            figure("%,.0f µs", many / 1e3),
            figure("%.1f×", many / few));
      }
    }
    return table;
  }

  Table cold() {
    Table table = new Table("first call", "JDK 17", "JDK 25");
    for (ColdCalls.Subject subject : ColdCalls.SUBJECTS) {
      table.row(subject.label(), coldCell(Jdk.JDK17, subject), coldCell(Jdk.JDK25, subject));
    }
    return table;
  }

  /** The figures that most users ask for, on JDK 17. */
  Table summary() {
    Table table =
        new Table("JDK 17", "a call with three options", "the first call", "a build of 200 types");
    summaryRow(table, "Optgen", "OptgenFirstCall", Generator.OPTGEN);
    summaryRow(table, "abstract_type.Optgen", "abstract_type.OptgenFirstCall", Generator.INTERFACE);
    summaryRow(table, "Lombok", ColdCalls.LOMBOK.command(), Generator.LOMBOK);
    summaryRow(table, "Jilt", "FirstCall Jilt", Generator.JILT);
    return table;
  }

  private void summaryRow(Table table, String subject, String firstCall, Generator generator) {
    table.row(
        subject.equals("Optgen") ? "optgen, class" : label(subject),
        cell(Jdk.JDK17, subject + ".three"),
        figure("%.1f ms", results.median("cold", Jdk.JDK17, firstCall, "ns") / 1e6),
        figure("%.0f s of CPU", results.build(Builds.compared(generator), "cpu-s")));
  }

  private String coldCell(Jdk jdk, ColdCalls.Subject subject) {
    double nanos = results.median("cold", jdk, subject.command(), "ns");
    return figure("%.1f ms", nanos / 1e6)
        + figure(" (%.1f×)", nanos / results.median("cold", jdk, ColdCalls.LOMBOK.command(), "ns"));
  }

  private double geometricMean(Jdk jdk, String program) {
    return Math.exp(
        KINDS.stream()
            .mapToDouble(kind -> Math.log(results.nanos(jdk, program + kind.method())))
            .average()
            .orElseThrow());
  }

  private void compare(Table table, String label, String base, String benchmark) {
    table.row(
        label,
        cell(Jdk.JDK17, base),
        cell(Jdk.JDK17, benchmark, base),
        cell(Jdk.JDK25, base),
        cell(Jdk.JDK25, benchmark, base));
  }

  private String cell(Jdk jdk, String benchmark) {
    return figure("%,.1f ns", results.nanos(jdk, benchmark))
        + figure(", %,.0f B", results.bytes(jdk, benchmark));
  }

  private String cell(Jdk jdk, String benchmark, String peer) {
    double nanos = results.nanos(jdk, benchmark);
    return figure("%,.1f ns", nanos)
        + figure(" (%.2f×)", nanos / results.nanos(jdk, peer))
        + figure(", %,.0f B", results.bytes(jdk, benchmark));
  }
}
