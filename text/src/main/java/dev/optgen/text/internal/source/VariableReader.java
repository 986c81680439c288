package dev.optgen.text.internal.source;

import dev.optgen.text.internal.expand.Expansion;
import dev.optgen.text.internal.expand.OwnKeys;
import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.ParsedValues;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.VariableLookup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads variables, of the process or from a file. Unknown and empty ones are ignored. */
public final class VariableReader {
  private static final String PORT = "_PORT";
  private static final String SERVICE_HOST = "_SERVICE_HOST";

  /** What a variable is for: the value of an option, or the file that holds it. */
  public record Purpose(KeyPath path, boolean namesFile) {}

  /** A variable that Kubernetes may have added for a service. */
  private record Link(String service, KeyPath path, Given.Text address) {}

  private record InMap(Map<String, @Nullable Object> variables) implements OwnKeys.Entries {
    @Override
    public void forEach(Consumer<OwnKeys.Entry> action) {
      variables.forEach(
          (name, value) -> action.accept(new OwnKeys.Entry(name, ParsedValues.textOf(value))));
    }
  }

  private final SourceReading<?> reading;
  private final Expansion expansion;
  private final Set<String> services = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  /** The elements that unknown variables stand in, by those variables. */
  private final Map<String, KeyPath> passedElements = new TreeMap<>();

  VariableReader(SourceReading<?> reading, OwnKeys.Entries entries, boolean envFile) {
    this.reading = reading;
    this.expansion = new Expansion(reading, entries, envFile);
    reading.expectVariables();
  }

  /** Reads a map, sorted so that its order never matters. */
  public static void readMap(Map<?, ?> variables, SourceReading<?> reading) {
    SortedMap<String, @Nullable Object> sorted = new TreeMap<>();
    Set<String> otherTypes = new TreeSet<>();
    for (Map.Entry<?, ?> variable : variables.entrySet()) {
      if (variable.getKey() instanceof String name) {
        sorted.put(name, variable.getValue());
      } else {
        otherTypes.add(ParsedValues.typeOf(variable.getKey()));
      }
    }
    for (String type : otherTypes) {
      reading.problem("a variable name must be a string, got " + type);
    }
    VariableReader reader = new VariableReader(reading, new InMap(sorted), /* envFile= */ false);
    for (Map.Entry<String, @Nullable Object> variable : sorted.entrySet()) {
      reader.readEntry(variable.getKey(), variable.getValue());
    }
    reader.finish();
  }

  private void readEntry(String variable, @Nullable Object value) {
    Purpose purpose = "".equals(value) ? null : purposeOf(variable);
    if (purpose != null) {
      String origin = "variable " + purpose.path().shown(variable) + reading.settings().place();
      if (value instanceof String text) {
        read(new OwnKeys.Entry(variable, text), purpose, origin);
      } else {
        String message =
            "the value of " + origin + " must be a string, got " + ParsedValues.typeOf(value);
        reading.give(purpose.path(), new Given.Fault(origin, message));
      }
    }
  }

  /** Takes note of a variable, and returns what it is for, or null if it is another program's. */
  @Nullable Purpose purposeOf(String variable) {
    if (variable.endsWith(SERVICE_HOST)) {
      services.add(variable.substring(0, variable.length() - SERVICE_HOST.length()));
    }
    String name = reading.prefix().removeFrom(variable);
    if (name == null) {
      return null;
    }
    KeyPath inFile = reading.findInFile(reading.root(), name);
    KeyPath path = inFile == null ? reading.find(reading.root(), name) : inFile;
    if (path == null && !reading.prefix().isEmpty()) {
      reading.unknownVariable(variable);
    }
    KeyPath element =
        path == null && reading.settings().fromInput() && reading.hasElements()
            ? VariableLookup.elementOf(reading.root(), name)
            : null;
    if (element != null) {
      passedElements.put(variable, element);
    }
    return path == null ? null : new Purpose(path, inFile != null);
  }

  public void read(OwnKeys.Entry variable, Purpose purpose, String origin) {
    KeyPath path = purpose.path();
    Given given = expansion.of(variable, path, origin);
    String name = variable.key();
    if (given instanceof Given.Text value && value.text().isEmpty()) {
      return;
    }
    if (purpose.namesFile()) {
      SecretFiles.give(path, given, reading);
    } else if (given instanceof Given.Text value
        && name.endsWith(PORT)
        && isAddress(Objects.requireNonNull(variable.text()))) {
      links.add(new Link(name.substring(0, name.length() - PORT.length()), path, value));
    } else {
      reading.give(path, given);
    }
  }

  private static boolean isAddress(String text) {
    return text.startsWith("tcp://") || text.startsWith("udp://") || text.startsWith("sctp://");
  }

  /**
   * Gives the addresses that were held back. One that Kubernetes added is skipped if its option
   * would refuse it.
   */
  public void finish() {
    for (Link link : links) {
      if (!services.contains(link.service()) || fits(link)) {
        reading.give(link.path(), link.address());
      }
    }
    for (Map.Entry<String, KeyPath> passed : passedElements.entrySet()) {
      reading.keepElement(
          passed.getValue(), "variable " + passed.getValue().shown(passed.getKey()));
    }
  }

  private boolean fits(Link link) {
    try {
      KeyPath path = link.path();
      Object value = path.syntax().read(link.address().text());
      return path.isSettable()
          && path.part() == null
          && !reading.wasGiven(path)
          && path.table().meetsRules(path.member(), value);
    } catch (BadText e) {
      return false;
    } catch (RuntimeException bugInCheck) {
      // The constructor throws it, unless a later option overrides the value.
      return true;
    }
  }
}
