package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.JacksonView;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.jackson.JacksonReader;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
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
record BuilderReader(ReadContext context) {

  /** The builder, or null if the type has none. Each candidate has the setting at its index. */
  @Nullable BuilderFace read(List<Candidate> candidates, List<Setting> settings) {
    DiagnosticSite site = context.site();
    Attributes options = context.origin().attributes();
    if (context.origin().isShared()) {
      return null;
    }
    if (!context.origin().hasBuilder()) {
      OptUsage.refuse(
          options, List.of("builderPrefix", "failFast"), "without builder = true", site);
      return null;
    }
    String prefix = options.text("builderPrefix");
    if (!prefix.isEmpty() && !JavaNames.isWord(prefix)) {
      site.reportAt(options, "builderPrefix", Misuse.BAD_NAME, "builderPrefix", prefix);
    }
    if (context.origin().optionsName().equals(BuilderFace.CLASS)) {
      site.reportAt(options, "name", Misuse.CLASS_NAME_RESERVED, BuilderFace.CLASS);
    }
    ClassName own = context.origin().builderClass().map(named -> own(named, site)).orElse(null);
    BuilderFace plain = new BuilderFace(prefix, own, options.flag("failFast"), JacksonView.NONE);
    if (!JacksonReader.usesBuilder(context.origin())) {
      return plain;
    }
    JacksonView jackson = new JacksonReader(context, plain, settings).read(candidates);
    return new BuilderFace(prefix, own, plain.failFast(), jackson);
  }

  private @Nullable ClassName own(TypeMirror named, DiagnosticSite site) {
    TypeElement own = Mirrors.classOf(named);
    Optional<String> fault =
        own == null
            ? Optional.of("is not a class; name one")
            : OwnBuilder.fault(context.origin(), own, context.declarations().isFromSource(own))
                .or(() -> variablesFault(own));
    fault.ifPresent(
        words ->
            site.reportAt(
                context.origin().attributes(),
                "builderClass",
                Misuse.BAD_BUILDER,
                own == null ? named : own.getSimpleName(),
                words));
    if (own == null || fault.isPresent()) {
      return null;
    }
    ElementFilter.constructorsIn(own.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().isEmpty())
        .forEach(context.referenced()::use);
    return context.referenced().name(own, site);
  }

  private Optional<String> variablesFault(TypeElement own) {
    List<TypeParameterElement> wanted = context.origin().typeParameters();
    List<? extends TypeParameterElement> found = own.getTypeParameters();
    return context.namer().haveSameBounds(found, wanted)
        ? Optional.empty()
        : Optional.of(
            "has other type parameters than the options; give it the same ones, with the same bounds");
  }
}
