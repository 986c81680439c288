package dev.optgen.processor.read.facts;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/**
 * The facts of one type, and their form as lines. Each line is a word, and after a blank its text.
 * A {@code member} line gives a {@linkplain Signatures#key key}, and the lines after it are about
 * that element. A {@code more} line continues the line before it. Later releases may add words
 * without changing the format, so unknown ones are skipped.
 */
public final class FactSheet {
  public static final int FORMAT = 1;

  private static final String MEMBER = "member";
  private static final String MORE = "more";

  /** A class file holds a string of 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_LINE = 20_000;

  private final Map<String, List<Fact>> byKey = new LinkedHashMap<>();

  /** The kinds of fact about an element. */
  enum Kind {
    /** The name of a parameter. */
    NAME,
    COMMENT,
    MARKDOWN,
    INITIALIZER,
    /** An annotation of the declaration. */
    ANNOTATION,
    /** A path into its type, and an annotation there. */
    TYPE,
    /** That optgen's warnings are suppressed. */
    QUIET,
    /** The name of a member of a family. The lines have the order of the source. */
    NESTED,
    /** That it is private, with its {@link PrivateRole}. */
    PRIVATE;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Fact(Kind kind, String text) {}

  /** The class that holds the facts of a type. The escape keeps {@code A.B} from {@code A_B}. */
  public static ClassName classOf(TypeElement type) {
    ClassName name = Mirrors.nameOf(type);
    return ClassName.get(
        name.packageName(),
        name.simpleNames().stream()
            .map(each -> each.replace("_", "_1"))
            .collect(Collectors.joining("_", "", "_OptgenFacts")));
  }

  static FactSheet parse(List<String> lines) {
    List<String> whole = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith(MORE + " ") && !whole.isEmpty()) {
        whole.add(whole.remove(whole.size() - 1) + line.substring(MORE.length() + 1));
      } else {
        whole.add(line);
      }
    }
    FactSheet sheet = new FactSheet();
    String key = "";
    for (String line : whole) {
      int blank = line.indexOf(' ');
      String word = blank < 0 ? line : line.substring(0, blank);
      String text = blank < 0 ? "" : line.substring(blank + 1);
      if (word.equals(MEMBER)) {
        key = text;
        sheet.declare(key);
      }
      for (Kind kind : Kind.values()) {
        if (kind.word().equals(word)) {
          sheet.add(key, kind, text);
        }
      }
    }
    return sheet;
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    byKey.forEach(
        (key, facts) -> {
          addLine(MEMBER, key, lines);
          facts.forEach(fact -> addLine(fact.kind.word(), fact.text, lines));
        });
    return lines;
  }

  private static void addLine(String word, String text, List<String> lines) {
    int end = Math.min(text.length(), LONGEST_LINE);
    lines.add(text.isEmpty() ? word : word + " " + text.substring(0, end));
    if (end < text.length()) {
      addLine(MORE, text.substring(end), lines);
    }
  }

  void declare(String key) {
    byKey.putIfAbsent(key, new ArrayList<>());
  }

  void add(String key, Kind kind, String text) {
    byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(new Fact(kind, text));
  }

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  /** The keys, in the order of the source. */
  List<String> keys() {
    return List.copyOf(byKey.keySet());
  }

  List<String> texts(String key, Kind kind) {
    return byKey.getOrDefault(key, List.of()).stream()
        .filter(fact -> fact.kind == kind)
        .map(Fact::text)
        .toList();
  }

  Optional<String> text(String key, Kind kind) {
    return texts(key, kind).stream().findFirst();
  }

  /** Whether it says more than the order of fields. */
  public boolean saysMoreThanFieldOrder() {
    return byKey.keySet().stream().anyMatch(key -> key.endsWith(")"))
        || byKey.values().stream()
            .flatMap(List::stream)
            .anyMatch(fact -> fact.kind != Kind.PRIVATE);
  }
}
