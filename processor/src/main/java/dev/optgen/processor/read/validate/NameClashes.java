package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Checks that the options of one type have different names, or are overloads that can be told
 * apart.
 */
public final class NameClashes {
  private final Map<String, List<Named>> options = new HashMap<>();
  private final FactoryNames factories;
  private final FactoryErasures erasures;

  /** A setting that has taken a name. */
  private record Named(Setting setting, Candidate candidate) {}

  public NameClashes(
      ReadContext context, GeneratedNames names, boolean copy, FactoryErasures erasures) {
    this.factories = new FactoryNames(names);
    this.erasures = erasures;
    Origin origin = context.origin();
    for (FixedMethod method : FixedMethod.of(feature -> has(origin, copy, feature))) {
      if (method.isReserved()) {
        factories.reserve(method.identifier());
      }
    }
    if (!origin.isShared()) {
      addConstructor(origin.constructorName(), context.attribute("constructor"));
    }
  }

  private static boolean has(Origin origin, boolean copy, FixedMethod.Feature feature) {
    return switch (feature) {
      case ALWAYS -> true;
      case READABLE -> !origin.isShared() && origin.element() instanceof TypeElement;
      case BUILDER -> origin.hasBuilder();
      case COPY -> copy;
      case TEXT -> origin.attributes().flag("text");
    };
  }

  private void addConstructor(String name, DiagnosticSite site) {
    if (!JavaNames.isWord(name)) {
      site.report(Misuse.BAD_NAME, "constructor", name);
    } else if (SourceVersion.isKeyword(name)) {
      site.report(Misuse.CONSTRUCTOR_NAME, name, "a keyword");
    } else {
      factories.reserve(name).ifPresent(rival -> site.report(Misuse.CONSTRUCTOR_NAME, name, rival));
    }
  }

  /** Takes the names of a setting, and tells whether all of them were free. */
  public boolean add(Setting setting, Candidate candidate, DiagnosticSite site) {
    List<Named> namesakes = options.computeIfAbsent(setting.name(), absent -> new ArrayList<>());
    Named named = new Named(setting, candidate);
    if (!namesakes.stream().allMatch(earlier -> isOverload(named, earlier, site))) {
      return false;
    }
    namesakes.add(named);
    return factories.add(setting, candidate.opt(), site);
  }

  private boolean isOverload(Named one, Named other, DiagnosticSite site) {
    String name = one.setting.name();
    if (!(one.candidate.isMethod() || other.candidate.isMethod())
        || one.candidate.required()
        || other.candidate.required()) {
      site.atIfWritten(one.candidate.opt(), "name")
          .report(Misuse.NAME_CLASH, name, "another option '" + name + "'", "name");
      return false;
    }
    List<List<String>> common = parameters(one);
    common.retainAll(parameters(other));
    if (!common.isEmpty()) {
      site.report(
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
}
