package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.VariableLookup;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds to the problem of a missing value the keys, variables or flags that could give it. */
public final class MissingHints {
  /** How generated code starts the problem of an option without a value. */
  public static final String NULL = "must not be null; give it by calling ";

  /** The problem that generated code reports for a required value that no key gave. */
  public static final String REQUIRED = "is required";

  private static final String OR = ", or with ";
  private static final String GIVE = "; give it with ";

  private static final String DROPPED = "; the value from ";

  /** Ends the sentence about a value that an earlier source or option gave. */
  public static final String REPLACED =
      " was dropped, as a later source or option replaced what held it";

  private MissingHints() {}

  /** Whether a message is that of a missing value. */
  public static boolean isMissing(String message) {
    return message.startsWith(NULL)
        || message.equals(REQUIRED)
        || message.startsWith(REQUIRED + "; ");
  }

  /** Says in the message of a missing value where a dropped one came from, if there was one. */
  public static String withReplaced(String message, @Nullable String origin) {
    return origin == null || message.endsWith(REPLACED)
        ? message
        : message + DROPPED + origin + REPLACED;
  }

  /**
   * Adds the hint for these sources, in place of the one that a group's constructor has added.
   * Inside an element the earlier hint stays, since only the sources that gave the element can add
   * to it.
   */
  public static String complete(
      String path, String message, List<? extends SourceContents<?>> sources) {
    boolean required = message.startsWith(REQUIRED);
    if (!isMissing(message) || path.contains("[")) {
      return message;
    }
    boolean known = false;
    Set<String> ways = new LinkedHashSet<>();
    for (SourceContents<?> source : sources) {
      KeyPath root = KeyPath.root(source.call().root());
      KeyPath place = KeyLookup.findAny(root, source.prefix() + path);
      if (place != null
          && place.path().equals(source.prefix() + path)
          && (place.isSettable() || place.isPlainGroup())) {
        known = true;
        if (canGive(source.call(), root, place)) {
          ways.add(wayIn(source.call(), place));
        }
      }
    }
    if (!known) {
      return message;
    }
    String start = required ? REQUIRED : message.split(OR + "|" + DROPPED, 2)[0];
    return ways.isEmpty() ? start : start + (required ? GIVE : OR) + String.join(" or ", ways);
  }

  private static String wayIn(SourceCall call, KeyPath place) {
    boolean many = place.syntax().holdsGroup();
    String plural = many ? "s " : " ";
    String path = place.path() + (many ? ".*" : "");
    return switch (call.naming()) {
      case FLAGS -> "the flag" + plural + KeySpelling.flag(path);
      case KEYS ->
          "the key" + plural + MessageText.plain(KeySpelling.keyPrefix(call.prefix())) + path;
      case VARIABLES, PLAIN_VARIABLES ->
          "the variable" + plural + MessageText.inDetail(KeySpelling.variable(call.prefix(), path));
    };
  }

  /** Keys and flags reach every place, but variables may not reach into a member that yields. */
  private static boolean canGive(SourceCall call, KeyPath root, KeyPath place) {
    return place.yields() == 0
        || switch (call.naming()) {
          case KEYS, FLAGS -> true;
          case PLAIN_VARIABLES -> false;
          case VARIABLES -> {
            KeyPath found = VariableLookup.find(root, KeySpelling.variable("", place.path()));
            yield place.isPlainGroup() || (found != null && found.path().equals(place.path()));
          }
        };
  }
}
