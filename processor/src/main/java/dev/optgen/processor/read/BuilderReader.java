package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.JacksonView;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.jackson.JacksonReader;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.OptUsage;
import dev.optgen.processor.read.validate.OwnBuilder;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of the builder, and what Jackson needs on it. */
record BuilderReader(ReadContext context) {

  /** The builder, or null if the type has none. Each candidate has the setting at its index. */
  @Nullable BuilderFace read(List<Candidate> candidates, List<Setting> settings) {
    Origin origin = context.origin();
    if (origin.isShared()) {
      return null;
    }
    if (!origin.hasBuilder()) {
      OptUsage.refuse(context, "without builder = true", "builderPrefix", "failFast");
      return null;
    }
    String prefix = origin.attributes().text("builderPrefix");
    if (!prefix.isEmpty() && !JavaNames.isWord(prefix)) {
      context.attribute("builderPrefix").report(Misuse.BAD_NAME, "builderPrefix", prefix);
    }
    if (origin.optionsName().equals(BuilderFace.CLASS)) {
      context.attribute("name").report(Misuse.CLASS_NAME_RESERVED, BuilderFace.CLASS);
    }
    ClassName own = origin.builderClass().map(this::own).orElse(null);
    boolean failFast = origin.attributes().flag("failFast");
    BuilderFace plain = new BuilderFace(prefix, own, failFast, JacksonView.NONE);
    if (!JacksonReader.usesBuilder(origin)) {
      return plain;
    }
    JacksonView jackson = new JacksonReader(context, plain, candidates, settings).read();
    return new BuilderFace(prefix, own, failFast, jackson);
  }

  /** The user's own builder, or null after an error. */
  private @Nullable ClassName own(TypeMirror named) {
    DiagnosticSite site = context.attribute("builderClass");
    TypeElement own = Mirrors.classOf(named);
    if (own == null) {
      site.report(Misuse.BAD_BUILDER, named, "is not a class; name one");
      return null;
    }
    Optional<String> fault = OwnBuilder.fault(context, own);
    if (fault.isPresent()) {
      site.report(Misuse.BAD_BUILDER, own.getSimpleName(), fault.get());
      return null;
    }
    Mirrors.noArgConstructorOf(own).ifPresent(context.referenced()::use);
    return context.referenced().name(own, context.site());
  }
}
