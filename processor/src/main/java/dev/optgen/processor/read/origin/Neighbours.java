package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.mirror.Attributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Gives the reading of one origin access to the other origins, and records which of them it needs.
 */
public final class Neighbours {
  private final Compilation compilation;
  private final Report report;
  private final Map<String, Origin> planned;
  private final Function<Origin, Optional<OriginReading>> outlines;
  private final Set<Origin> needs = new HashSet<>();
  private final Map<String, TypeElement> groupTypes = new HashMap<>();

  /**
   * Makes the view of one reading.
   *
   * @param planned the origins of this round, by the qualified names of their options classes
   * @param outlines gives the outline of an origin, or nothing if this reading is an outline itself
   */
  public Neighbours(
      Compilation compilation,
      Report report,
      Map<String, Origin> planned,
      Function<Origin, Optional<OriginReading>> outlines) {
    this.compilation = compilation;
    this.report = report;
    this.planned = planned;
    this.outlines = outlines;
  }

  /** The outline of the type, if it is a class or record that its options class can build. */
  public Optional<OriginReading> outline(@Nullable TypeElement type) {
    if (type == null || !Attributes.hasOptions(type) || new Origin(type).isShared()) {
      return Optional.empty();
    }
    Origin other = new Origin(type);
    Optional<OriginReading> outline = outlines.apply(other);
    if (outline.isPresent() && outline.get().waiting() && compilation.isSource(type)) {
      report.await();
    }
    return outline.filter(found -> found.type() != null && hasOptionsClass(other));
  }

  /** The outline of any origin, also one with errors, unless this reading is an outline itself. */
  public Optional<OriginReading> anyOutline(Origin other) {
    return outlines.apply(other);
  }

  /**
   * Whether the type has options that this reading cannot see, since it is only an outline itself.
   */
  public boolean isUnseen(@Nullable TypeElement type) {
    return type != null
        && Attributes.hasOptions(type)
        && !new Origin(type).isShared()
        && outlines.apply(new Origin(type)).isEmpty();
  }

  /** Whether the origin's options class exists, or is to be generated in this compilation. */
  public boolean hasOptionsClass(Origin origin) {
    return compilation.isSource(origin.element())
        || compilation.hasBeside(origin, origin.optionsName());
  }

  /** The origin of the options class of that qualified name, if it is yet to be generated. */
  public @Nullable Origin planned(String optionsClass) {
    return planned.get(optionsClass);
  }

  /** Notes that the generated code mentions the options class of another origin. */
  public void need(Origin other) {
    needs.add(other);
  }

  public Set<Origin> needs() {
    return Set.copyOf(needs);
  }

  /** Notes the class of an option that may be a group. */
  public void noteGroup(String option, TypeElement type) {
    groupTypes.put(option, type);
  }

  /** The classes of the options that may be groups, by option name. */
  public Map<String, TypeElement> groupTypes() {
    return Collections.unmodifiableMap(groupTypes);
  }
}
