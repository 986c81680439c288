package dev.optgen.yaml;

import dev.optgen.text.Placed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Puts the one document of a file together, as maps, lists and texts with their places. */
final class Document {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String MERGE = "<<";
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";

  private final Events events;
  private final Limits limits;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();

  /** The keys that have only an anchor after them, until an alias uses it. */
  private final IdentityHashMap<Anchored, Placed> unusedAnchors = new IdentityHashMap<>();

  private final List<Map<String, Object>> maps = new ArrayList<>();

  private record Anchored(@Nullable Object value, Limits.Size size) {}

  Document(Events events) {
    this.events = events;
    this.limits = new Limits(events);
  }

  Map<String, ?> read() throws IOException {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      return Map.of();
    }
    Event first = events.next();
    Map<String, ?> root = Map.of();
    if (first.getEventId() == Event.ID.MappingStart) {
      root = map(first);
    } else if (!(first instanceof ScalarEvent scalar && scalar(scalar) == null)) {
      throw events.refuse(
          "must start a map, such as \"port: 8080\", with a plain blank after the colon");
    }
    events.next();
    while (events.next().getEventId() != Event.ID.StreamEnd) {
      IOException second = events.refuse("starts a second document; keep one in each file");
      if (!isNothing(events.next())) {
        throw second;
      }
      events.next();
    }
    markUnusedAnchors();
    return root;
  }

  private static boolean isNothing(Event event) {
    return event instanceof ScalarEvent scalar
        && scalar.isPlain()
        && scalar.getValue().isEmpty()
        && scalar.getTag().isEmpty();
  }

  /** A password such as {@code &x7} is an anchor before nothing, and would be lost in silence. */
  private void markUnusedAnchors() {
    IdentityHashMap<Object, Placed> marked = new IdentityHashMap<>();
    for (Placed blank : unusedAnchors.values()) {
      marked.put(
          blank,
          Placed.blank(
              blank.place(), "has an anchor and no value; quote a value that starts with &"));
    }
    for (int i = 0; !marked.isEmpty() && i < maps.size(); i++) {
      maps.get(i).replaceAll((key, value) -> marked.containsKey(value) ? marked.get(value) : value);
    }
  }

  private @Nullable Object value(Event start) throws IOException {
    if (start instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias());
      if (anchored == null) {
        throw events.refuse(
            "has an alias whose anchor does not end above it; quote a value that starts with *");
      }
      limits.repeat(anchored.size);
      unusedAnchors.remove(anchored);
      return anchored.value;
    }
    Limits.Size before = limits.startValue();
    Object value;
    if (start instanceof ScalarEvent scalar) {
      limits.addText(scalar.getValue());
      value = scalar(scalar);
    } else {
      value = start.getEventId() == Event.ID.MappingStart ? map(start) : list();
    }
    Limits.Size size = limits.endValue(before);
    Optional<Anchor> anchor = ((NodeEvent) start).getAnchor();
    if (anchor.isPresent()) {
      anchors.put(anchor.get(), new Anchored(value, size));
    }
    return value;
  }

  private @Nullable Object scalar(ScalarEvent scalar) {
    if (!scalar.isPlain() || !NULLS.contains(scalar.getValue())) {
      return scalar.getValue();
    }
    // A password such as !x7 is a tag before nothing, and would be lost in silence.
    return scalar.getValue().isEmpty()
            && !scalar.getTag().orElse(STANDARD_TAG).startsWith(STANDARD_TAG)
        ? Placed.fault(events.place(), "has a tag and no value; quote a value that starts with !")
        : null;
  }

  private List<Placed> list() throws IOException {
    limits.enter();
    List<Placed> items = new ArrayList<>();
    for (Event item = events.next();
        item.getEventId() != Event.ID.SequenceEnd;
        item = events.next()) {
      String place = events.place();
      items.add(new Placed(value(item), place));
    }
    limits.leave();
    return items;
  }

  private Map<String, Object> map(Event opening) throws IOException {
    limits.enter();
    Map<String, Object> entries = new LinkedHashMap<>();
    maps.add(entries);
    Map<String, Integer> lines = new HashMap<>();
    List<Map<?, ?>> merged = null;
    for (Event start = events.next();
        start.getEventId() != Event.ID.MappingEnd;
        start = events.next()) {
      String place = events.place();
      String key = key(start);
      if (key.equals(MERGE) && isPlain(start)) {
        if (merged != null) {
          throw events.refuse("has a second <<; give one list of maps, as in <<: [*a, *b]");
        }
        merged = mapsIn(value(events.next()));
      } else {
        int line = events.line();
        Event next = events.next();
        Placed value = placed(next, place);
        if (((CollectionStartEvent) opening).isFlow()
            && isPlain(start)
            && isNothing(next)
            && key.contains(":")) {
          // YAML takes port:8080 for one key. The fault goes to the key that was meant.
          key = key.substring(0, key.indexOf(':'));
          value =
              Placed.fault(
                  place, "has no blank after its colon; add one, or quote a key that has a colon");
        }
        Integer earlier = lines.putIfAbsent(key, line);
        entries.put(
            key,
            earlier == null
                ? value
                : Placed.fault(place, "is given twice, also on line " + earlier));
      }
    }
    for (Map<?, ?> defaults : merged == null ? List.<Map<?, ?>>of() : merged) {
      defaults.forEach((key, value) -> entries.putIfAbsent((String) key, value));
    }
    limits.leave();
    return entries;
  }

  private static boolean isPlain(Event event) {
    return event instanceof ScalarEvent scalar && scalar.isPlain();
  }

  /** Reads the value of a key, which may be nothing at all. */
  private Placed placed(Event start, String place) throws IOException {
    Object value = value(start);
    if (!isNothing(start)) {
      return new Placed(value, place);
    }
    Placed blank = Placed.blank(place);
    ((NodeEvent) start)
        .getAnchor()
        .ifPresent(anchor -> unusedAnchors.put(anchors.get(anchor), blank));
    return blank;
  }

  private String key(Event start) throws IOException {
    if (start instanceof ScalarEvent scalar && scalar.getAnchor().isEmpty()) {
      limits.addText(scalar.getValue());
      return scalar.getValue();
    }
    if (value(start) instanceof String key) {
      return key;
    }
    throw events.refuse("has a key that is no text; quote a value that starts with { or [");
  }

  private List<Map<?, ?>> mapsIn(@Nullable Object value) throws IOException {
    List<Map<?, ?>> merged = new ArrayList<>();
    for (Object item : value instanceof List<?> items ? items : List.of(new Placed(value, ""))) {
      if (!(((Placed) item).value() instanceof Map<?, ?> map)) {
        throw events.refuse("has a << whose value is not a map or a list of maps");
      }
      merged.add(map);
    }
    return merged;
  }
}
