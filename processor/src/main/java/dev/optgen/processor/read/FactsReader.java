package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.provenance.FactsClass;
import dev.optgen.processor.model.provenance.Provenance;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.facts.FactRecorder;
import dev.optgen.processor.read.facts.FactSheet;
import dev.optgen.processor.read.facts.PrivateRole;
import dev.optgen.processor.read.facts.Signatures;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.AnnotationText;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Lombok;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Family;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.value.PrintingReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Decides which facts of an annotated type a later compilation can need. */
public final class FactsReader {
  private final TypeElement type;
  private final Compilation compilation;
  private final FactRecorder recorder;
  private final List<Element> members = new ArrayList<>();

  /** The names of the methods that are accessors. An override of an accessor is one too. */
  private final Set<String> accessors;

  private @Nullable List<Candidate> options;
  private boolean privateMembersMatter;

  public FactsReader(TypeElement type, Compilation compilation) {
    this.type = type;
    this.compilation = compilation;
    this.recorder = new FactRecorder(compilation.declarations());
    this.accessors = Mirrors.isAbstract(type) ? accessorsOf(type) : Set.of();
    // A subclass with all = true takes plain fields too.
    boolean plainFields = !Mirrors.isFinal(type) || Candidates.takesAll(type);
    for (Element member : compilation.declarations().members(type)) {
      if (bearsOnOptions(member, plainFields)) {
        members.add(member);
      }
    }
    recorder.type(type);
    Family.of(type)
        .ifPresent(family -> family.members(compilation.declarations()).forEach(recorder::nested));
    boolean whole = !Mirrors.isFinal(type) || !standsAlone();
    if (type.getKind() == ElementKind.RECORD && (whole || hasRequired())) {
      recorder.comment(type, true);
    }
    members.forEach(member -> record(member, whole));
  }

  private static Set<String> accessorsOf(TypeElement type) {
    return Accessors.possibleIn(type)
        .filter(each -> Mirrors.is(each, Modifier.ABSTRACT) || Attributes.hasOpt(each))
        .map(Mirrors::name)
        .collect(Collectors.toSet());
  }

  private boolean bearsOnOptions(Element member, boolean plainFields) {
    boolean inRecord = type.getKind() == ElementKind.RECORD;
    if (member instanceof ExecutableElement) {
      // A record's accessors and constructor have copies of the components' @Opt.
      return member.getAnnotationMirrors().stream()
              .filter(KnownAnnotations::isOwn)
              .anyMatch(each -> !inRecord || !Attributes.isOfType(each, Attributes.OPT))
          || isQuietByItself(member)
          || mayBeAccessor(member);
    }
    return member.getKind() == ElementKind.FIELD
        && (KnownAnnotations.isAnnotated(member)
            || (!Mirrors.is(member, Modifier.STATIC) && (plainFields || inRecord)));
  }

  /** Whether an abstract type, this one or one below it, could take the member for an accessor. */
  private boolean mayBeAccessor(Element member) {
    return accessors.contains(Mirrors.name(member)) && Accessors.fault(member).isEmpty();
  }

  private boolean isQuietByItself(Element member) {
    Declarations declarations = compilation.declarations();
    return !Mirrors.isFinal(type)
        && declarations.suppressesOptgen(member)
        && !declarations.suppressesOptgen(type);
  }

  /**
   * Whether the type's options depend on no other class of the user's. If they do, Gradle may
   * generate them again from the type's class file.
   */
  private boolean standsAlone() {
    // A family is generated as a whole, whichever of its members is out of date.
    if (Mirrors.nesting(type).stream().anyMatch(each -> Family.of(each).isPresent())
        || new Origin(type).defaultsFrom().isPresent()) {
      return false;
    }
    List<TypeMirror> mentioned = new ArrayList<>(type.getInterfaces());
    mentioned.add(type.getSuperclass());
    type.getTypeParameters().forEach(each -> mentioned.addAll(each.getBounds()));
    members.stream()
        .flatMap(Mirrors::withParameters)
        .map(Mirrors::valueType)
        .forEach(mentioned::add);
    return mentioned.stream().map(TypeUse::of).allMatch(this::isOwnOrOfPlatform);
  }

  private boolean isOwnOrOfPlatform(TypeUse use) {
    TypeElement element = use.element();
    return (element == null
            ? use.kind() != TypeKind.ERROR
            : element.equals(type) || Mirrors.isOfPlatform(element))
        && use.children().stream().allMatch(this::isOwnOrOfPlatform);
  }

  private boolean hasRequired() {
    return Attributes.hasOptions(type)
        && Candidates.of(new Origin(type), compilation).stream().anyMatch(Candidate::required);
  }

  /**
   * Records one member. Unless the {@code whole} type may be read again, other types need only its
   * required values.
   */
  private void record(Element member, boolean whole) {
    Attributes opt = Attributes.of(member, Attributes.OPT);
    recorder.member(
        member,
        KnownAnnotations.isAnnotated(member)
            || Mirrors.isFinal(type)
            || Candidates.takesAll(type)
            || (mayBeAccessor(member) && Attributes.hasOptions(type)));
    if (Mirrors.is(member, Modifier.PRIVATE) && !Records.isComponent(type, member)) {
      recordPrivate(member, opt);
    }
    boolean isOption =
        type.getKind() != ElementKind.RECORD
            && (opt.isPresent() || Candidates.isPlainField(member) || mayBeAccessor(member));
    if (isOption && (whole || opt.flag("required"))) {
      recorder.comment(member, false);
    } else if (whole && Attributes.hasOptions(member)) {
      recorder.comment(member, true);
    }
    if (member instanceof ExecutableElement accessor && mayBeAccessor(accessor)) {
      recorder.initializer(
          accessor,
          PrintingReader.holdsSecret(TypeUse.of(accessor.getReturnType()))
              || Accessors.getters(type, Mirrors.name(accessor)).stream()
                  .anyMatch(Attributes::isSecret));
    }
    Attributes defaultFor = Attributes.of(member, Attributes.DEFAULT_FOR);
    if (whole && member.getKind() == ElementKind.FIELD && (isOption || defaultFor.isPresent())) {
      recorder.initializer(
          member,
          PrintingReader.holdsSecret(TypeUse.of(member.asType()))
              || mayBeSecret(defaultFor.text("value", opt.text("name", "")), member));
    }
  }

  private void recordPrivate(Element member, Attributes opt) {
    boolean annotated = KnownAnnotations.isAnnotated(member);
    if (!annotated && !Candidates.isPlainField(member)) {
      return;
    }
    boolean secret =
        (opt.isPresent() || (!annotated && Candidates.takesAll(type)))
            && (opt.flag("secret") || PrintingReader.holdsSecret(TypeUse.of(member.asType())));
    PrivateRole inside = annotated ? PrivateRole.ANNOTATED : PrivateRole.PLAIN;
    recorder.privateMember(member, secret ? PrivateRole.SECRET : inside);
    // If a header jar hides a private default, the plug-in would demand the option.
    privateMembersMatter |= secret || Mirrors.is(member, Modifier.STATIC);
  }

  /**
   * Whether a field's initialiser may be a secret. A default may be for an option that only a
   * subclass declares, which counts as one.
   */
  private boolean mayBeSecret(String written, Element field) {
    String name = written.isEmpty() ? Mirrors.name(field) : written;
    List<Candidate> namesakes =
        options().stream().filter(each -> each.name().equals(name)).toList();
    return namesakes.isEmpty()
        ? Mirrors.is(field, Modifier.STATIC)
        : namesakes.stream()
            .anyMatch(
                each ->
                    each.opt().flag("secret")
                        || (!each.isMethod()
                            && PrintingReader.holdsSecret(each.type(compilation.types()))));
  }

  private List<Candidate> options() {
    if (options == null) {
      options =
          Stream.concat(Stream.of(new Origin(type)), Origin.in(type).stream())
              .distinct()
              .flatMap(origin -> Candidates.of(origin, compilation).stream())
              .toList();
    }
    return options;
  }

  /**
   * Whether the type gets a facts class. The order of fields alone needs none, as the options class
   * records that.
   */
  public boolean isNeeded() {
    return !Mirrors.isFinal(type)
        || privateMembersMatter
        || recorder.sheet().saysMoreThanFieldOrder();
  }

  /** The same answer, which for most types is known without reading their facts. */
  static boolean isNeededFor(TypeElement type, Compilation compilation) {
    return !Mirrors.isFinal(type) || new FactsReader(type, compilation).isNeeded();
  }

  /** Whether the facts depend on nothing that a later round may bring or change. */
  public boolean isComplete() {
    return recorder.isComplete()
        && !(compilation.isNewInThisRound(type) && Lombok.mayRewrite(type, compilation.elements()));
  }

  /**
   * Whether the facts class is public. Options classes in other packages have to name it, unless
   * the type has an options class that they can name.
   */
  static boolean isPublic(TypeElement type) {
    return Mirrors.isPublic(type) && Origin.withFamilyIn(type).isEmpty();
  }

  public FactsClass factsClass() {
    // Gradle forgets the source of a class that it keeps, but still follows the classes that it
    // mentions.
    TypeElement top = Mirrors.nesting(type).get(0);
    List<ClassName> reads =
        Origin.withFamilyIn(type).isEmpty() || Mirrors.isEclipse(compilation.elements())
            ? List.of()
            : List.of(Mirrors.nameOf(top));
    Set<String> suppressions = new TreeSet<>();
    if (!reads.isEmpty() && compilation.elements().isDeprecated(top)) {
      boolean forRemoval = Attributes.of(top, Attributes.DEPRECATED).flag("forRemoval");
      suppressions.add(forRemoval ? "removal" : "deprecation");
    }
    List<String> signatures = members.stream().map(FactsReader::signatureOf).toList();
    return new FactsClass(
        FactSheet.classOf(type),
        isPublic(type),
        new Provenance(Mirrors.qualifiedName(type), reads, signatures),
        FactSheet.FORMAT,
        recorder.sheet().lines(),
        suppressions);
  }

  /**
   * A member's signature, for the digest. Gradle overlooks a changed private member in another
   * project, but sees the digest change.
   */
  private static String signatureOf(Element member) {
    return Mirrors.withParameters(member)
        .flatMap(each -> each.getAnnotationMirrors().stream())
        .filter(
            each ->
                KnownAnnotations.isOwn(each) || Attributes.isOfType(each, Attributes.DEPRECATED))
        .map(AnnotationText::of)
        .sorted()
        .collect(Collectors.joining(" ", Signatures.of(member) + " ", ""));
  }
}
