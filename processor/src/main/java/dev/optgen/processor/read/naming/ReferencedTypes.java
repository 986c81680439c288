package dev.optgen.processor.read.naming;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Surroundings;
import dev.optgen.processor.model.Surroundings.Platform;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.facts.Signatures;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Neighbours;
import dev.optgen.processor.read.origin.Origin;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Keeps track of the user's classes and members that the generated file mentions. */
public final class ReferencedTypes {
  private final Origin origin;
  private final Compilation compilation;
  private final Neighbours neighbours;
  private final String module;
  private final Set<TypeElement> noted = new HashSet<>();
  private final Set<Element> members = new HashSet<>();
  private final Set<String> takenNames = new TreeSet<>(Set.of("java", "dev"));
  private final Set<String> javaLangNames = new TreeSet<>(Surroundings.JAVA_LANG_NAMES);
  private final Set<String> qualifiedNames = new TreeSet<>();
  private final Set<String> suppressions = new TreeSet<>();
  private final Map<String, DiagnosticSite> inUnnamedPackage = new LinkedHashMap<>();

  public ReferencedTypes(Origin origin, Compilation compilation, Neighbours neighbours) {
    this.origin = origin;
    this.compilation = compilation;
    this.neighbours = neighbours;
    this.module = compilation.moduleOf(origin.owner());
    note(OptionsClassNames.className(origin));
  }

  /** Names a class, and reports it if the generated file cannot. */
  public ClassName name(TypeElement type, DiagnosticSite site) {
    ClassName name = Mirrors.nameOf(type);
    if (!Mirrors.isNameable(type, origin.packageName())) {
      boolean isPrivate =
          Mirrors.nesting(type).stream().anyMatch(each -> Mirrors.is(each, Modifier.PRIVATE));
      site.report(Misuse.HIDDEN_TYPE, name.simpleName(), isPrivate ? "private" : "not public");
    }
    if (name.packageName().isEmpty() && site.shown() != DiagnosticSite.Shown.NONE) {
      inUnnamedPackage.putIfAbsent(name.topLevelClassName().simpleName(), site);
    }
    if (noted.add(type)) {
      note(name);
      Mirrors.nesting(type).forEach(this::use);
      noteVisibility(type);
      // Java 8 warns of importing a deprecated class, and nothing can suppress that.
      if (compilation.platform() == Platform.JAVA_8
          && !name.packageName().equals(origin.packageName())
          && compilation.elements().isDeprecated(Mirrors.nesting(type).get(0))) {
        name.simpleNames().forEach(this::alwaysQualify);
      }
    }
    return name;
  }

  public boolean has(TypeElement type) {
    return noted.contains(type);
  }

  /** The declarations of the members that the generated code is linked to. */
  public List<String> signatures() {
    return members.stream().map(Signatures::of).toList();
  }

  /** Notes a class that is known to be within reach. */
  public void note(ClassName name) {
    String simpleName = name.topLevelClassName().simpleName();
    takenNames.add(simpleName);
    takenNames.add(name.packageName().split("\\.", 2)[0]);
    if (name.packageName().equals("java.lang")) {
      javaLangNames.add(simpleName);
    }
  }

  /** Has the file write every class of this simple name with its package, and not import it. */
  public void alwaysQualify(String simpleName) {
    qualifiedNames.add(simpleName);
  }

  /** Keeps the variables of options from taking this name. */
  public void reserveVariable(String name) {
    takenNames.add(name);
  }

  private void noteVisibility(TypeElement type) {

    boolean exportedAlike =
        Mirrors.packageOf(type).equals(origin.packageName())
            ? Mirrors.isPublic(type)
            : compilation.moduleOf(type).equals("java.base");
    if (!module.isEmpty() && !exportedAlike) {
      suppress("exports");
    }
  }

  /** Notes that the generated code refers to the element by name. */
  public void use(Element element) {
    if (!(element instanceof TypeElement)) {
      members.add(element);
    }
    if (compilation.elements().isDeprecated(element)) {
      useDeprecated(Attributes.of(element, Attributes.DEPRECATED).flag("forRemoval"));
    }
  }

  public void useDeprecated(boolean forRemoval) {
    suppress(forRemoval ? "removal" : "deprecation");
  }

  /** Notes that the generated code uses members as the options class of their own type does. */
  public void include(Surroundings other) {
    takenNames.addAll(other.takenNames());
    suppressions.addAll(other.suppressions());
  }

  public void suppress(String... warnings) {
    suppressions.addAll(List.of(warnings));
  }

  /**
   * Names a type that the compiler does not know. An options class of this compilation, or a type
   * nested in one, is named at once, since waiting for it might never end. For any other type the
   * origin waits.
   */
  TypeName unresolved(String written, DiagnosticSite site) {
    List<String> names = List.of(written.split("\\.", -1));
    for (int end = Math.max(1, names.size() - 1); end <= names.size(); end++) {
      String outer = String.join(".", names.subList(0, end));
      Origin planned = neighbours.planned(end == 1 ? origin.qualify(outer) : outer);
      if (planned != null) {
        ClassName name = OptionsClassNames.className(planned);
        if (end < names.size()
            && !new DeclaredNames(planned, compilation).types().contains(names.get(end))) {
          continue;
        }
        neighbours.need(planned);
        note(name);
        if (end < names.size() && !planned.typeParameters().isEmpty()) {
          suppress("rawtypes", "unchecked");
        }
        return end < names.size() ? name.nestedClass(names.get(end)) : name;
      }
    }
    site.awaitType(written);
    return ClassName.OBJECT;
  }

  /** Reports the types of the unnamed package that these nested types would hide. */
  public void checkNotHiddenBy(Set<String> nestedTypes) {
    inUnnamedPackage.forEach(
        (name, site) -> {
          if (nestedTypes.contains(name) || origin.memberTypes().contains(name)) {
            site.report(Misuse.SHADOWED_TYPE, name);
          }
        });
  }

  public Surroundings surroundings(Surroundings.NullMarking marking) {
    for (Origin other : neighbours.needs()) {
      note(OptionsClassNames.className(other));
      other.family().ifPresent(family -> note(OptionsClassNames.className(family)));
    }
    Set<String> shadowed = new TreeSet<>(javaLangNames);
    shadowed.removeIf(name -> !compilation.hasBeside(origin, name));
    shadowed.addAll(origin.memberTypes());
    shadowed.addAll(qualifiedNames);
    return new Surroundings(compilation.platform(), marking, takenNames, shadowed, suppressions);
  }
}
