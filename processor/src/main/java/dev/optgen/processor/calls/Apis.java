package dev.optgen.processor.calls;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.read.RoundReader;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.OptionsClasses;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.validate.HeaderJars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Finds the {@link Api} of an options class, which is read when the first call to it is met. */
final class Apis {
  private final Compilation compilation;
  private final Map<TypeElement, Optional<Api>> known = new HashMap<>();

  Apis(Compilation compilation) {
    this.compilation = compilation;
  }

  static boolean isGenerated(TypeElement type) {
    return Attributes.of(type, Attributes.GENERATED).isPresent();
  }

  /** The API of the options class that this type is, or is a generated part of. */
  Optional<Api> of(TypeElement type) {
    Optional<Api> api = known.get(type);
    if (api == null) {
      if (!isGenerated(type)) {
        api = Optional.empty();
      } else {
        api = type.getEnclosingElement() instanceof TypeElement outer ? of(outer) : read(type);
      }
      known.put(type, api);
    }
    return api;
  }

  /** The API of an options class, if the class path has it. */
  Optional<Api> of(GeneratedNames names) {
    return Optional.ofNullable(
            compilation.elements().getTypeElement(names.className().canonicalName()))
        .flatMap(this::of);
  }

  private Optional<Api> read(TypeElement optionsClass) {

    Origin origin = OptionsClasses.originOf(optionsClass, compilation).orElse(null);
    if (origin == null || !new HeaderJars(compilation).isWhole(origin)) {
      return Optional.empty();
    }
    OriginReading reading = RoundReader.read(compilation, List.of(origin)).get(0);
    for (Finding finding : reading.findings()) {
      if (finding.misuse() == Misuse.INTERNAL_ERROR) {
        throw new IllegalStateException(finding.subject() + " " + finding.statement());
      }
    }
    OptionsType model = reading.type();
    if (model == null) {
      return Optional.empty();
    }
    boolean knowsNullness = !LostNullness.isPossible(origin, optionsClass, compilation);
    return Api.of(model, knowsNullness, optionsClass, compilation.elements());
  }
}
