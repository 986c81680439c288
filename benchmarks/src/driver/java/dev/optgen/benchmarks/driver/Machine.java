package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Records where and how a part was measured. */
final class Machine {
  private Machine() {}

  static void describe(String part, boolean quick, Results results) throws IOException {
    long kibibytes = Long.parseLong(entry("/proc/meminfo", "MemTotal").split(" ")[0]);
    String hardware =
        entry("/proc/cpuinfo", "model name")
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + Math.round(kibibytes / 1024.0 / 1024)
            + " GiB, "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch");
    boolean onBoth = Main.CALLING.contains(part) || part.equals(StartUp.PART);
    for (Jdk jdk : onBoth ? List.of(Jdk.values()) : List.of(Builds.JDK)) {
      String version =
          new Command(jdk.tool("java"), "--version")
              .run()
              .lines()
              .filter(line -> line.contains("Runtime Environment"))
              .findFirst()
              .orElse(jdk.label());
      results.add(part, jdk, "machine", "version", version);
      results.add(part, jdk, "machine", "hardware", hardware);
      results.add(part, jdk, "machine", "run", LocalDate.now() + (quick ? ", quick" : ", full"));
    }
  }

  private static String entry(String file, String key) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> line.startsWith(key))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown");
  }
}
