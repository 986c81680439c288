package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Assignability;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the field or accessor through which a value is read back from a built object. */
record SourceReader(ReadContext context) {
  /** The field or accessor, or null for a parameter whose value no copy needs. */
  @Nullable UserMember read(Candidate candidate, DiagnosticSite site) {
    if (context.origin().isClass()) {
      return context.access().member(candidate.element(), site);
    }
    if (context.origin().isRecord() || context.origin().isAbstractType()) {
      return accessor(candidate);
    }
    return context.origin().attributes().flag("copy") ? ofParameter(candidate, site) : null;
  }

  private UserMember accessor(Candidate candidate) {
    candidate.accessors().forEach(context.referenced()::use);
    Attributes deprecated = Attributes.in(candidate.annotations(), Attributes.DEPRECATED);
    if (deprecated.isPresent()) {
      context.referenced().useDeprecated(deprecated.flag("forRemoval"));
    }
    ClassName owner = Mirrors.nameOf(context.origin().owner());
    return UserMember.direct(UserMember.Kind.METHOD, Mirrors.name(candidate.element()), owner);
  }

  private @Nullable UserMember ofParameter(Candidate candidate, DiagnosticSite site) {
    TypeElement built = context.origin().builtClass();
    List<String> names =
        Stream.of(candidate.declaration().name(), candidate.name()).distinct().toList();
    List<Element> members = new ArrayList<>();
    names.forEach(name -> members.addAll(Accessors.getters(built, name)));
    names.forEach(name -> members.addAll(Accessors.fields(built, name)));
    for (Element member : members) {
      if (context.access().canRead(member) && gives(member, candidate.element().asType())) {
        return context.access().member(member, site);
      }
    }
    String name = names.get(0);
    site.report(
        Misuse.COPY_NEEDS_ACCESSOR,
        built.getSimpleName(),
        name,
        GeneratedNames.capitalize(name),
        context.namer().display(candidate.type(context.types())));
    return null;
  }

  private boolean gives(Element member, TypeMirror wanted) {
    Types types = context.types();
    TypeMirror type =
        Mirrors.isGeneric(Mirrors.owner(member))
            ? types.asMemberOf((DeclaredType) context.origin().builtType(), member)
            : member.asType();
    TypeMirror given = type instanceof ExecutableType method ? method.getReturnType() : type;
    boolean primitive = given.getKind().isPrimitive() || wanted.getKind().isPrimitive();
    return primitive
        ? given.getKind() == wanted.getKind()
        : Assignability.holds(given, wanted, false, types);
  }
}
