package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Foresees a crash of javac 17 (JDK-8332297). When a record that it has loaded is generated again,
 * it keeps the old components beside the new ones, which get no accessor.
 */
public final class RegeneratedRecords {
  private RegeneratedRecords() {}

  /** Checks an options class, in a round after the one that has generated it over an old one. */
  public static Optional<Finding> check(Origin origin, Compilation compilation) {
    boolean doomed =
        Stream.ofNullable(compilation.beside(origin, origin.optionsName()))
            .flatMap(type -> Mirrors.typesIn(type).stream())
            .flatMap(nested -> nested.getRecordComponents().stream())
            .anyMatch(component -> component.getAccessor() == null);
    return doomed
        ? Optional.of(origin.finding(Misuse.OLD_CLASS_LOADED, origin.optionsName()))
        : Optional.empty();
  }
}
