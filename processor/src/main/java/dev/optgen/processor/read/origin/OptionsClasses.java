package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.facts.Signatures;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Connects an existing options class with its origin. */
public final class OptionsClasses {
  private OptionsClasses() {}

  /** The text that names the origin in the {@code @Generated} of its options class. */
  public static String identify(Origin origin) {
    String owner = Mirrors.qualifiedName(origin.owner());
    return origin.element() instanceof TypeElement
        ? owner
        : owner + "#" + Signatures.name(origin.element());
  }

  /** Whether a class says what it was generated from, which those of 0.1.0 do not. */
  public static boolean knowsItsOrigin(TypeElement generated) {
    return Attributes.of(generated, Attributes.GENERATED).isSet("origin");
  }

  /** The origin of an options class, if it names one that exists and still gives that class. */
  public static Optional<Origin> originOf(TypeElement optionsClass, Compilation compilation) {
    String id = Attributes.of(optionsClass, Attributes.GENERATED).text("origin");
    String owner = id.split("#", 2)[0];
    return id.isEmpty()
        ? Optional.empty()
        : originIn(compilation.find(compilation.moduleOf(optionsClass), owner), optionsClass);
  }

  /** The origin in a type whose options class has the name of this one. */
  public static Optional<Origin> originIn(@Nullable TypeElement owner, TypeElement optionsClass) {
    return Stream.ofNullable(owner)
        .flatMap(type -> Origin.withFamilyIn(type).stream())
        .filter(
            each -> optionsClass.getQualifiedName().contentEquals(each.qualify(each.optionsName())))
        .findFirst();
  }
}
