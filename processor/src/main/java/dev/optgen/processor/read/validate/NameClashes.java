package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Checks that the public names of an options class are all different. */
public final class NameClashes {
  private final Map<String, List<Named>> options = new HashMap<>();
  private final Map<String, String> methods = new HashMap<>();
  private final Map<String, String> typesIgnoringCase = new HashMap<>();
  private final Set<String> types = new HashSet<>(GeneratedNames.FIXED_TYPES);
  private final GeneratedNames names;
  private final FactoryErasures erasures;

  /** A setting that has taken a name. */
  private record Named(Setting setting, Candidate candidate) {}

  /** The attribute of an option that gives a name, or would change it. */
  private record Cause(DiagnosticSite site, Attributes opt, String attribute) {
    void reportClash(String name, String rival) {
      site.reportIfWritten(opt, attribute, Misuse.NAME_CLASH, name, rival, attribute);
    }
  }

  public NameClashes(
      Origin origin, GeneratedNames names, FactoryErasures erasures, DiagnosticSite site) {
    this.names = names;
    this.erasures = erasures;
    GeneratedNames.METHODS_OF_OBJECT.forEach(
        name -> methods.put(name, "the method " + name + " of Object"));
    for (FixedMethod method : FixedMethod.of(origin::has)) {
      if (method.isReserved()) {
        methods.put(method.identifier(), "the generated method " + method.identifier());
      }
    }
    if (origin.isAbstractType() && !origin.isShared()) {
      types.add(GeneratedNames.OBJECT);
    }
    if (origin.hasBuilder()) {
      types.add(BuilderFace.CLASS);
    }
    if (!origin.isShared()) {
      addConstructor(origin, site);
    }
  }

  private void addConstructor(Origin origin, DiagnosticSite site) {
    String name = origin.constructorName();
    if (!JavaNames.isWord(name)) {
      site.reportAt(origin.attributes(), "constructor", Misuse.BAD_NAME, "constructor", name);
    } else if (SourceVersion.isKeyword(name)
        || methods.putIfAbsent(name, "the generated method " + name) != null) {
      site.reportAt(
          origin.attributes(),
          "constructor",
          Misuse.CONSTRUCTOR_NAME,
          name,
          methods.getOrDefault(name, "a keyword"));
    }
  }

  /** The public nested types so far. */
  public Set<String> nestedTypes() {
    return types;
  }

  /** Takes the names of a setting, and tells whether all of them were free. */
  public boolean add(Setting setting, Candidate candidate, DiagnosticSite site) {
    Cause cause = new Cause(site, candidate.opt(), "name");
    String name = setting.name();
    List<Named> namesakes = options.computeIfAbsent(name, absent -> new ArrayList<>());
    Named named = new Named(setting, candidate);
    if (!namesakes.stream().allMatch(earlier -> isOverload(named, earlier, cause))) {
      return false;
    }
    namesakes.add(named);
    boolean free = true;
    for (SettingMethod method : SettingMethod.of(setting)) {
      free &= add(method, cause);
      if (!free && method.kind() == SettingMethod.Kind.SETTER) {
        break;
      }
    }
    return free;
  }

  private boolean add(SettingMethod method, Cause cause) {
    String owner = "option '" + method.setting().name() + "'";
    return switch (method.kind()) {
      case POSITIONAL, ON -> true;
      case SETTER -> addFactory(method, owner, cause);
      case OFF ->
          claim(
              methods,
              method.factory().orElseThrow(),
              method.factory().orElseThrow(),
              owner,
              cause);
      case ADDER ->
          addFactory(
              method,
              "the adder '" + method.word() + "' of " + owner,
              new Cause(cause.site, cause.opt, "singular"));
    };
  }

  private boolean isOverload(Named one, Named other, Cause cause) {
    String name = one.setting.name();
    if (!(one.candidate.isMethod() || other.candidate.isMethod())
        || one.candidate.required()
        || other.candidate.required()) {
      cause.reportClash(name, "another option '" + name + "'");
      return false;
    }
    List<List<String>> common = parameters(one);
    common.retainAll(parameters(other));
    if (!common.isEmpty()) {
      cause.site.report(
          Misuse.SAME_ERASURE, one.setting.info().factory(), String.join(", ", common.get(0)));
    }
    return common.isEmpty();
  }

  private List<List<String>> parameters(Named named) {
    List<List<String>> all = new ArrayList<>(erasures.of(named.candidate, named.setting));
    if (new SettingMethod(named.setting, SettingMethod.Kind.ON).exists()) {
      all.add(List.of());
    }
    return all;
  }

  private boolean addFactory(SettingMethod method, String owner, Cause cause) {
    GeneratedNames host = method.setting().info().host();
    String name = method.word();
    String record = host.record(name).simpleName();
    String factory = method.factory().orElseThrow();
    if (host.equals(names)) {
      types.add(record);
    }
    if (SourceVersion.isKeyword(factory)) {
      cause.site.reportIfWritten(cause.opt, cause.attribute, Misuse.KEYWORD_FACTORY, factory);
      return false;
    }
    if (record.equals(host.className().simpleName())) {
      cause.reportClash(record, "the options class");
      return false;
    }
    // Class files that differ only in case are one file on Windows and macOS.
    String folded = record.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    String shown = record + " (for '" + name + "')";
    return claim(typesIgnoringCase, folded, shown, record + " of " + owner, cause)
        && claim(methods, factory, factory, owner, cause);
  }

  private static boolean claim(
      Map<String, String> owners, String key, String shown, String owner, Cause cause) {
    String first = owners.putIfAbsent(key, owner);
    // Overloads have one owner.
    boolean free = first == null || first.equals(owner);
    if (!free) {
      cause.reportClash(shown, Objects.requireNonNull(first));
    }
    return free;
  }
}
