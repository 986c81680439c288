package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every sample, kept in a file of tab-separated lines: part, JDK, subject, metric, samples. */
final class Results {
  private static final String HEADER = "part\tjdk\tsubject\tmetric\tsamples";

  private final Map<List<String>, List<String>> samples = new LinkedHashMap<>();

  /** Reads the file, which need not exist. */
  static Results read(Path file) throws IOException {
    Results results = new Results();
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        List<String> cells = List.of(line.split("\t"));
        if (!line.equals(HEADER)) {
          results.samples.put(cells.subList(0, 4), new ArrayList<>(cells.subList(4, cells.size())));
        }
      }
    }
    return results;
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    samples.forEach(
        (key, values) -> lines.add(String.join("\t", key) + "\t" + String.join("\t", values)));
    Files.createDirectories(file.getParent());
    Files.write(file, lines);
  }

  void add(String part, Jdk jdk, String subject, String metric, Object sample) {
    samples
        .computeIfAbsent(List.of(part, jdk.name(), subject, metric), key -> new ArrayList<>())
        .add(sample.toString());
  }

  void remove(String part) {
    samples.keySet().removeIf(key -> key.get(0).equals(part));
  }

  List<String> samples(String part, Jdk jdk, String subject, String metric) {
    return samples.getOrDefault(List.of(part, jdk.name(), subject, metric), List.of());
  }

  List<Double> numbers(String part, Jdk jdk, String subject, String metric) {
    return samples(part, jdk, subject, metric).stream().map(Double::valueOf).toList();
  }

  /** The median of the samples, or NaN if there are none. */
  double median(String part, Jdk jdk, String subject, String metric) {
    return median(numbers(part, jdk, subject, metric));
  }

  static double median(List<Double> samples) {
    double[] values = samples.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int count = values.length;
    return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
  }

  double nanos(Jdk jdk, String benchmark) {
    return median("calls", jdk, benchmark, "ns");
  }

  /** Whole bytes: the profiler's figure includes a fraction from JMH's own work. */
  double bytes(Jdk jdk, String benchmark) {
    return Math.rint(median("calls", jdk, benchmark, "bytes"));
  }

  double build(String subject, String metric) {
    return median("build", Builds.JDK, subject, metric);
  }
}
