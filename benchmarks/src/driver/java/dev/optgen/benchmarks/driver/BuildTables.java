package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

/** The tables of build-time results. */
record BuildTables(Results results) {
  Table generators() {
    Table table =
        new Table(
            "generator",
            "CPU time",
            "against the fastest peer",
            "elapsed",
            "peak memory",
            "class bytes per option",
            "runs");
    double peer = results.build(Builds.compared(Builds.fastestPeer(results)), "cpu-s");
    for (Generator generator : Generator.COMPARED) {
      String subject = Builds.compared(generator);
      double cpu = results.build(subject, "cpu-s");
      table.row(
          generator.label,
          figure("%.1f s", cpu),
          figure("%.2f×", cpu / peer),
          figure("%.1f s", results.build(subject, "wall-s")),
          memory(subject),
          figure("%,.0f", results.build(subject, "class-bytes") / Builds.TYPES / Builds.OPTIONS),
          runs("build", subject));
    }
    return table;
  }

  Table small() {
    Table table = new Table("CPU time (elapsed)", "1 type", "10 types", "runs");
    for (Generator generator : Builds.SMALL) {
      String one = Build.subject(generator, Builds.FEW_TYPES.get(0), Builds.OPTIONS);
      String ten = Build.subject(generator, Builds.FEW_TYPES.get(1), Builds.OPTIONS);
      table.row(generator.label, times(one), times(ten), runs("build", ten));
    }
    return table;
  }

  Table scaling() {
    Table table = new Table("one type", "CPU time (elapsed)", "peak memory");
    for (int options : Builds.MANY_OPTIONS) {
      String subject = Build.subject(Generator.OPTGEN, 1, options);
      table.row(figure("%,.0f options", options), times(subject), memory(subject));
    }
    return table;
  }

  Table plugin() {
    Table table =
        new Table("project", "CPU time without", "with the plug-in", "added", "ratio", "runs");
    String few = Builds.TYPES + " classes and " + PluginBuilds.FEW + " calls";
    table.row(pluginRow(few, String.valueOf(PluginBuilds.FEW)));
    table.row(pluginRow("the same, and the annotated type", PluginBuilds.OWN_TYPE));
    for (int calls : PluginBuilds.MANY) {
      table.row(pluginRow(figure("%,.0f calls", calls), String.valueOf(calls)));
    }
    return table;
  }

  private String[] pluginRow(String label, String project) {
    String checked = PluginBuilds.subject(project, true);
    double with = results.median("plugin", Builds.JDK, checked, "cpu-s");
    double without =
        results.median("plugin", Builds.JDK, PluginBuilds.subject(project, false), "cpu-s");
    return new String[] {
      label,
      figure("%.2f s", without),
      figure("%.2f s", with),
      figure("%.2f s", with - without),
      figure("%.2f×", with / without),
      runs("plugin", checked)
    };
  }

  private String times(String subject) {
    return figure("%.1f s", results.build(subject, "cpu-s"))
        + figure(" (%.1f s)", results.build(subject, "wall-s"));
  }

  private String runs(String part, String subject) {
    return String.valueOf(results.samples(part, Builds.JDK, subject, "cpu-s").size());
  }

  private String memory(String subject) {
    return figure("%,.0f MiB", results.build(subject, "peak-kib") / 1024);
  }
}
