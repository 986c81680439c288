package dev.optgen.processor.read;

import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.doc.Comment;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads what values and option methods have in common. */
final class SettingInfoReader {

  private final ReadContext context;
  private final DocReader docReader;
  private final Map<Origin, GeneratedNames> namesByHost = new HashMap<>();

  SettingInfoReader(ReadContext context, DocReader docReader) {
    this.context = context;
    this.docReader = docReader;
  }

  /**
   * Reads one candidate.
   *
   * @param host the origin whose options class has its factories
   */
  SettingInfo read(Candidate candidate, Origin host, DiagnosticSite site) {
    Attributes opt = candidate.opt();
    GeneratedNames names = namesByHost.computeIfAbsent(host, this::namesOf);
    boolean shared = !host.equals(context.origin());
    ApiStatus.Deprecation deprecation = null;
    // An override without a comment has that of the method above it.
    Comment comment =
        candidate.accessors().stream()
            .map(each -> docReader.of(each, each))
            .filter(each -> !each.description().isEmpty())
            .findFirst()
            .orElseGet(() -> docReader.of(candidate.element(), context.origin().element()));
    Attributes deprecated = Attributes.in(candidate.annotations(), Attributes.DEPRECATED);
    if (deprecated.isPresent() || comment.deprecated() != null) {
      deprecation =
          new ApiStatus.Deprecation(
              deprecated.text("since"),
              deprecated.flag("forRemoval"),
              Objects.requireNonNullElse(comment.deprecated(), Doc.EMPTY));
      if (shared || names.isFamily()) {
        context.referenced().useDeprecated(deprecation.forRemoval());
      }
    }
    List<String> formerly = candidate.formerNames();
    if (!formerly.isEmpty() && (shared || names.isFamily())) {
      context.referenced().useDeprecated(false);
    }
    return new SettingInfo(
        candidate.name(),
        candidate.name(),
        names,
        shared,
        comment.description(),
        new ApiStatus(
            deprecation, comment.since(), new StatusReader(context, site).read(candidate)),
        opt.flag("secret"),
        context.origin().attributes().flag("strict")
            || (shared && host.attributes().flag("strict")),
        opt.flag("internal"),
        opt.list("conflictsWith", String.class).stream().distinct().toList(),
        opt.list("requires", String.class).stream().distinct().toList(),
        Stream.concat(
                opt.list("keys", String.class).stream(),
                opt.flag("internal") ? Stream.empty() : formerly.stream())
            .distinct()
            .toList(),
        formerly);
  }

  /** The factories of a member stand in the class of its family. */
  private GeneratedNames namesOf(Origin host) {
    return OptionsClassNames.of(host.family().orElse(host), context.compilation());
  }
}
