package dev.optgen.text.internal.output;

import dev.optgen.text.internal.building.MissingHints;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SecretNames;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the keys that were lost when a later source or option replaced a list, map or group. */
public final class DroppedKeys {
  private DroppedKeys() {}

  /** A sentence for each key that one of the options gives, and that all of them together lack. */
  static List<String> notes(KeyPath root, List<?> options, SecretNames secrets) {
    Set<String> kept = new HashSet<>();
    for (GivenKey row : GivenKeys.of(root, options, GivenKeys.Purpose.KEYS)) {
      row.path().steps().forEach(step -> kept.add(identityOf(step)));
    }
    // The entries of one text share that text, which is searched for a secret only once.
    IdentityHashMap<Object, Boolean> holdsSecret = new IdentityHashMap<>();
    List<String> notes = new ArrayList<>();
    for (Object option : options) {
      for (GivenKey row : valuesGivenBy(option, root)) {
        KeyPath path = row.path();
        if (!kept.contains(identityOf(path))) {
          boolean hidden =
              path.part() != null
                  && !path.isElement()
                  && holdsSecret.computeIfAbsent(
                      row.read().texts(), unused -> row.read().mayHoldSecret(secrets));
          String key =
              hidden
                  ? "an entry of " + KeySpelling.key(path.whole().path())
                  : MessageText.inDetail(row.key());
          notes.add(key + " from " + row.read().origin() + MissingHints.REPLACED);
        }
      }
    }
    return notes;
  }

  /** A variable may spell the key of an entry in another way than the source before it. */
  private static String identityOf(KeyPath path) {
    return path.passes(Trait.MERGING)
        ? KeySpelling.flatten(path.exactPath()).replace(" ", "")
        : path.exactPath();
  }

  /**
   * Finds the values that are reported as missing though a source or option gave them. A later one
   * has then replaced what held them.
   *
   * @return the origin of each, by the path of its problem
   */
  public static <O> Map<String, String> ofMissing(
      List<Problem> problems, List<SourceContents<O>> sources, List<O> otherOptions) {
    Set<String> missing = new HashSet<>();
    for (Problem problem : problems) {
      if (MissingHints.isMissing(problem.message()) && problem.option().contains(".")) {
        missing.add(problem.option());
      }
    }
    Map<String, String> origins = new HashMap<>();
    if (missing.isEmpty() || sources.isEmpty() || sources.size() + otherOptions.size() < 2) {
      return origins;
    }
    KeyPath root = KeyPath.root(sources.get(0).table());
    List<O> options = new ArrayList<>(otherOptions);
    sources.forEach(source -> options.add(source.toOption()));
    for (Object option : options) {
      for (GivenKey row : valuesGivenBy(option, root)) {
        for (KeyPath step : row.path().steps()) {
          if (missing.contains(step.path())) {
            origins.put(step.path(), row.read().origin());
          }
        }
      }
    }
    return origins;
  }

  private static List<GivenKey> valuesGivenBy(Object option, KeyPath root) {
    List<GivenKey> rows =
        GivenKeys.of(root, Collections.singletonList(option), GivenKeys.Purpose.KEYS);
    rows.removeIf(row -> !row.hasValue());
    return rows;
  }
}
