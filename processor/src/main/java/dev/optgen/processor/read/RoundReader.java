package dev.optgen.processor.read;

import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Family;
import dev.optgen.processor.read.origin.Neighbours;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/**
 * Reads the origins of one round, which may refer to each other, also in cycles.
 *
 * <p>An <em>outline</em> is a reading that treats nested groups as plain values, and so depends on
 * no other reading. An origin that has groups is read again, against their outlines.
 */
public final class RoundReader {
  private final Compilation compilation;
  private final List<Origin> pending;
  private final Map<String, Origin> planned = new HashMap<>();
  private final Map<Origin, OriginReading> outlines = new HashMap<>();
  private final Map<Origin, OriginReading> wholes = new HashMap<>();
  private final Set<Origin> withNeighbours = new HashSet<>();

  private RoundReader(Compilation compilation, List<Origin> pending) {
    this.compilation = compilation;
    this.pending = pending;
    pending.forEach(origin -> planned.putIfAbsent(origin.qualify(origin.optionsName()), origin));
  }

  /**
   * Reads the origins. A reading gets a model only if every options class that it needs exists, or
   * gets a model too.
   */
  public static List<OriginReading> read(Compilation compilation, List<Origin> pending) {
    return new RoundReader(compilation, pending).readAll();
  }

  private List<OriginReading> readAll() {
    // In order, so that of two origins with one options class the first keeps it.
    pending.stream().filter(origin -> !origin.isFamily()).forEach(this::outline);
    Map<Origin, OriginReading> readings = new LinkedHashMap<>();
    pending.forEach(
        origin -> readings.put(origin, origin.isFamily() ? family(origin) : whole(origin)));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<Origin, OriginReading> entry : readings.entrySet()) {
        OriginReading reading = entry.getValue();
        Optional<OriginReading> missing =
            reading.needs().stream()
                .map(readings::get)
                .filter(needed -> needed != null && needed.type() == null)
                .min(Comparator.comparing(OriginReading::waiting));
        if (reading.type() != null && missing.isPresent()) {
          entry.setValue(reading.blockedBy(missing.get()));
          changed = true;
        }
      }
    }
    return List.copyOf(readings.values());
  }

  private OriginReading family(Origin origin) {
    List<TypeElement> members = new Family(origin.owner()).members(compilation.declarations());
    List<OriginReading> readings = members.stream().map(Origin::new).map(this::whole).toList();
    return read(origin, false, context -> new FamilyReader(context).read(readings));
  }

  /** The reading of an origin with its groups, which for one without any is its outline. */
  private OriginReading whole(Origin origin) {
    OriginReading outline = outline(origin);
    return withNeighbours.contains(origin)
        ? wholes.computeIfAbsent(origin, absent -> read(origin, false, TypeReader::read))
        : outline;
  }

  private OriginReading outline(Origin origin) {
    return outlines.computeIfAbsent(origin, absent -> read(origin, true, TypeReader::read));
  }

  private OriginReading read(
      Origin origin, boolean asOutline, Function<ReadContext, OriginReading> reader) {
    Function<Origin, Optional<OriginReading>> others =
        other -> {
          withNeighbours.add(origin);
          return asOutline ? Optional.empty() : Optional.of(outline(other));
        };
    Report report = new Report();
    Neighbours neighbours = new Neighbours(compilation, report, planned, others);
    try {
      return reader.apply(ReadContext.of(origin, compilation, neighbours, report));
    } catch (RuntimeException fault) {
      return OriginReading.failed(origin, origin.finding(Misuse.INTERNAL_ERROR, fault));
    }
  }
}
