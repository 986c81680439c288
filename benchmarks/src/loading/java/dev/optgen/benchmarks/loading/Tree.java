package dev.optgen.benchmarks.loading;

import com.sun.management.ThreadMXBean;
import dev.optgen.Options;
import dev.optgen.text.Input;
import dev.optgen.yaml.YamlInput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * Loads a long list of groups again and again, and prints the median time and the bytes of a load.
 */
@Options(all = true, text = true)
public record Tree(List<Row> rows) {
  /** An element of ten keys. */
  @Options(all = true, text = true)
  public record Row(
      String a, String b, String c, String d, String e, int f, int g, int h, int i, int j) {}

  /** So that both sizes warm up alike. */
  private static final int ELEMENTS_IN_ALL = 80_000;

  /** Takes the kind of source, the number of elements, and a folder for files. */
  public static void main(String[] args) throws Exception {
    int size = Integer.parseInt(args[1]);
    Callable<TreeOptions.Option> source = source(args[0], size, Path.of(args[2]));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] nanos = new long[ELEMENTS_IN_ALL / size];
    long bytes = 0;
    for (int round = 0; round < nanos.length; round++) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      Tree tree = TreeOptions.newTree(source.call());
      nanos[round] = System.nanoTime() - start;
      bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
      if (tree.rows().size() != size || tree.rows().get(size - 1).j() != size - 1) {
        throw new IllegalStateException(args[0] + " gave a wrong list");
      }
    }
    long[] warm = Arrays.copyOfRange(nanos, nanos.length / 2, nanos.length);
    Arrays.sort(warm);
    System.out.println(warm[warm.length / 2] + " " + bytes);
  }

  private static Callable<TreeOptions.Option> source(String kind, int size, Path folder)
      throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    Map<String, String> variables = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    StringBuilder yaml = new StringBuilder("rows:\n");
    for (int index = 0; index < size; index++) {
      Map<String, String> row = new LinkedHashMap<>();
      for (String key : "abcdefghij".split("")) {
        yaml.append(row.isEmpty() ? "- " : "  ").append(key + ": " + index + "\n");
        row.put(key, Integer.toString(index));
        variables.put(
            "ROWS_" + index + "_" + key.toUpperCase(Locale.ROOT), Integer.toString(index));
        lines.add("rows[" + index + "]." + key + "=" + index);
      }
      rows.add(row);
    }
    Path properties = Files.write(folder.resolve("tree.properties"), lines);
    Path document = Files.writeString(folder.resolve("tree.yaml"), yaml);
    String[] flags = lines.stream().map("--"::concat).toArray(String[]::new);
    return switch (kind) {
      case "maps" -> () -> TreeOptions.fromMap(Map.of("rows", rows));
      case "properties" -> () -> TreeOptions.fromProperties(properties);
      case "YAML" -> () -> TreeOptions.fromInput(YamlInput.file(document));
      case "variables" -> () -> TreeOptions.fromInput(Input.env(variables));
      default -> () -> TreeOptions.fromArgs(flags);
    };
  }
}
