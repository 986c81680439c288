package dev.optgen.processor.read.diagnostic;

import dev.optgen.text.internal.support.EditDistance;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What to say about a name that was not found. */
public final class Suggestions {
  private static final int LISTED = 8;

  private Suggestions() {}

  /** The nearest of the known names if one is near, and else the names to choose from. */
  public static String among(Collection<String> known, String wrong) {
    Optional<String> nearest =
        known.stream()
            .min(Comparator.comparingInt(name -> distance(name, wrong)))
            .filter(name -> distance(name, wrong) <= Math.max(2, wrong.length() / 3));
    if (nearest.isPresent()) {
      return "did you mean '" + nearest.get() + "'?";
    }
    if (known.isEmpty()) {
      return "remove it, as there are no options";
    }
    return "use one of "
        + known.stream().limit(LISTED).collect(Collectors.joining(", "))
        + (known.size() > LISTED ? ", ..." : "");
  }

  private static int distance(String first, String second) {
    return EditDistance.between(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
  }
}
