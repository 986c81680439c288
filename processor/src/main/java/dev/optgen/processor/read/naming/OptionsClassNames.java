package dev.optgen.processor.read.naming;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names the options class of an origin. */
public final class OptionsClassNames {

  private OptionsClassNames() {}

  /**
   * The name of the options class. An invalid one is replaced here, and reported when its origin is
   * read.
   */
  static ClassName className(Origin origin) {
    String name = origin.optionsName();
    return ClassName.get(origin.packageName(), JavaNames.isClassName(name) ? name : "Options");
  }

  /** The names in the options class. An invalid prefix is replaced in the same way. */
  public static GeneratedNames of(Origin origin, Compilation compilation) {
    ClassName name = className(origin);
    Origin family = origin.isFamily() ? origin : origin.family().orElse(null);
    String prefix = Objects.requireNonNullElse(family, origin).annotation().text("prefix", "with");
    return new GeneratedNames(
        name,
        prefix.isEmpty() || JavaNames.isWord(prefix) ? prefix : "with",
        origin.isFamily() ? "" : suffix(origin, name.simpleName(), compilation),
        family == null ? null : className(family));
  }

  /**
   * The underscores that the names of hidden nested types need. A nested type may not be named like
   * the class around it, and in the unnamed package it must not hide a type of the user's, which
   * has no qualified name to fall back on.
   */
  private static String suffix(Origin origin, String className, Compilation compilation) {
    boolean unnamed = origin.packageName().isEmpty();
    Set<String> inherited = origin.memberTypes();
    if (!unnamed && className.endsWith("Options") && inherited.isEmpty()) {
      return "";
    }
    List<String> hidden = new ArrayList<>(GeneratedNames.HIDDEN_TYPES);
    for (Candidate candidate : Candidates.of(origin, compilation)) {
      hidden.add(GeneratedNames.groupName(candidate.name()));
    }
    Predicate<String> isTaken =
        name ->
            name.equals(className)
                || inherited.contains(name)
                || (unnamed && compilation.hasBeside(origin, name));
    return Stream.iterate("", suffix -> suffix + "_")
        .filter(suffix -> hidden.stream().map(name -> name + suffix).noneMatch(isTaken))
        .findFirst()
        .orElseThrow();
  }
}
