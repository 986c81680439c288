package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.origin.Candidate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Checks that the builder's methods can all be declared. */
public final class BuilderClashes {
  /**
   * The signatures that every builder has. The name {@code with} is refused whatever its
   * parameters, as it would make calls ambiguous.
   */
  private static final Set<String> TAKEN =
      Set.of(
          "build[]",
          "options[]",
          "clone[]",
          "equals[java.lang.Object]",
          "finalize[]",
          "getClass[]",
          "hashCode[]",
          "notify[]",
          "notifyAll[]",
          "toString[]",
          "wait[]",
          "wait[long]",
          "wait[long, int]");

  private final BuilderFace face;
  private final FactoryErasures erasures;
  private final Map<String, String> owners =
      new HashMap<>(Map.of("with", "the builder's own method"));

  public BuilderClashes(BuilderFace face, FactoryErasures erasures) {
    this.face = face;
    this.erasures = erasures;
  }

  public void add(Setting setting, Candidate candidate, DiagnosticSite site) {
    String owner = "option '" + setting.name() + "'";
    for (SettingMethod method : SettingMethod.of(setting)) {
      String name = method.inBuilder(face).orElse(null);
      if (name == null) {
        continue;
      }
      DiagnosticSite cause = site.atIfWritten(candidate.opt(), method.attribute());
      if (method.kind() == SettingMethod.Kind.ADDER) {
        Collection<Value> parts = ((ValueSetting) setting).value().shape().parts().values();
        List<String> parameters =
            parts.stream().map(part -> part.type().erased().toString()).toList();
        claim(name, List.of(parameters), "the adder of " + owner, cause);
      } else {
        claim(name, erasures.of(candidate, setting), owner, cause);
      }
    }
  }

  private void claim(
      String method, List<List<String>> parameters, String owner, DiagnosticSite site) {

    String rival = owners.computeIfAbsent(method, free -> owner);
    if (SourceVersion.isKeyword(method)) {
      rival = "a keyword";
    } else if (parameters.stream().anyMatch(each -> TAKEN.contains(method + each))) {
      rival = "the builder's own method";
    }
    if (!rival.equals(owner)) {
      site.report(Misuse.BUILDER_CLASH, method, rival, site.attribute());
    }
  }
}
