package dev.optgen.benchmarks.driver;

import java.util.List;
import java.util.Locale;

/** Draws the chart: bars for a call on each JDK, and for a build. */
final class Chart {
  private static final int PANEL_WIDTH = 310;
  private static final int LABEL_WIDTH = 110;
  private static final int LONGEST_BAR = 150;
  private static final int TOP = 62;
  private static final int ROW_HEIGHT = 26;
  private static final int WIDTH = 3 * PANEL_WIDTH + 10;
  private static final int HEIGHT =
      TOP + Math.max(CallTables.SUBJECTS.size(), Generator.COMPARED.size()) * ROW_HEIGHT + 10;

  private final StringBuilder svg = new StringBuilder();

  private record Bar(String label, double value) {}

  private Chart() {}

  static String draw(Results results) {
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'",
        WIDTH, HEIGHT);
    chart.add("    font-family='sans-serif' font-size='12' fill='#1f2328' role='img'>");
    chart.add("<title>Time for a call and for a build, with optgen and its peers</title>");
    chart.add("<rect width='100%%' height='100%%' fill='#ffffff'/>");
    List<Bar> on17 = calls(results, Jdk.JDK17);
    List<Bar> on25 = calls(results, Jdk.JDK25);
    double longest = Math.max(longest(on17), longest(on25));
    chart.panel(0, "Three options, JDK 17", "nanoseconds for a call", on17, longest);
    chart.panel(1, "Three options, JDK 25", "nanoseconds for a call", on25, longest);
    List<Bar> builds =
        Generator.COMPARED.stream()
            .map(each -> new Bar(each.label, results.build(Builds.compared(each), "cpu-s")))
            .toList();
    chart.panel(
        2,
        "Compiling 200 types, " + Builds.JDK.label(),
        "seconds of CPU time",
        builds,
        longest(builds));
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private static List<Bar> calls(Results results, Jdk jdk) {
    return CallTables.SUBJECTS.stream()
        .map(each -> new Bar(CallTables.label(each), results.nanos(jdk, each + ".three")))
        .toList();
  }

  private static double longest(List<Bar> bars) {
    return bars.stream().mapToDouble(Bar::value).max().orElseThrow();
  }

  private void panel(int column, String title, String unit, List<Bar> bars, double longest) {
    int left = column * PANEL_WIDTH;
    add("<text x='%d' y='26' font-size='14' font-weight='bold'>%s</text>", left + 14, title);
    add("<text x='%d' y='44' fill='#59636e'>%s; shorter is better</text>", left + 14, unit);
    int axis = left + LABEL_WIDTH;
    int top = TOP;
    for (Bar bar : bars) {
      double length = Double.isNaN(bar.value()) ? 0 : LONGEST_BAR * bar.value() / longest;
      String colour = bar.label().startsWith("optgen") ? "#0969da" : "#afb8c1";
      add("<text x='%d' y='%d' text-anchor='end'>%s</text>", axis - 8, top + 13, bar.label());
      add("<rect x='%d' y='%d' width='%.1f' height='18' fill='%s'/>", axis, top, length, colour);
      add(
          "<text x='%.1f' y='%d'>%s</text>",
          axis + length + 6, top + 13, Table.figure("%.1f", bar.value()));
      top += ROW_HEIGHT;
    }
  }

  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
