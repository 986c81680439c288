package dev.optgen.text;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.MessageText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what one source reads. */
final class SourceReading<O> {
  /** Each suggestion costs a pass over the table, so only the first unknown names get one. */
  private static final int MAX_SUGGESTIONS = 100;

  private final KeyIndex<O> index;
  private final ReadSettings settings;
  private final TableReading<O> root;
  private final Set<String> givenPaths = new HashSet<>();
  private final List<Problem> otherProblems = new ArrayList<>();
  private @Nullable SecretNames secretNames;
  private int suggestions;

  SourceReading(Keys<O> keys, ReadSettings settings) {
    this.index = KeyIndex.of(keys);
    this.settings = settings;
    this.root = new TableReading<>(index, this);
  }

  KeyIndex<O> index() {
    return index;
  }

  ReadSettings settings() {
    return settings;
  }

  /** Finding them opens every group, so it waits until a message needs them. */
  SecretNames secretNames() {
    if (secretNames == null) {
      secretNames = new SecretNames(index);
    }
    return secretNames;
  }

  /** What a key or flag sets, given without any prefix. */
  @Nullable KeyMatch find(String name) {
    KeyMatch match = KeyLookup.find(index, name);
    // In a shared file, another program's key may begin like a name that text cannot set.
    boolean beginsAlike = match != null && !match.isSettable() && match.part() != null;
    return beginsAlike && settings.ignoreUnknown() ? null : match;
  }

  /** What a key sets; null if it is unknown or outside the prefix. */
  @Nullable KeyMatch find(Prefix prefix, String key) {
    String name = prefix.removeFrom(key);
    return name == null ? null : find(name);
  }

  /** The same, where the key may also name the file of a secret. */
  @Nullable KeyMatch findWithFiles(Prefix prefix, String key) {
    String name = prefix.removeFrom(key);
    KeyMatch inFile = name == null ? null : SecretFiles.find(name, this, this::find);
    return inFile == null ? find(prefix, key) : inFile;
  }

  void give(KeyMatch match, Given given) {
    givenPaths.add(match.path().path());
    root.give(match, 0, given);
  }

  boolean wasGiven(KeyMatch match) {
    return givenPaths.contains(match.path().path());
  }

  /** Reports a problem for which no option is at fault. */
  void problem(String message) {
    otherProblems.add(new Problem("", message));
  }

  /** Whether an argument of the call is there; if it is not, that is reported. */
  boolean has(@Nullable Object argument, String what) {
    if (argument == null) {
      problem(what + " must not be null");
    }
    return argument != null;
  }

  /** The key that an unknown name is nearest to. */
  @Nullable KeyPath suggest(String name) {
    return suggestions++ < MAX_SUGGESTIONS ? NearestKey.find(index, name) : null;
  }

  /** Reports an unknown name, given without any prefix, and the spelling to suggest for it. */
  void unknown(String origin, String name, @Nullable String suggestion) {
    String advice = suggestion == null ? "" : "; did you mean " + suggestion + "?";
    if (name.chars().filter(c -> c == '.').count() > KeyPath.MAX_DEPTH) {
      advice = "; a key may pass through at most " + KeyPath.MAX_DEPTH + " groups";
    }
    problem("unknown " + origin + advice);
  }

  /** Reports an unknown key, which is its prefix followed by the name. */
  void unknownKey(String key, String name, String place, @Nullable KeyPath nearest) {
    String spelling = Blanks.strip(key);
    String prefix = spelling.substring(0, spelling.length() - name.length());
    unknown(
        "key " + MessageText.name(spelling) + place,
        name,
        nearest == null ? null : MessageText.plain(prefix) + nearest.path());
  }

  O finish(String call) {
    SourceContents<O> contents = new SourceContents<>(index.keys(), MessageText.inDetail(call), "");
    root.finish(contents);
    contents.problems().addAll(otherProblems);
    return index.keys().wrap(new Source<>(index.keys(), contents));
  }
}
