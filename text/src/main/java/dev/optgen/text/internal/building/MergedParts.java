package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The elements or entries of a container while sources change them. */
final class MergedParts {
  private final Syntax<?> syntax;
  private final Map<@Nullable Object, Tree> trees;

  /** The keys by their loose spellings, or null until a variable needs them. */
  private @Nullable Map<String, List<Object>> bySpelling;

  /** Starts with a copy of the parts of a tree. */
  MergedParts(Syntax<?> syntax, Tree start) {
    this.syntax = syntax;
    this.trees = PlainTrees.partsOf(start);
  }

  Map<@Nullable Object, Tree> trees() {
    return trees;
  }

  void put(@Nullable Object key, Tree tree) {
    if (trees.put(key, tree) == null && bySpelling != null) {
      index(key, bySpelling);
    }
  }

  /**
   * The parts of a later tree, by the indexes or keys that they have here. It adds a problem for a
   * gap in a list, and for variables that do not tell which entry they change.
   */
  Map<@Nullable Object, Tree> match(Tree later, Member member, List<Problem> problems) {
    Map<@Nullable Object, Tree> given = PlainTrees.partsOf(later);
    if (!(later instanceof Tree.Parts parts)) {
      return given;
    }
    if (syntax.isMap()) {
      return parts.fromVariables() ? matchVariables(given, member, problems) : given;
    }
    int size = trees.size();
    for (Map.Entry<@Nullable Object, Tree> element : given.entrySet()) {
      int index = (Integer) Objects.requireNonNull(element.getKey());
      if (index > size && parts.partial()) {
        problems.add(new Problem(member.name(), PlainTrees.gap(size, element.getValue().origin())));
        break;
      }
      size = Math.max(size, index + 1);
    }
    return given;
  }

  private Map<@Nullable Object, Tree> matchVariables(
      Map<@Nullable Object, Tree> given, Member member, List<Problem> problems) {
    Map<@Nullable Object, Tree> matched = new LinkedHashMap<>();
    for (Map.Entry<@Nullable Object, Tree> entry : given.entrySet()) {
      String origin = entry.getValue().origin();
      List<Object> alike = trees.containsKey(entry.getKey()) ? List.of() : keysLike(entry.getKey());
      Tree rival = matched.put(alike.size() == 1 ? alike.get(0) : entry.getKey(), entry.getValue());
      if (alike.size() > 1) {
        String names =
            member.has(Trait.SECRET)
                ? ""
                : ", " + nameOf(alike.get(0)) + " and " + nameOf(alike.get(1));
        problems.add(
            new Problem(
                member.name(),
                origin
                    + " matches several entries"
                    + names
                    + "; rename one, or use a key or flag"));
      } else if (rival != null) {
        problems.add(
            new Problem(
                member.name(),
                rival.origin()
                    + " and "
                    + origin
                    + " change the same entry; spell its key in one way"));
      }
    }
    return matched;
  }

  private String nameOf(Object key) {
    return MessageText.quoted(String.valueOf(PlainTrees.spell(syntax, key)));
  }

  /** The keys that differ from this one only in case and separators. */
  private List<Object> keysLike(@Nullable Object key) {
    if (bySpelling == null) {
      bySpelling = new HashMap<>();
      for (Object each : trees.keySet()) {
        index(each, bySpelling);
      }
    }
    return bySpelling.getOrDefault(looseSpelling(key), List.of());
  }

  private void index(@Nullable Object key, Map<String, List<Object>> index) {
    String spelling = looseSpelling(key);
    if (key != null && !spelling.isEmpty()) {
      index.putIfAbsent(spelling, new ArrayList<>(1));
      Objects.requireNonNull(index.get(spelling)).add(key);
    }
  }

  /** It is empty for a number, whose sign and point are no separators. */
  private String looseSpelling(@Nullable Object key) {
    boolean number = Objects.requireNonNull(syntax.keys()).kind().isNumber();
    String text = number ? null : PlainTrees.spell(syntax, key);
    return text == null ? "" : KeySpelling.flatten(text).replace(" ", "");
  }
}
