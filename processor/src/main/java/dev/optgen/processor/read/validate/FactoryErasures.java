package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeMarks;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.shape.ShapeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The erased parameter types of a setting's factories, by which overloads must differ. */
public record FactoryErasures(ReadContext context, ShapeKinds shapes) {
  /** For each factory of the setting's own name, its parameters, as in {@code long, TimeUnit}. */
  public List<List<String>> of(Candidate candidate, Setting setting) {
    TypeNamer namer = context.namer();
    if (candidate.isMethod()) {
      return List.of(
          Mirrors.parametersOf(candidate.element()).stream()
              .map(
                  each ->
                      candidate.owner().use(each.asType(), TypeMarks.OF_COMPILER, context.types()))
              .map(namer::erasure)
              .toList());
    }
    if (!(setting instanceof ValueSetting value) || value.role() == ValueSetting.Role.INTERNAL) {
      return List.of();
    }
    TypeUse use = candidate.type(context.types());
    List<List<String>> all = new ArrayList<>();
    shapes.of(use).factoryParameters(use, namer::erasure).forEach(type -> all.add(List.of(type)));
    Group group = value.group();
    if (group != null) {
      Stream<String> required =
          group.required().stream().map(each -> each.value().type().erased().toString());
      all.add(Stream.concat(required, Stream.of(group.names().option() + "[]")).toList());
    }
    return all;
  }
}
