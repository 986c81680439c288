package dev.optgen.processor.read;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.OptUsage;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads how the object is made, and whether copies and sharing go with that. */
record CreationReader(ReadContext context, SharingReader sharingReader) {

  /** The way of creation, or null after an error. */
  @Nullable Creation read(List<Candidate> candidates) {
    Origin origin = context.origin();
    Attributes options = origin.attributes();
    DiagnosticSite site = context.site();
    TypeElement owner = origin.owner();
    boolean isMember = origin.family().isPresent();
    if (isMember ? origin.isShared() : options.isSet("sharedBy")) {
      if (!origin.isShared() || !(origin.isAbstractType() || Mirrors.isAbstractClass(owner))) {
        site.atIfWritten(options, "sharedBy")
            .report(isMember ? Misuse.MEMBER_EXTENDED : Misuse.SHARED_FORM);
        return null;
      }
      String where =
          (isMember ? "on a member that others extend" : "with sharedBy")
              + ", as the subclasses have the constructors";
      OptUsage.refuse(
          context,
          where,
          "copy",
          "text",
          "constructor",
          "builder",
          "builderPrefix",
          "builderClass",
          "failFast",
          "exception",
          "layered");
      return new Creation.Shared(sharingReader.sharers());
    }
    checkLayered(candidates);
    if (origin.element() instanceof ExecutableElement executable) {

      return new Creation.Arguments(context.access().throwing(executable, site), false);
    }
    if (origin.isRecord()) {
      // A canonical constructor is as visible as its record, and has no checked exceptions.
      Records.canonicalOf(owner, context.types())
          .filter(context.compilation().elements()::isDeprecated)
          .ifPresent(context.referenced()::use);
      return new Creation.Arguments(
          UserMember.direct(UserMember.Kind.CONSTRUCTOR, "", Mirrors.nameOf(owner)), true);
    }
    if (origin.isAbstractType()) {
      return new ImplementationReader(context).read(candidates);
    }
    Optional<ExecutableElement> constructor = Mirrors.noArgConstructorOf(owner);
    if (constructor.isPresent()) {
      return new Creation.Fields(context.access().throwing(constructor.get(), site));
    }
    site.report(Misuse.NO_CONSTRUCTOR);
    return null;
  }

  private void checkLayered(List<Candidate> candidates) {
    Origin origin = context.origin();
    if (!(origin.element() instanceof TypeElement)) {
      OptUsage.refuse(
          context,
          "on a constructor or method, as only a type with @Options is a group",
          "layered");
    } else if (origin.defaultsFrom().isPresent()) {
      OptUsage.refuse(context, "with defaultsFrom, as such a type is no group", "layered");
    } else if (origin.attributes().flag("layered")) {
      candidates.stream()
          .filter(Candidate::required)
          .findFirst()
          .ifPresent(
              first -> context.attribute("layered").report(Misuse.LAYERED_REQUIRED, first.name()));
    }
  }
}
