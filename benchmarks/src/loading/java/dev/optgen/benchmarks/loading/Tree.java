package dev.optgen.benchmarks.loading;

import static dev.optgen.benchmarks.loading.TreeOptions.newTree;

import com.sun.management.ThreadMXBean;
import dev.optgen.Options;
import dev.optgen.text.Input;
import dev.optgen.yaml.YamlInput;
import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * Loads a long list of groups again and again. It prints the time of the first load, and the median
 * time and the bytes of a warm one.
 */
@Options(all = true, text = true)
public record Tree(List<Row> rows) {
  /** An element of ten keys. */
  @Options(all = true, text = true)
  public record Row(
      String a, String b, String c, String d, String e, int f, int g, int h, int i, int j) {}

  /** So that both sizes warm up alike. */
  private static final int ELEMENTS_IN_ALL = 300_000;

  /** Takes the kind of source, the number of elements, and a folder for files. */
  public static void main(String[] args) throws Exception {
    int size = Integer.parseInt(args[1]);
    Callable<Tree> loader = loader(args[0], size, Path.of(args[2]));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] nanos = new long[ELEMENTS_IN_ALL / size];
    long bytes = 0;
    for (int round = 0; round < nanos.length; round++) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      Tree tree = loader.call();
      nanos[round] = System.nanoTime() - start;
      bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
      if (tree.rows().size() != size || tree.rows().get(size - 1).j() != size - 1) {
        throw new IllegalStateException(args[0] + " gave a wrong list");
      }
    }
    long[] warm = Arrays.copyOfRange(nanos, nanos.length / 2, nanos.length);
    Arrays.sort(warm);
    System.out.println(nanos[0] + " " + warm[warm.length / 2] + " " + bytes);
  }

  private static Callable<Tree> loader(String kind, int size, Path folder) throws IOException {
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
      case "maps" -> () -> newTree(TreeOptions.fromMap(Map.of("rows", rows)));
      case "properties" -> () -> newTree(TreeOptions.fromProperties(properties));
      case "YAML" -> () -> newTree(TreeOptions.fromInput(YamlInput.file(document)));
      case "variables" -> () -> newTree(TreeOptions.fromInput(Input.env(variables)));
      case "flags" -> () -> newTree(TreeOptions.fromArgs(flags));
      default -> () -> byHand(properties);
    };
  }

  /** Plainly linear code, which shows how much of the growth is the machine's. */
  private static Tree byHand(Path file) throws IOException {
    Properties all = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      all.load(in);
    }
    List<Row> rows = new ArrayList<>();
    while (all.containsKey("rows[" + rows.size() + "].a")) {
      UnaryOperator<String> text = key -> all.getProperty("rows[" + rows.size() + "]." + key);
      ToIntFunction<String> number = key -> Integer.parseInt(text.apply(key));
      rows.add(
          new Row(
              text.apply("a"),
              text.apply("b"),
              text.apply("c"),
              text.apply("d"),
              text.apply("e"),
              number.applyAsInt("f"),
              number.applyAsInt("g"),
              number.applyAsInt("h"),
              number.applyAsInt("i"),
              number.applyAsInt("j")));
    }
    return new Tree(rows);
  }
}
