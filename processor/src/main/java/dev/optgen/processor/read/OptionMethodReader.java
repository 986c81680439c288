package dev.optgen.processor.read;

import dev.optgen.processor.model.Access;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.validate.ParameterLimit;
import dev.optgen.processor.read.value.JakartaConstraint;
import dev.optgen.processor.read.value.ValueReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Reads a method that has {@code @Opt}. */
record OptionMethodReader(
    ReadContext context,
    ValueReader valueReader,
    DocReader docReader,
    CheckReader checkReader,
    DefaultReader defaultReader) {
  /**
   * Names that a record component cannot have: every option record has {@code name()}, and may use
   * the class {@code Arrays}.
   */
  private static final Set<String> RESERVED = Set.of("name", "Arrays");

  MethodSetting read(
      Candidate candidate, SettingInfo info, Overloads overloads, DiagnosticSite site) {
    ExecutableElement method = (ExecutableElement) candidate.element();
    checkReader.returnsNothing(method, site);
    if (!method.getTypeParameters().isEmpty()) {
      site.report(Misuse.GENERIC_METHOD);
    }
    if (candidate.owner().raw()) {
      context.referenced().suppress("unchecked");
    }
    for (JakartaConstraint constraint : JakartaConstraint.in(candidate.annotations(), List.of())) {
      site.report(Misuse.NOT_ENFORCED, constraint.name(), " on the method and not a parameter");
    }
    if (!overloads.hasValue(candidate)) {
      // These report the checks and defaults that name an option method.
      checkReader.ofValue(candidate);
      defaultReader.usable(candidate);
    }

    Attributes opt = candidate.opt().only("secret", "nullable");
    Set<String> names = new HashSet<>();
    List<Parameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      Declaration declaration = context.declarations().of(parameter);
      String declared = declaration.name();
      boolean reserved =
          RESERVED.contains(declared) || GeneratedNames.METHODS_OF_OBJECT.contains(declared);
      String name = reserved ? declared + "Value" : declared;
      if (!names.add(name)) {
        site.report(Misuse.PARAMETER_CLASH, name);
      }
      TypeUse use = candidate.owner().use(parameter.asType(), declaration.marks(), context.types());
      Value value = valueReader.read(use, declaration.annotations(), opt, List.of(), site);
      parameters.add(new Parameter(name, value, docReader.of(parameter, method).description()));
    }
    UserMember member = context.access().member(method, site);
    if (member.access() instanceof Access.LookedUp) {
      ParameterLimit.check(
          parameters.stream().map(each -> each.value().type()).toList(),
          ParameterLimit.BY_HANDLE,
          site);
    }
    return new MethodSetting(
        info, member, parameters, method.isVarArgs(), overloads.number(candidate));
  }
}
