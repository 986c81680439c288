package dev.optgen.processor;

import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * The types that have to be read again in the next round. They are kept by name, as elements do not
 * outlive a round.
 */
final class Agenda {
  private final Compilation compilation;
  private final Set<TypeKey> unfinished = new LinkedHashSet<>();
  private final Set<TypeKey> withoutNeedOfFacts = new HashSet<>();
  private final Set<String> regenerated = new HashSet<>();

  private record TypeKey(String module, String name) {}

  Agenda(Compilation compilation) {
    this.compilation = compilation;
  }

  private TypeKey keyOf(TypeElement type) {
    return new TypeKey(compilation.moduleOf(type), Mirrors.qualifiedName(type));
  }

  /** Keeps the type for the next round. Returns false if no name would find it there. */
  boolean retry(TypeElement type) {
    if (compilation.isInCompactFile(type)) {
      return false;
    }
    unfinished.add(keyOf(type));
    return true;
  }

  /** The types of a round, each once: those that were kept for it, and then the new ones. */
  List<TypeElement> nextRound(List<TypeElement> fresh) {
    Map<TypeKey, TypeElement> types = new LinkedHashMap<>();
    for (TypeKey key : unfinished) {
      TypeElement type = compilation.find(key.module, key.name);
      if (type != null) {
        types.put(key, type);
      }
    }
    unfinished.clear();
    fresh.forEach(type -> types.put(keyOf(type), type));
    return List.copyOf(types.values());
  }

  boolean needsFacts(TypeElement type) {
    return !compilation.isInCompactFile(type) && !withoutNeedOfFacts.contains(keyOf(type));
  }

  /** Notes that the type's facts class has been written, or will never be. */
  void closeFacts(TypeElement type) {
    withoutNeedOfFacts.add(keyOf(type));
  }

  /** Notes that an options class was generated over that of an earlier build. */
  void markRegenerated(Origin origin) {
    regenerated.add(origin.key());
  }

  boolean isRegenerated(Origin origin) {
    return regenerated.contains(origin.key());
  }
}
