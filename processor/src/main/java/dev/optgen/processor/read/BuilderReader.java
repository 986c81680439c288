package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.JacksonView;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.jackson.JacksonReader;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReferencedTypes;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.DiagnosticSites;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.OptUsage;
import dev.optgen.processor.read.validate.OwnBuilder;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of the builder, and what Jackson needs on it. */
record BuilderReader(
    Origin origin,
    Declarations declarations,
    TypeNamer namer,
    ReferencedTypes referenced,
    DiagnosticSites sites) {

  /** The builder, or null if the type has none. Each candidate has the setting at its index. */
  @Nullable BuilderFace read(List<Candidate> candidates, List<Setting> settings) {
    DiagnosticSite site = sites.ofOrigin();
    Attributes options = origin.attributes();
    if (origin.isShared()) {
      return null;
    }
    if (!origin.hasBuilder()) {
      OptUsage.refuse(
          options, List.of("builderPrefix", "failFast"), "without builder = true", site);
      return null;
    }
    String prefix = options.text("builderPrefix");
    if (!prefix.isEmpty() && !JavaNames.isWord(prefix)) {
      site.reportAt(options, "builderPrefix", Misuse.BAD_NAME, "builderPrefix", prefix);
    }
    if (origin.optionsName().equals(BuilderFace.CLASS)) {
      site.reportAt(options, "name", Misuse.CLASS_NAME_RESERVED, BuilderFace.CLASS);
    }
    ClassName own = origin.builderClass().map(named -> own(named, site)).orElse(null);
    BuilderFace plain = new BuilderFace(prefix, own, options.flag("failFast"), JacksonView.NONE);
    if (!JacksonReader.usesBuilder(origin)) {
      return plain;
    }
    JacksonView jackson =
        new JacksonReader(origin, plain, settings, referenced, sites).read(candidates);
    return new BuilderFace(prefix, own, plain.failFast(), jackson);
  }

  private @Nullable ClassName own(TypeMirror named, DiagnosticSite site) {
    TypeElement own = Mirrors.classOf(named);
    Optional<String> fault =
        own == null
            ? Optional.of("is not a class; name one")
            : OwnBuilder.fault(origin, own, declarations.isFromSource(own))
                .or(() -> variablesFault(own));
    fault.ifPresent(
        words ->
            site.reportAt(
                origin.attributes(),
                "builderClass",
                Misuse.BAD_BUILDER,
                own == null ? named : own.getSimpleName(),
                words));
    if (own == null || fault.isPresent()) {
      return null;
    }
    ElementFilter.constructorsIn(own.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().isEmpty())
        .forEach(referenced::use);
    return referenced.name(own, site);
  }

  private Optional<String> variablesFault(TypeElement own) {
    List<TypeParameterElement> wanted = origin.typeParameters();
    List<? extends TypeParameterElement> found = own.getTypeParameters();
    return namer.haveSameBounds(found, wanted)
        ? Optional.empty()
        : Optional.of(
            "has other type parameters than the options; give it the same ones, with the same bounds");
  }
}
