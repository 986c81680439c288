package dev.optgen.processor;

import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.provenance.FactsClass;
import dev.optgen.processor.read.FactsReader;
import dev.optgen.processor.read.RoundReader;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.naming.DeclaredNames;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Family;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.validate.OwnBuilder;
import dev.optgen.processor.read.validate.RegeneratedRecords;
import dev.optgen.processor.read.validate.StrayAnnotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * The stages of one round: check, read, write options classes, write facts.
 *
 * <p>Errors wait for the last round. An earlier one would stop the rounds, and so leave good types
 * ungenerated and other errors unfound.
 */
final class Round {
  private final Compilation compilation;
  private final Agenda agenda;
  private final boolean last;
  private final EarlierOutput earlier;
  private final SourceFiles files;
  private final List<Finding> findings = new ArrayList<>();

  Round(ProcessingEnvironment environment, Compilation compilation, Agenda agenda, boolean last) {
    this.compilation = compilation;
    this.agenda = agenda;
    this.last = last;
    this.earlier = new EarlierOutput(environment, compilation);
    this.files = new SourceFiles(environment.getFiler(), earlier);
  }

  /** Runs the stages, and returns the errors and warnings to print in this round. */
  List<Finding> handle(List<TypeElement> types) {
    types.forEach(this::check);
    List<Origin> pending =
        types.stream()
            .flatMap(type -> Origin.withFamilyIn(type).stream())
            .filter(origin -> !compilation.isGenerated(origin))
            .toList();
    RoundReader.read(compilation, pending).forEach(this::writeOptions);
    types.stream().filter(agenda::needsFacts).forEach(this::writeFacts);
    return findings;
  }

  /**
   * Looks for stray annotations, and for the mistakes that show only after an options class has
   * been generated.
   */
  private void check(TypeElement type) {
    List<Finding> errors = new ArrayList<>(StrayAnnotations.in(type, compilation));
    for (Origin origin : Origin.withFamilyIn(type)) {
      if (compilation.isGenerated(origin)) {
        OwnBuilder.checkSuperclass(origin).ifPresent(errors::add);
        if (agenda.isRegenerated(origin)) {
          RegeneratedRecords.check(origin, compilation).ifPresent(errors::add);
        }
      }
    }
    if (!errors.isEmpty()) {
      reportOrRetry(type, errors);
    }
  }

  private void reportOrRetry(TypeElement type, List<Finding> errors) {
    if (last || !agenda.retry(type)) {
      findings.addAll(errors);
    }
  }

  private void writeOptions(OriginReading reading) {
    Origin origin = reading.origin();
    OptionsType model = reading.type();
    if (model == null) {
      if (origin.isFamily() && !reading.waiting() && !last) {
        writePlaceholders(new Family(origin.owner()));
      }
      reportOrRetry(origin.owner(), reading.findings());
      return;
    }
    compilation.markGenerated(origin);
    if (earlier.isInTheWay(origin)) {
      agenda.markRegenerated(origin);
    }
    Optional<Finding> failure = files.write(origin, model);
    if (failure.isPresent()) {
      findings.add(failure.get());
      // Facts that are newer than their class would be compiled implicitly by the next run.
      agenda.closeFacts(origin.owner());
    }
    if (origin.builderClass().isPresent() || agenda.isRegenerated(origin)) {
      agenda.retry(origin.owner());
    }
    findings.addAll(reading.findings());
  }

  /**
   * One mistake keeps all the classes of a family from being generated. Without placeholders, the
   * compiler would report every use of those classes before it reports the mistake.
   */
  private void writePlaceholders(Family family) {
    Stream.concat(Stream.of(family.type()), family.members(compilation.declarations()).stream())
        .map(Origin::new)
        .filter(origin -> JavaNames.isClassName(origin.optionsName()))
        .filter(
            origin ->
                !compilation.hasBeside(origin, origin.optionsName())
                    && compilation.claim(origin).isEmpty())
        .map(origin -> files.write(origin, new DeclaredNames(origin, compilation).placeholder()))
        .forEach(failure -> failure.ifPresent(findings::add));
  }

  private void writeFacts(TypeElement type) {
    Optional<Finding> failure = files.writeFacts(type, () -> readFacts(type));
    if (failure.isPresent() && agenda.needsFacts(type)) {
      reportOrRetry(type, List.of(failure.get()));
    } else {
      failure.ifPresent(findings::add);
    }
  }

  private Optional<FactsClass> readFacts(TypeElement type) {
    FactsReader factsReader = new FactsReader(type, compilation);
    // Facts are not written in the last round, unless an options class of that round names them.
    if (last
        ? Origin.withFamilyIn(type).stream().noneMatch(compilation::isGenerated)
        : !factsReader.isComplete()) {
      agenda.retry(type);
      return Optional.empty();
    }
    agenda.closeFacts(type);
    // The facts of an earlier build are overwritten even if there is nothing to record now.
    return factsReader.isNeeded() || compilation.declarations().factsClass(type) != null
        ? Optional.of(factsReader.factsClass())
        : Optional.empty();
  }
}
