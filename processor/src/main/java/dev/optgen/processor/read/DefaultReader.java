package dev.optgen.processor.read;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Assignability;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Kotlin;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.DefaultInputs;
import dev.optgen.processor.read.value.TextFormReader;
import dev.optgen.processor.read.value.Violations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads {@code defaultValue} and {@code @DefaultFor}. */
record DefaultReader(
    ReadContext context, TextFormReader textFormReader, ChecksAndDefaults checksAndDefaults) {

  Default read(Candidate candidate, Value value, DiagnosticSite site) {
    Default found = implicit(candidate, value, site);
    DiagnosticSite literalSite = site.at(candidate.opt(), "defaultValue");
    TypeElement declaredIn = null;
    if (candidate.hasBody()) {
      found = new Default.Body(context.declarations().initializer(candidate.element()));
      declaredIn = candidate.owner().type();
      if (candidate.opt().has("defaultValue")) {
        literalSite.report(Misuse.BODY_AND_DEFAULT, "a defaultValue");
      }
    } else if (candidate.opt().has("defaultValue") && !candidate.required()) {
      found = literal(candidate, value, literalSite).orElse(found);
      declaredIn = ownerOfLiteral(candidate);
    }
    // A subclass may replace the default that it inherits.
    for (Element member : usable(candidate)) {
      if (!Mirrors.owner(member).equals(declaredIn)) {
        if (candidate.isAccessor()
            && declaredIn != null
            && Mirrors.isSubtype(declaredIn, Mirrors.owner(member))) {
          continue;
        }
      } else if (found instanceof Default.Body) {
        site.report(Misuse.BODY_AND_DEFAULT, "@DefaultFor " + Mirrors.name(member));
      } else {
        context.siteOf(member).report(Misuse.SECOND_DEFAULT, candidate.name());
      }
      found = provided(member, candidate).orElse(found);
      declaredIn = Mirrors.owner(member);
    }
    if (declaredIn == null
        && !candidate.required()
        && Kotlin.mayHaveHiddenDefault(candidate.element())) {
      site.report(Misuse.KOTLIN_DEFAULT);
    }
    return found;
  }

  private static TypeElement ownerOfLiteral(Candidate candidate) {
    return candidate.accessors().stream()
        .filter(each -> Attributes.of(each, Attributes.OPT).has("defaultValue"))
        .map(Mirrors::owner)
        .findFirst()
        .orElse(candidate.owner().type());
  }

  /** Reports defaults that are worked out from each other, each cycle once. */
  void checkCycles(List<Setting> settings) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    for (Setting setting : settings) {
      if (setting instanceof ValueSetting value
          && value.defaultValue() instanceof Default.Derived derived) {
        inputs.put(value.name(), derived.inputs());
      }
    }
    for (String name : List.copyOf(inputs.keySet())) {
      Optional<List<String>> cycle = DefaultInputs.cycle(name, inputs);
      if (cycle.isPresent()) {
        List<Element> providers = checksAndDefaults.defaults(name);
        Element last = providers.get(providers.size() - 1);
        context.siteOf(last).report(Misuse.DEFAULT_CYCLE, String.join(" needs ", cycle.get()));
        inputs.remove(name);
      }
    }
  }

  /**
   * The candidate's {@code @DefaultFor} members. If it can have no default, they are reported and
   * none is returned.
   */
  List<Element> usable(Candidate candidate) {
    List<Element> providers = checksAndDefaults.defaults(candidate.name());
    if (!candidate.required() && !candidate.isMethod()) {
      return providers;
    }
    for (Element member : providers) {
      if (!isOptionalInSibling(candidate.name())) {
        String what = candidate.isMethod() ? "an option method" : "a required value";
        checksAndDefaults
            .siteOfName(member, Attributes.DEFAULT_FOR)
            .report(Misuse.DEFAULT_TARGET, candidate.name(), what);
      }
    }
    return List.of();
  }

  private boolean isOptionalInSibling(String name) {
    return Origin.in(context.origin().owner()).stream()
        .flatMap(sibling -> context.candidatesOf(sibling).stream())
        .anyMatch(each -> each.name().equals(name) && !each.required() && !each.isMethod());
  }

  private Default implicit(Candidate candidate, Value value, DiagnosticSite site) {
    if (candidate.required() || value.nullable() || !isVarargs(candidate)) {
      boolean isField = context.origin().isClass();
      return new Default.Implicit(
          isField ? context.declarations().initializer(candidate.element()) : "", isField);
    }
    TypeName erased = context.namer().erased(candidate.element().asType(), site);
    if (!erased.equals(value.type().plain())) {
      context.referenced().suppress("rawtypes", "unchecked");
    }
    return new Default.NoElements(erased);
  }

  private boolean isVarargs(Candidate candidate) {
    Origin origin = context.origin();
    if (origin.isClass()
        || candidate.isAccessor()
        || candidate.element().asType().getKind() != TypeKind.ARRAY) {
      return false;
    }
    List<Candidate> all = context.candidatesOf(origin);
    Optional<ExecutableElement> maker =
        origin.element() instanceof ExecutableElement executable
            ? Optional.of(executable)
            : Records.canonicalOf(origin.owner(), context.types());
    return all.get(all.size() - 1).name().equals(candidate.name())
        && maker.filter(ExecutableElement::isVarArgs).isPresent();
  }

  private Optional<Default> literal(Candidate candidate, Value value, DiagnosticSite site) {
    TypeUse use = candidate.type(context.types());
    Attributes opt = candidate.opt();
    String text = opt.text("defaultValue");
    String shown = value.holdsSecret() ? Printing.MASK : text;
    TextForm form = textFormReader.of(use, opt).orElse(null);
    TypeElement type = use.element();
    if (form == null && text.equals("{}") && type != null && Attributes.hasOptions(type)) {
      return Optional.of(new Default.EmptyGroup());
    }
    if (form == null) {
      site.report(Misuse.NO_TEXT_FORM, context.namer().display(use));
      return Optional.empty();
    }
    Object parsed;
    try {
      parsed = form.atCompileTime().parse(text);
    } catch (IllegalArgumentException invalid) {
      site.report(Misuse.BAD_TEXT, "defaultValue", shown, String.valueOf(invalid.getMessage()));
      return Optional.empty();
    }
    if (candidate.checksDefault()) {
      Violations.of(value, parsed)
          .ifPresent(rule -> site.report(Misuse.DEFAULT_OUT_OF_LIMITS, shown, rule));
    }
    textFormReader.useConstants(use, parsed.toString());
    return Optional.of(new Default.Literal(text, form, parsed));
  }

  private Optional<Default> provided(Element member, Candidate candidate) {
    DiagnosticSite site = context.siteOf(member);
    ExecutableElement method = member instanceof ExecutableElement found ? found : null;
    if (!Mirrors.is(member, Modifier.STATIC)) {
      site.report(Misuse.DEFAULT_SHAPE, candidate.name());
      return Optional.empty();
    }
    TypeMirror type = Mirrors.valueType(member);
    boolean generic = method != null && !method.getTypeParameters().isEmpty();
    TypeUse use = TypeUse.of(type);
    context.namer().awaitMissing(use, site);
    Types types = context.types();
    if (!Assignability.holds(
        type, candidate.typeIn(context.origin().owner(), types), generic, types)) {

      String wanted = context.namer().display(candidate.type(types));
      site.report(Misuse.DEFAULT_TYPE, context.namer().display(use), candidate.name(), wanted);
      return Optional.empty();
    }
    if (use.isRaw()) {
      context.referenced().suppress("unchecked");
    }
    if (method != null && !method.getParameters().isEmpty()) {
      List<String> inputs =
          method.getParameters().stream().map(context.declarations()::name).toList();
      String call = Mirrors.name(method) + "(" + String.join(", ", inputs) + ")";
      return new DefaultInputs(context).check(method, candidate, site)
          ? Optional.of(new Default.Derived(call, context.access().throwing(method, site), inputs))
          : Optional.empty();
    }
    // A superclass cannot know whether its default for a subclass's option is a secret.
    boolean quoted =
        member instanceof VariableElement
            && Mirrors.isSubtype(Mirrors.owner(member), candidate.owner().type());
    String text = quoted ? context.declarations().initializer(member) : "";
    String initializer = text.equals(Printing.MASK) ? "" : text;
    String reference = Mirrors.name(member) + (method == null ? "" : "()");
    return Optional.of(
        new Default.Provided(
            initializer.isEmpty() ? reference : initializer,
            context.access().throwing(member, site)));
  }
}
