package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.origin.Neighbours;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Checks that no two options, those in groups included, have the same text key or variable. */
public final class KeyClashes {
  /** Types that contain each other have endless keys, so the search has to stop somewhere. */
  private static final int MOST_KEYS = 20_000;

  private static final int VISITS_PER_TYPE = 2;

  private final Neighbours neighbours;

  private final Map<String, String> paths = new HashMap<>();

  public KeyClashes(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  public void add(ValueSetting setting, Attributes opt, DiagnosticSite site) {
    List<String> keys = new ArrayList<>();
    collect("", setting, neighbours.groupTypes().get(setting.name()), new ArrayList<>(), keys);
    for (String key : keys) {
      String first = paths.get(fold(key));
      if (first != null) {
        String attribute =
            setting.info().keys().stream()
                .filter(key::startsWith)
                .findFirst()
                .map(own -> setting.info().formerly().contains(own) ? "formerly" : "keys")
                .orElse("name");
        site.atIfWritten(opt, attribute).report(Misuse.KEY_CLASH, key, first, attribute);
        return;
      }
    }
    // A clash inside a group is reported with the group's own type.
    keys.forEach(key -> paths.put(fold(key), key));
  }

  /**
   * The form in which keys are compared. It goes through upper case, as the name of a variable
   * does.
   */
  private static String fold(String key) {
    return KeySpelling.flatten(key.toUpperCase(Locale.ROOT));
  }

  private void collect(
      String prefix,
      ValueSetting setting,
      @Nullable TypeElement groupType,
      List<TypeElement> visiting,
      List<String> keys) {
    if (setting.info().internal()) {
      return;
    }
    OriginReading reading =
        setting.value().isWrapper() ? null : neighbours.outline(groupType).orElse(null);

    List<String> own =
        Stream.concat(Stream.of(setting.name()), setting.info().keys().stream())
            .map(prefix::concat)
            .toList();
    if (reading == null || !reading.hasKeys()) {
      TextForm form = setting.key();
      // The keys of a nested form, and that of a required value, give way to all others.
      keys.addAll(
          form == null || form.isNested() || setting.role().isRequired()
              ? List.of()
              : own.subList(form.yieldsKey() ? 1 : 0, own.size()));
      return;
    }
    keys.addAll(own);
    TypeElement type = reading.origin().owner();
    if (keys.size() < MOST_KEYS && Collections.frequency(visiting, type) < VISITS_PER_TYPE) {
      visiting.add(type);
      for (ValueSetting inner : reading.model().values()) {
        TypeElement innerType = reading.groupTypes().get(inner.name());
        own.forEach(path -> collect(path + ".", inner, innerType, visiting, keys));
      }
      visiting.remove(visiting.size() - 1);
    }
  }
}
