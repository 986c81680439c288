package dev.optgen.text;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads variables, of the process or from a file. Unknown and empty ones are ignored. */
final class VariableReader {
  private static final String PORT = "_PORT";
  private static final String SERVICE_HOST = "_SERVICE_HOST";
  private static final Pattern ADDRESS = Pattern.compile("(tcp|udp|sctp)://");

  /** What a variable is for: the value of an option, or the file that holds it. */
  record Purpose(KeyMatch match, boolean namesFile) {}

  /** A variable that Kubernetes may have added for a service. */
  private record Link(String service, KeyMatch match, Given.Text address) {}

  private final Prefix prefix;
  private final SourceReading<?> reading;
  private final Expansion expansion;
  private final Set<String> services = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  VariableReader(
      String prefix, SourceReading<?> reading, Expansion.Dialect dialect, OwnKeys.Entries entries) {
    this.prefix = Prefix.ofVariables(prefix);
    this.reading = reading;
    this.expansion = new Expansion(reading, dialect, entries, this::matchOf);
  }

  /** Reads a map, sorted so that its order never matters. */
  static void readMap(Map<?, ?> variables, String prefix, SourceReading<?> reading) {
    SortedMap<String, @Nullable Object> sorted = new TreeMap<>();
    Set<String> otherTypes = new TreeSet<>();
    variables.forEach(
        (key, value) -> {
          if (key instanceof String name) {
            sorted.put(name, value);
          } else {
            otherTypes.add(ParsedValues.typeOf(key));
          }
        });
    otherTypes.forEach(type -> reading.problem("a variable name must be a string, got " + type));
    OwnKeys.Entries entries =
        action ->
            sorted.forEach(
                (name, value) ->
                    action.accept(new OwnKeys.Entry(name, ParsedValues.textOf(value))));
    VariableReader reader =
        new VariableReader(prefix, reading, Expansion.Dialect.VARIABLES, entries);
    sorted.forEach(reader::readEntry);
    reader.finish();
  }

  private void readEntry(String variable, @Nullable Object value) {
    Purpose purpose = "".equals(value) ? null : meet(variable);
    if (purpose != null) {
      String origin = "variable " + MessageText.plain(variable);
      if (value instanceof String text) {
        read(variable, purpose, text, origin);
      } else {
        String message =
            "the value of " + origin + " must be a string, got " + ParsedValues.typeOf(value);
        reading.give(purpose.match(), new Given.Fault(origin, message));
      }
    }
  }

  /** Takes note of a variable, and returns what it is for, or null if it is another program's. */
  @Nullable Purpose meet(String variable) {
    if (variable.endsWith(SERVICE_HOST)) {
      services.add(variable.substring(0, variable.length() - SERVICE_HOST.length()));
    }
    String name = prefix.removeFrom(variable);
    if (name == null) {
      return null;
    }
    KeyMatch match = find(name);
    KeyMatch inFile = SecretFiles.find(name, reading, this::find);
    if (inFile != null) {
      return new Purpose(inFile, true);
    }
    return match == null ? null : new Purpose(match, false);
  }

  void read(String variable, Purpose purpose, String text, String origin) {
    KeyMatch match = purpose.match();
    Given given = expansion.of(variable, match, text, origin);
    if (given instanceof Given.Text value && value.text().isEmpty()) {
      return;
    }
    if (purpose.namesFile()) {
      SecretFiles.give(match, given, reading);
    } else if (given instanceof Given.Text value
        && variable.endsWith(PORT)
        && ADDRESS.matcher(text).lookingAt()) {
      links.add(new Link(variable.substring(0, variable.length() - PORT.length()), match, value));
    } else {
      reading.give(match, given);
    }
  }

  /** Gives the addresses that were held back, but for those of Kubernetes that would not fit. */
  void finish() {
    for (Link link : links) {
      if (!services.contains(link.service()) || fits(link)) {
        reading.give(link.match(), link.address());
      }
    }
  }

  private boolean fits(Link link) {
    try {
      KeyPath path = link.match().path();
      Object value = path.syntax().read(link.address().text());
      return link.match().isSettable()
          && !reading.wasGiven(link.match())
          && path.tableIn(reading.index()).allows(path.member(), value);
    } catch (BadText e) {
      return false;
    }
  }

  private @Nullable KeyMatch matchOf(String variable) {
    String name = prefix.removeFrom(variable);
    return name == null ? null : find(name);
  }

  /**
   * Programs read required values on their own, and {@code fromEnv} has always ignored the rest.
   */
  private @Nullable KeyMatch find(String name) {
    KeyPath path = VariableLookup.find(reading.index(), name);
    boolean viaInput = reading.settings().viaInput();
    if (path == null) {
      return viaInput ? element(name) : null;
    }
    boolean ignored =
        path.member() instanceof Unsettable<?> member && (member.required() || !viaInput);
    return ignored ? null : new KeyMatch(path, null);
  }

  /** Finds the list of {@code TAGS_0}, {@code TAGS.0} or {@code TAGS[0]}. */
  private @Nullable KeyMatch element(String name) {
    boolean bracketed = name.endsWith("]");
    int end =
        bracketed ? name.lastIndexOf('[') : Math.max(name.lastIndexOf('_'), name.lastIndexOf('.'));
    String index = end < 0 ? "" : name.substring(end + 1, name.length() - (bracketed ? 1 : 0));
    KeyPath path =
        Numbers.isDigits(index)
            ? VariableLookup.find(reading.index(), name.substring(0, end))
            : null;
    Container<?> container = path == null ? null : path.syntax().container();
    return path == null || container == null || container.isMap()
        ? null
        : new KeyMatch(path, index);
  }
}
