package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.diagnostic.Suggestions;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Which attributes of {@code @Opt} go with which kind of member, and with each other. */
public final class OptUsage {
  /**
   * The kinds of member, each with the attributes that mean something there. Others are refused.
   */
  public enum Place {
    OPTION(
        "on an option",
        "name required defaultValue nullable min max minSize maxSize pattern secret singular conflictsWith requires checkDefault keys unit merge formerly"),
    REQUIRED_VALUE(
        "on a required value",
        "name required nullable min max minSize maxSize pattern secret unit"),
    INTERNAL_OPTION(
        "on an internal option",
        "name defaultValue nullable min max minSize maxSize pattern secret singular conflictsWith requires internal checkDefault unit formerly"),
    INTERNAL_FIELD(
        "on an internal field",
        "name defaultValue nullable min max minSize maxSize pattern secret internal checkDefault unit"),
    OPTION_METHOD("on an option method", "name nullable secret conflictsWith requires formerly");

    private final String where;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> allowed;

    Place(String where, String allowed) {
      this.where = where;
      this.allowed = List.of(allowed.split(" "));
    }

    public List<String> allowed() {
      return allowed;
    }

    private static Place of(Candidate candidate) {
      if (candidate.isMethod()) {
        return OPTION_METHOD;
      }
      if (candidate.required()) {
        return REQUIRED_VALUE;
      }
      if (candidate.isInternal()) {
        return INTERNAL_FIELD;
      }
      return candidate.opt().flag("internal") ? INTERNAL_OPTION : OPTION;
    }
  }

  private OptUsage() {}

  public static void check(Candidate candidate, Origin origin, DiagnosticSite site) {
    Attributes opt = candidate.opt();
    for (String attribute : List.of("name", "singular")) {
      if (opt.isSet(attribute) && !JavaNames.isWord(opt.text(attribute))) {
        site.at(opt, attribute).report(Misuse.BAD_NAME, attribute, opt.text(attribute));
      }
    }
    DiagnosticSite formerly = site.at(opt, "formerly");
    for (String former : opt.list("formerly", String.class)) {
      if (!JavaNames.isWord(former)) {
        formerly.report(Misuse.BAD_NAME, "formerly", former);
      } else if (former.equals(candidate.name())) {
        formerly.report(Misuse.RULE_TARGET, "formerly", former, "which is its name now");
      }
    }
    Place place = Place.of(candidate);
    List<String> foreign =
        opt.names().stream().filter(name -> !place.allowed.contains(name)).toList();
    refuse(opt, foreign, place.where, site);
    if (place == Place.OPTION) {
      checkTextAttributes(candidate, origin, site);
    }
    if (origin.isClass() && Mirrors.is(candidate.element(), Modifier.STATIC)) {
      site.report(Misuse.STATIC_MEMBER);
    } else if (origin.isClass()
        && !candidate.isMethod()
        && Mirrors.is(candidate.element(), Modifier.FINAL)) {
      site.report(Misuse.FINAL_FIELD);
    }
  }

  private static void checkTextAttributes(Candidate candidate, Origin origin, DiagnosticSite site) {
    Attributes opt = candidate.opt();
    List<String> attributes = List.of("keys", "merge");
    // A superclass may have them for other subclasses.
    if (attributes.stream().anyMatch(opt::isSet)
        && !origin.attributes().flag("text")
        && !origin.isShared()
        && candidate.owner().type().equals(origin.owner())) {
      refuse(opt, attributes, "without text = true in @Options", site);
    }
    for (String key : opt.list("keys", String.class)) {
      if (KeySpelling.flatten(key).isEmpty() || !key.matches("[\\p{javaJavaIdentifierPart}.-]*")) {
        String expected = "expected letters and digits, with '.', '-' or '_' between them";
        site.at(opt, "keys").report(Misuse.BAD_TEXT, "keys", key, expected);
      }
    }
  }

  /** Reports those of these attributes of the origin's annotation that are set. */
  public static void refuse(ReadContext context, String where, String... names) {
    refuse(context.origin().attributes(), List.of(names), where, context.site());
  }

  public static void refuse(
      Attributes attributes, List<String> names, String where, DiagnosticSite site) {
    for (String name : names) {
      boolean hasEffect =
          switch (name) {
            case "defaultValue" -> attributes.has(name);
            case "checkDefault" -> !attributes.flag(name, true);
            default -> attributes.isSet(name);
          };
      if (hasEffect) {
        site.at(attributes, name).report(Misuse.NOT_TOGETHER, name, where);
      }
    }
  }

  /** Checks the names in {@code conflictsWith} and {@code requires}. */
  public static void checkRules(
      Candidate candidate, Map<String, Candidate> byName, DiagnosticSite site) {
    Attributes opt = candidate.opt();
    List<String> conflicts = opt.list("conflictsWith", String.class);
    for (String rule : List.of("conflictsWith", "requires")) {
      for (String name : opt.list(rule, String.class)) {
        Candidate target = byName.get(name);
        DiagnosticSite atRule = site.at(opt, rule);
        if (target == null) {
          atRule.report(Misuse.UNKNOWN_NAME, rule, name, Suggestions.among(byName.keySet(), name));
        } else if (name.equals(candidate.name())) {
          atRule.report(Misuse.RULE_TARGET, rule, name, "which is the option itself");
        } else if (target.required()) {
          atRule.report(Misuse.RULE_TARGET, rule, name, "which is required, and so always given");
        } else if (target.isInternal()) {
          atRule.report(Misuse.RULE_TARGET, rule, name, "which is internal, and so never given");
        } else if (rule.equals("requires") && conflicts.contains(name)) {
          atRule.report(Misuse.RULE_TARGET, rule, name, "which is also in its conflictsWith");
        }
      }
    }
  }
}
