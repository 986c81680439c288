package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.Tree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a source has read so far for a container whose parts stay apart: one of groups or
 * containers, or a merging list.
 */
final class NestedReading extends ValueReading {
  private record Part(ValueReading reading, String origin) {}

  private final Syntax<?> syntax;
  private final Map<Object, Part> parts;
  private boolean opened;

  /** Whether a sequence gave the list, and not only keys with indexes. */
  private boolean sequence;

  /** The reading of a single text that gives the whole container. */
  private @Nullable ValueReading whole;

  static ValueReading start(KeyPath path, SourceReading<?> source) {
    return new NestedReading(path, source);
  }

  private NestedReading(KeyPath path, SourceReading<?> source) {
    super(path, source);
    syntax = path.syntax();
    parts = syntax.newParts();
  }

  @Override
  void take(KeyPath place, Given given) throws Refusal {
    KeyPath step = place.stepAfter(path);
    boolean opens =
        syntax.isNested()
            && (given instanceof Given.NestedMap
                || (given instanceof Given.Items && !syntax.isMap()));
    boolean isWhole = step == null && !opens;
    // One text and single parts exclude each other, and only one map or list may open the value.
    if (!claim(given, isWhole == (whole != null) && !(opened && step == null))) {
      return;
    }
    if (isWhole) {
      takeWhole(given);
    } else if (step == null) {
      opened = true;
      sequence = given instanceof Given.Items;
    } else {
      Object key = PartsReading.keyOf(syntax, Objects.requireNonNull(step.part()), given.origin());
      Part part = parts.get(key);
      if (part == null) {
        part = new Part(ValueReading.of(step, source), given.origin());
        parts.put(key, part);
      }
      part.reading().give(place, given);
    }
  }

  @Override
  boolean has(KeyPath place) {
    KeyPath step = place.stepAfter(path);
    if (step == null) {
      return true;
    }
    try {
      Part part = parts.get(PartsReading.keyOf(syntax, Objects.requireNonNull(step.part()), ""));
      return part != null && part.reading().has(place);
    } catch (Refusal badKey) {
      return false;
    }
  }

  /**
   * Text can only empty a container of groups. Other text is not quoted, as it may hold their
   * secrets.
   */
  private void takeWhole(Given given) throws Refusal {
    if (whole == null) {
      whole = FlatReading.start(path, source);
    }
    if (syntax.holdsGroup() && GroupReading.isSingleValue(given)) {
      throw new Refusal(
          "the value of "
              + given.origin()
              + " must be "
              + (syntax.isMap() ? "a map" : "a list")
              + ", got a single value; give keys that start with "
              + path.examplePart().path());
    }
    whole.give(path, given);
  }

  @Override
  @Nullable Tree finish(SourceCall call, List<Problem> problems) {
    if (whole != null) {
      report(problems);
      return whole.finish(call, problems);
    }
    boolean partial = path.member().mergesByIndex() && !syntax.isMap() && !sequence;
    int expected = 0;
    for (Map.Entry<Object, Part> part : parts.entrySet()) {
      if (!syntax.isMap() && !partial && !isRefused() && !part.getKey().equals(expected)) {
        refuse(PlainTrees.gap(expected, part.getValue().origin()));
      }
      expected++;
    }
    report(problems);
    Map<@Nullable Object, Tree> trees = new LinkedHashMap<>();
    for (Map.Entry<Object, Part> part : parts.entrySet()) {
      Tree tree = part.getValue().reading().finish(call, problems);
      if (tree != null) {
        trees.put(part.getKey(), tree);
      }
    }
    String first = Objects.requireNonNull(firstOrigin);
    return new Tree.Parts(
        trees,
        opened || parts.size() < 2 ? first : first + " and more",
        partial,
        call.naming() == SourceCall.Naming.VARIABLES);
  }
}
