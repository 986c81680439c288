package dev.optgen.spring;

import dev.optgen.text.Outline;
import dev.optgen.text.Placed;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** Finds the keys in a group that Spring would not bind, for optgen to report or ignore. */
final class UnknownKeys {
  private UnknownKeys() {}

  /** Gives each unknown key with its place. Its value is left out, as it may not resolve. */
  static Map<String, Placed> in(Outline group, ConfigurationPropertyName parent, SourceStack all) {
    Map<ConfigurationPropertyName, Outline> members = new LinkedHashMap<>();
    group
        .members()
        .forEach(
            member ->
                member.keys().forEach(key -> members.put(PropertyNames.of(parent, key), member)));
    SourceStack sources = all.ownedByTheApplication();
    Map<String, Placed> unknown = new LinkedHashMap<>();
    for (ConfigurationPropertyName name : sources.namesUnder(parent)) {
      if (members.entrySet().stream()
          .noneMatch(member -> binds(member.getValue(), member.getKey(), name))) {
        String place = PropertyTexts.placeOf(sources.property(name));
        // optgen alone would take max.idle for max-idle, and so differ from the binder.
        Placed value =
            members.keySet().stream()
                .filter(member -> PropertyNames.differsInDots(name, member))
                .map(
                    member ->
                        Placed.fault(
                            place,
                            "is not bound by Spring; write " + PropertyNames.below(parent, member)))
                .findFirst()
                .orElse(new Placed("", place));
        unknown.putIfAbsent(PropertyNames.below(parent, name), value);
      }
    }
    return unknown;
  }

  private static boolean binds(
      Outline member, ConfigurationPropertyName key, ConfigurationPropertyName name) {
    return key.equals(name)
        || switch (member.kind()) {
          case VALUE -> false;
          case LIST ->
              key.isAncestorOf(name) && PropertyNames.isIndex(name, key.getNumberOfElements());
          case MAP, GROUP -> key.isAncestorOf(name);
        };
  }
}
