package dev.optgen.text.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was given for a value, before any group in it is built. */
public sealed interface Tree permits ReadValue, Tree.Parts, Tree.Group {
  /** Where it came from. */
  String origin();

  /** Whether it is a group that a source names without giving any of its keys. */
  default boolean isEmptyGroup() {
    return false;
  }

  /**
   * A collection by its indexes, or a map by its keys, in order.
   *
   * @param partial whether it holds only those elements of a merging list that keys have named
   * @param fromVariables whether variables gave the keys, which then lack their case and separators
   */
  record Parts(
      Map<@Nullable Object, Tree> parts, String origin, boolean partial, boolean fromVariables)
      implements Tree {
    public Parts(Map<@Nullable Object, Tree> parts, String origin) {
      this(parts, origin, false, false);
    }
  }

  /**
   * A group.
   *
   * @param base the object whose values it changes, or null to start from the defaults
   * @param arguments its required values in order, or none if no call gave them
   * @param options options of the table, sources among them
   */
  record Group(
      Table<?> table, @Nullable Object base, List<?> arguments, List<?> options, String origin)
      implements Tree {
    @Override
    public boolean isEmptyGroup() {
      return sources().get(0).isEmpty();
    }

    /** What the sources among its options have read. */
    public List<SourceContents<?>> sources() {
      List<SourceContents<?>> sources = new ArrayList<>();
      for (Object option : options) {
        SourceContents<?> source = table.sourceIn(option);
        if (source != null) {
          sources.add(source);
        }
      }
      return sources;
    }
  }
}
