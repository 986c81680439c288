package dev.optgen.processor.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** What one call must give, worked out in the plainest way. */
final class Contract {
  private final RandomType type;
  private final Map<Field, Object> values = new HashMap<>();
  private final Map<Field, Object> base;
  private final Set<Field> taken;
  private final Set<Field> given = new HashSet<>();
  private final Set<Field> kept = new HashSet<>();
  private final Set<Field> takenBack = new HashSet<>();
  private final Set<Field> unread = new HashSet<>();
  private final Set<Field> readWhole = new HashSet<>();
  private final List<Field> replaced = new ArrayList<>();
  private final List<String> early = new ArrayList<>();
  private final Map<Field, List<String>> problems = new HashMap<>();

  /**
   * A call of the constructor with these required and taken values, or of {@code copyOf} with this
   * base.
   *
   * @param taken the options that start from the values of another object, by {@code defaultsFrom}
   */
  Contract(
      RandomType type,
      Set<Field> taken,
      Map<Field, Object> start,
      boolean isCopy,
      List<Step> steps) {
    this.type = type;
    this.taken = taken;
    this.base = new HashMap<>(start);
    base.keySet().removeIf(field -> !isCopy && !taken.contains(field));
    for (Field field : type.fields()) {
      values.put(field, start.containsKey(field) ? start.get(field) : field.startValue());
      // A taken null stays, as in a copy, if the option allows it.
      if (field.required() || (taken.contains(field) && !field.nullable())) {
        set(field, start.get(field));
      }
      if (taken.contains(field)) {
        continue;
      }
      if (isCopy
          && field.input() != null
          && !start.get(field).equals((int) start.get(field.input()) + 1)) {
        kept.add(field);
      }
      if (isCopy && hasBody(field) && !Objects.deepEquals(start.get(field), field.startValue())) {
        kept.add(field);
      }
    }
    given.clear();
    steps.forEach(this::apply);
    Set<Field> unusable = new HashSet<>();
    for (Field field : type.fields()) {
      boolean derived =
          field.input() != null
              && !taken.contains(field)
              && !given.contains(field)
              && !kept.contains(field);
      boolean skipped = derived && unusable.contains(field.input());
      if (derived) {
        values.put(field, (int) values.get(field.input()) + 1);
      }
      problems.put(
          field,
          problemsOf(
              field,
              !skipped && (field.checkDefault() || given.contains(field) || kept.contains(field))));
      if (skipped || !problems.get(field).isEmpty()) {
        unusable.add(field);
      }
    }
  }

  Map<Field, Object> values() {
    return values;
  }

  private boolean hasBody(Field field) {
    return type.form().isAbstract() && field.start() == Field.Start.INITIALIZER;
  }

  private void set(Field field, Object value) {
    boolean empty =
        value == null
            && (field.kind() == Kind.OPTIONAL
                || field.kind() == Kind.OPTIONAL_LAYERED
                || (field.kind() == Kind.OPTIONAL_INT && !field.nullable()));
    values.put(field, empty ? field.kind().unset() : value);
    given.add(field);
    unread.remove(field);
    takenBack.remove(field);
  }

  private void apply(Step step) {
    if (step instanceof Step.Give give) {
      set(give.field(), give.value());
      replaced.add(give.field());
    } else if (step instanceof Step.Measure measure) {
      set(measure.field(), measure.length());
      replaced.add(measure.field());
    } else if (step instanceof Step.Build build) {
      set(build.field(), build.size());
      replaced.add(build.field());
    } else if (step instanceof Step.Read read && read.value() != null) {
      set(read.field(), read.value());
      readWhole.add(read.field());
      if (read.text().isEmpty()) {
        takenBack.add(read.field());
      }
    } else if (step instanceof Step.Read read) {
      early.add(read.field().name());
      unread.add(read.field());
    } else if (step instanceof Step.Add add) {
      set(add.field(), added(add.field(), add.element()));
    } else if (step instanceof Step.Layer layer) {
      change(layer.field(), layer.size(), layer.note());
    } else if (step instanceof Step.ReadLayer layer) {
      change(layer.field(), layer.size(), null);
    } else if (step instanceof Step.Formerly old) {
      apply(old.step());
    } else if (step instanceof Step.Bundle bundle) {
      bundle.steps().forEach(this::apply);
    } else if (step instanceof Step.Nothing) {
      early.add("");
    } else if (step instanceof Step.Poke poke && poke.fail()) {
      early.add("poke");
    }
  }

  /** Changes the value so far of a layered group. */
  private void change(Field field, Integer size, String note) {
    Kind.Tier before =
        Objects.requireNonNullElse(Kind.Tier.in(values.get(field)), Kind.Tier.DEFAULTS);
    Kind.Tier after =
        new Kind.Tier(
            size == null ? before.size() : size,
            Stream.concat(before.notes().stream(), Stream.ofNullable(note)).toList());
    set(field, field.kind() == Kind.LAYERED ? after : Optional.of(after));
  }

  private Object added(Field field, String element) {
    Object before =
        values.get(field) == null && (field.nullable() || !field.checkDefault())
            ? field.kind().unset()
            : values.get(field);
    if (before instanceof Map<?, ?> map) {
      Map<Object, Object> more = new LinkedHashMap<>(map);
      more.put("key", element);
      return more;
    }
    if (before instanceof Collection<?> elements) {
      Collection<Object> more =
          before instanceof Set ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
      more.add(element);
      return more;
    }
    return null;
  }

  /** The option of each problem, in order. */
  List<String> problems() {
    List<String> all = new ArrayList<>(earlyOn(""));
    type.declared().forEach(field -> all.addAll(problems.get(field)));
    all.addAll(earlyOn("poke"));
    return all;
  }

  /** Whether the value must come out sorted, as its default was. */
  boolean isSorted(Field field) {
    // A body that is replaced does not run.
    boolean unseen =
        hasBody(field)
            && (kept.contains(field) || replaced.contains(field) || readWhole.contains(field));
    return !unseen
        && !taken.contains(field)
        && field.kind() == Kind.SORTED
        && values.get(field) != null
        && (field.start() == Field.Start.INITIALIZER || field.start() == Field.Start.DEFAULT_FOR);
  }

  private List<String> problemsOf(Field field, boolean checked) {
    List<String> found = new ArrayList<>(earlyOn(field.name()));
    Object value = values.get(field);
    Kind.Tier tier = field.kind().isLayered() ? Kind.Tier.in(value) : null;
    if ((field.kind() == Kind.GROUP && value != null && (int) value < 0)
        || (tier != null && tier.size() < 0)) {
      found.add(field.name() + ".size");
    }
    Stream.of(
            checked && !unread.contains(field) && isBad(field, value),
            type.strict() && Collections.frequency(replaced, field) > 1,
            breaksRule(field))
        .filter(broken -> broken)
        .forEach(broken -> found.add(field.name()));
    return found;
  }

  private List<String> earlyOn(String name) {
    return early.stream().filter(name::equals).toList();
  }

  private static boolean isBad(Field field, Object value) {
    if (value == null) {
      return !field.nullable();
    }
    Collection<?> parts =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof Collection<?> all ? all : List.of();
    return !field.allows(value)
        || (field.kind() != Kind.CELLS && parts.stream().anyMatch(Objects::isNull))
        || (field.checked() && value.equals(9));
  }

  private boolean breaksRule(Field field) {
    if (field.rule().isEmpty() || !given.contains(field)) {
      return false;
    }
    Field other = type.fields().get(0);
    boolean inBase =
        !Arrays.asList(null, Optional.empty(), OptionalInt.empty()).contains(base.get(other));
    return field.rule().equals("requires")
        ? !given.contains(other) && !inBase && !unread.contains(other)
        : given.contains(other) && !takenBack.contains(other) && !takenBack.contains(field);
  }
}
