package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reports what a type may have by itself, but not as a member of a family. */
public record MemberRules(ReadContext context) {
  public void check(List<Candidate> candidates) {

    Attributes options = context.origin().attributes();
    if (!context.origin().typeParameters().isEmpty()) {
      context.site().report(Misuse.MEMBER_GENERIC);
    }
    refuse("prefix", options::has, "move it to @OptionFamily");
    refuse("exception", options::has, "move it to @OptionFamily");
    refuse(
        "sharedBy",
        options::isSet,
        "remove it, as the members that extend this one share its options anyway");
    refuse(
        "internal",
        options::isSet,
        "mark single options with @Opt(internal = true), or move the type out of the family");
    refuse("namedRequired", options::isSet, "remove it, or move the type out of the family");
    Map<String, Candidate> byName = new HashMap<>();
    for (Candidate candidate : candidates) {
      Candidate first = byName.putIfAbsent(candidate.name(), candidate);
      if (first != null && (first.isMethod() || candidate.isMethod())) {
        context.siteOf(candidate).report(Misuse.MEMBER_OVERLOAD);
      }
    }
  }

  private void refuse(String attribute, Predicate<String> isWritten, String wayOut) {
    if (isWritten.test(attribute)) {
      context.attribute(attribute).report(Misuse.MEMBER_ATTRIBUTE, attribute, wayOut);
    }
  }
}
