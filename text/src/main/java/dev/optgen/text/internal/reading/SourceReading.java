package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.NearestKey;
import dev.optgen.text.internal.table.Prefix;
import dev.optgen.text.internal.table.SecretNames;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.VariableLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what one source reads. */
public final class SourceReading<O> {
  /** Each suggestion costs a pass over the table, so only the first unknown names get one. */
  private static final int MAX_SUGGESTIONS = 100;

  private static final String FILE = "file";

  private final Table<O> table;
  private final KeyPath root;
  private final ReadSettings settings;

  private final List<String> unknownVariables = new ArrayList<>();
  private final List<String> blankKeys = new ArrayList<>();
  private GroupReading values;
  private SourceCall.Naming naming = SourceCall.Naming.KEYS;
  private Prefix prefix;
  private int suggestions;
  private @Nullable SecretNames secretNames;
  private @Nullable Boolean hasElements;

  public SourceReading(Table<O> table, ReadSettings settings) {
    this.table = table;
    this.root = KeyPath.root(table);
    this.settings = settings;
    this.prefix = Prefix.ofKeys(settings.prefix());
    this.values = new GroupReading(root, this);
  }

  public KeyPath root() {
    return root;
  }

  public ReadSettings settings() {
    return settings;
  }

  public Prefix prefix() {
    return prefix;
  }

  /**
   * The keys of all secrets. Finding them opens every group, so that waits until they are needed.
   */
  public SecretNames secretNames() {
    if (secretNames == null) {
      secretNames = new SecretNames(root);
    }
    return secretNames;
  }

  /** Says that the source has flags in place of keys. */
  public void expectFlags() {
    naming = SourceCall.Naming.FLAGS;
  }

  /** Says that the source has variables in place of keys. */
  public void expectVariables() {
    naming = settings.fromInput() ? SourceCall.Naming.VARIABLES : SourceCall.Naming.PLAIN_VARIABLES;
    prefix = Prefix.ofVariables(settings.prefix());
  }

  public boolean hasVariables() {
    return naming == SourceCall.Naming.VARIABLES || naming == SourceCall.Naming.PLAIN_VARIABLES;
  }

  /** Whether a key may come more than once, as a flag may. */
  boolean allowsRepeats() {
    return naming == SourceCall.Naming.FLAGS;
  }

  /** What a name sets, given without any prefix; null if it is unknown or another program's. */
  public @Nullable KeyPath find(KeyPath scope, String name) {
    if (hasVariables()) {
      KeyPath path =
          settings.fromInput()
              ? VariableLookup.find(scope, name)
              : VariableLookup.findWhole(scope, name);
      // A variable for a required value is no problem: the program may read it and pass it in code.
      boolean ignored =
          path != null
              && !path.isSettable()
              && (path.member().isRequired() || !settings.fromInput());
      return ignored ? null : path;
    }
    KeyPath path = KeyLookup.find(scope, name);
    // In a shared file, another program's key may begin like a name that text cannot set.
    boolean beginsAlike = path != null && !path.isSettable() && path.part() != null;
    return beginsAlike && settings.ignoreUnknown() ? null : path;
  }

  /**
   * The secret whose file a name such as {@code TOKEN_FILE} gives, if the input allows that and no
   * option has the name.
   */
  public @Nullable KeyPath findInFile(KeyPath scope, String name) {
    int end = name.length() - FILE.length();
    if (!settings.secretFiles()
        || end < 1
        || !name.regionMatches(true, end, FILE, 0, FILE.length())) {
      return null;
    }
    KeyPath own = find(scope, name);
    KeyPath secret = find(scope, name.substring(0, name.charAt(end - 1) == '.' ? end - 1 : end));
    if (secret == null
        || secret.part() != null
        || !secret.secret()
        || secret.syntax().holdsGroup()) {
      return null;
    }
    boolean asEntry = own != null && own.part() != null && naming == SourceCall.Naming.VARIABLES;
    return own != null && own.isSettable() && own.yields() <= secret.yields() && !asEntry
        ? null
        : secret;
  }

  /** Whether a key or variable, with its prefix, sets a secret. */
  public boolean setsSecret(String key) {
    String name = prefix.removeFrom(key);
    KeyPath path = name == null ? null : find(root, name);
    return path != null && path.secret();
  }

  /** What a name sets, where it may also name the file of a secret. */
  public @Nullable KeyPath findWithFiles(KeyPath scope, @Nullable String name) {
    KeyPath inFile = name == null ? null : findInFile(scope, name);
    return name == null || inFile != null ? inFile : find(scope, name);
  }

  public void give(KeyPath path, Given given) {
    values.give(path, given);
  }

  /**
   * Whether anything has been given for a path, or for the list or map of scalars that holds it.
   */
  public boolean wasGiven(KeyPath path) {
    return values.has(path.whole());
  }

  /** Reports a problem for which no option is at fault. */
  public void problem(String message) {
    values.refuse(message);
  }

  /** Drops all that was read, and reports this one problem in its place. */
  public void abandon(String message) {
    values = new GroupReading(root, this);

    problem(message);
  }

  /** Reports a null argument of the call, and returns whether the argument can be used. */
  public boolean checkNotNull(@Nullable Object argument, String what) {
    if (argument == null) {
      problem(what + " must not be null");
    }
    return argument != null;
  }

  /** Whether the class has a list or map of groups, into which an unknown name could lead. */
  public boolean hasElements() {
    if (hasElements == null) {
      hasElements = root.open().hasGroupsInContainers();
    }
    return hasElements;
  }

  /**
   * Creates the element or entry that an unknown name leads into, so that a misspelt key leaves no
   * gap in its list.
   *
   * @param kind {@code key} or {@code flag}
   * @return the spelling, without the key of any secret map
   */
  public String keepElementOfUnknown(
      KeyPath scope, String name, String kind, String spelling, String place) {
    KeyPath group = hasElements() ? KeyLookup.deepestGroup(scope, name).path() : root;
    String shown = group.secret() ? group.shown(spelling) : spelling;
    KeyPath part = null;
    for (KeyPath step : group.steps()) {
      part = step.part() == null ? part : step;
    }
    if (part != null && part.syntax().isGroup()) {
      values.give(part, new Given.NestedMap(kind + " " + MessageText.name(shown) + place));
    }
    return shown;
  }

  /** The key that an unknown name is nearest to. */
  public @Nullable KeyPath suggest(KeyPath scope, String name) {
    return suggestions++ < MAX_SUGGESTIONS ? NearestKey.find(scope, name) : null;
  }

  /** Reports an unknown name, given without any prefix, and the spelling to suggest for it. */
  public void unknown(String origin, String name, @Nullable String suggestion) {
    String advice = suggestion == null ? "" : "; did you mean " + suggestion + "?";
    if (name.chars().filter(c -> c == '.').count() > KeyPath.MAX_DEPTH) {
      advice = "; a key may pass through at most " + KeyPath.MAX_DEPTH + " groups";
    }
    problem("unknown " + origin + advice);
  }

  /**
   * Reports an unknown key. The suggestion spells the prefix as the key does.
   *
   * @param origin the quoted key and its place
   */
  public void unknownKey(String key, String origin, String name, @Nullable KeyPath nearest) {
    String start =
        key.substring(0, key.length() - Objects.requireNonNull(prefix.removeFrom(key)).length());
    unknown(
        "key " + origin, name, nearest == null ? null : MessageText.plain(start) + nearest.path());
  }

  /**
   * Creates an element that has only unknown variables, if known variables give its list. Unknown
   * ones alone must not replace a list.
   */
  public void keepElement(KeyPath element, String origin) {
    List<KeyPath> steps = element.steps();
    if (values.has(steps.get(steps.size() - 2))) {
      values.give(element, new Given.NestedMap(origin));
    }
  }

  /** Notes a variable that has the prefix and names no option, for {@code explain}. */
  public void unknownVariable(String variable) {
    if (unknownVariables.size() < MAX_SUGGESTIONS) {
      unknownVariables.add(variable);
    }
  }

  /** Notes a key that has nothing after it, for {@code explain}. */
  public void blankKey(String origin) {
    if (blankKeys.size() < MAX_SUGGESTIONS) {
      blankKeys.add(origin);
    }
  }

  public O finish(String call) {
    SourceContents<O> contents =
        values.contents(
            table,
            new SourceCall(
                MessageText.inDetail(call),
                naming,
                settings.prefix(),
                table,
                unknownVariables,
                blankKeys));
    values.report(contents.problems());
    return contents.toOption();
  }
}
