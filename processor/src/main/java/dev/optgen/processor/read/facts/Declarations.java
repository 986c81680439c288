package dev.optgen.processor.read.facts;

import dev.optgen.processor.read.doc.RawComment;
import dev.optgen.processor.read.facts.FactSheet.Kind;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.mirror.SourceTrees;
import dev.optgen.processor.read.mirror.TypeMarks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Elements as their source declares them. For a class file the answers come from its facts class,
 * and from the compiler only where there is none. It serves one round.
 */
public final class Declarations {
  private static final FactSheet NONE = new FactSheet();

  private final Elements elements;
  private final Types types;
  private final SourceTrees trees;
  private final Predicate<TypeElement> isRoot;
  private final Map<TypeElement, Optional<FactSheet>> sheets = new HashMap<>();

  /**
   * Makes the view of one round. {@code isRoot} tells the types that the compiler has handed to the
   * processor.
   */
  public Declarations(
      Elements elements, Types types, SourceTrees trees, Predicate<TypeElement> isRoot) {
    this.elements = elements;
    this.types = types;
    this.trees = trees;
    this.isRoot = isRoot;
  }

  /**
   * Whether the type comes from source. Being a root does not tell, as Gradle hands over class
   * files when only their generated classes are out of date.
   */
  public boolean isFromSource(TypeElement type) {
    return trees.areOffered() ? trees.has(Mirrors.nesting(type).get(0)) : isRoot.test(type);
  }

  /** The facts class of a type, if one exists already. */
  public @Nullable TypeElement factsClass(TypeElement type) {
    return find(type, FactSheet.classOf(type).canonicalName());
  }

  /** Whether the answers for this type come from its facts class. */
  public boolean hasFacts(TypeElement type) {
    return sheets.computeIfAbsent(type, this::load).isPresent();
  }

  private Optional<FactSheet> load(TypeElement type) {
    return KnownAnnotations.isAnnotated(type) ? recorded(type) : Optional.empty();
  }

  private Optional<FactSheet> recorded(TypeElement type) {
    if (Mirrors.isOfPlatform(type) || isFromSource(type)) {
      return Optional.empty();
    }
    return Optional.ofNullable(factsClass(type))
        .map(found -> Attributes.of(found, Attributes.GENERATED))
        .filter(generated -> generated.number("format", 0) == FactSheet.FORMAT)
        .map(generated -> FactSheet.parse(generated.list("facts", String.class)));
  }

  private @Nullable TypeElement find(TypeElement from, String name) {
    return Mirrors.find(elements, Mirrors.moduleOf(elements, from), name);
  }

  private FactSheet sheet(Element element) {
    Element placed =
        element instanceof TypeParameterElement variable ? variable.getGenericElement() : element;
    return Mirrors.isAdrift(placed)
        ? NONE
        : sheets.computeIfAbsent(Mirrors.owner(placed), this::load).orElse(NONE);
  }

  private Optional<String> fact(Element element, Kind kind) {
    FactSheet sheet = sheet(element);
    return sheet == NONE ? Optional.empty() : sheet.text(Signatures.key(element), kind);
  }

  /** The members of a type. Those that matter for options are in the order of the source. */
  public List<? extends Element> members(TypeElement type) {
    FactSheet sheet = sheet(type);
    if (sheet == NONE) {
      return type.getEnclosedElements();
    }
    Map<String, Integer> places = new HashMap<>();
    sheet.keys().forEach(key -> places.put(key, places.size()));
    List<Element> members = new ArrayList<>(type.getEnclosedElements());
    members.sort(
        Comparator.comparing(member -> places.getOrDefault(Signatures.key(member), places.size())));
    return members;
  }

  /** The given members of a family, in the order of the source. */
  public List<TypeElement> inSourceOrder(TypeElement family, List<TypeElement> members) {
    List<String> order = sheet(family).texts("", Kind.NESTED);
    return members.stream()
        .sorted(Comparator.comparingInt(member -> order.indexOf(Mirrors.name(member))))
        .toList();
  }

  /** The private members with at least this role that the facts list and the type does not have. */
  public List<String> lackedMembers(TypeElement type, PrivateRole least) {
    FactSheet sheet = recorded(type).orElse(NONE);
    List<String> lacked = new ArrayList<>(sheet.keys());
    lacked.removeIf(key -> sheet.text(key, Kind.PRIVATE).filter(least::includes).isEmpty());
    // A header jar has no private member at all. If only some are gone, the compiler has dropped
    // them for a missing type.
    return type.getEnclosedElements().stream()
            .anyMatch(each -> !(each instanceof TypeElement) && Mirrors.is(each, Modifier.PRIVATE))
        ? List.of()
        : lacked;
  }

  /**
   * The element as its source declares it. For a record component pass its field, which then has
   * the annotations of all its parts.
   */
  public Declaration of(Element element) {
    List<AnnotationMirror> compilers =
        element.getEnclosingElement() instanceof TypeElement owner
                && !(element instanceof ExecutableElement)
                && Records.isComponent(owner, element)
            ? Records.annotations(owner, Mirrors.name(element))
            : List.copyOf(element.getAnnotationMirrors());
    FactSheet sheet = sheet(element);
    String key = sheet == NONE ? "" : Signatures.key(element);
    if (!sheet.has(key)) {
      return new Declaration(element, Mirrors.name(element), compilers, TypeMarks.OF_COMPILER);
    }
    TypeElement owner = Mirrors.owner(element);
    List<AnnotationMirror> annotations = new ArrayList<>(compilers);
    annotations.removeIf(KnownAnnotations::isForeign);
    for (String text : sheet.texts(key, Kind.ANNOTATION)) {
      parse(text, owner).or(() -> compilersOwn(text, compilers)).ifPresent(annotations::add);
    }
    return new Declaration(element, name(element), annotations, marks(sheet, key, owner));
  }

  /**
   * The compiler's own view of a recorded annotation, which it has even if the annotation's class
   * is missing.
   */
  private static Optional<AnnotationMirror> compilersOwn(
      String text, List<AnnotationMirror> compilers) {
    String name = AnnotationParser.nameIn(text);
    return compilers.stream().filter(each -> Attributes.isOfType(each, name)).findFirst();
  }

  private TypeMarks marks(FactSheet sheet, String key, TypeElement owner) {
    Map<String, List<AnnotationMirror>> byPath = new HashMap<>();
    for (String fact : sheet.texts(key, Kind.TYPE)) {
      int blank = fact.indexOf(' ');
      Optional<AnnotationMirror> annotation = parse(fact.substring(blank + 1), owner);
      if (annotation.isEmpty()) {
        return TypeMarks.OF_COMPILER;
      }
      byPath
          .computeIfAbsent(fact.substring(0, Math.max(0, blank)), path -> new ArrayList<>())
          .add(annotation.get());
    }
    return new TypeMarks(byPath, TypeMarks.ROOT, false);
  }

  private Optional<AnnotationMirror> parse(String text, TypeElement owner) {
    return AnnotationParser.parse(text, name -> find(owner, name), types);
  }

  /** The type annotations in a type's facts that the class path lacks, by qualified name. */
  public SortedSet<String> missingAnnotations(TypeElement type) {
    SortedSet<String> missing = new TreeSet<>();
    FactSheet sheet = sheet(type);
    for (String key : sheet.keys()) {
      for (String fact : sheet.texts(key, Kind.TYPE)) {
        String text = fact.substring(fact.indexOf(' ') + 1);
        if (parse(text, type).isEmpty()) {
          missing.add(AnnotationParser.nameIn(text));
        }
      }
    }
    return missing;
  }

  /**
   * Whether the facts record a {@code @Nullable} that is lost, since the class file lacks it and
   * its class is missing.
   */
  public boolean losesNullable(TypeElement type) {
    FactSheet sheet = sheet(type);
    for (Element element :
        type.getEnclosedElements().stream().flatMap(Mirrors::withParameters).toList()) {
      for (String text : sheet.texts(Signatures.key(element), Kind.ANNOTATION)) {
        if (("." + AnnotationParser.nameIn(text)).endsWith(".Nullable")
            && compilersOwn(text, of(element).annotations()).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  public String name(Element element) {
    return fact(element, Kind.NAME).orElseGet(() -> Mirrors.name(element));
  }

  public Optional<RawComment> comment(Element element) {
    if (sheet(element) == NONE) {
      return RawComment.of(element, elements);
    }
    return fact(element, Kind.COMMENT)
        .map(text -> new RawComment(text, false))
        .or(() -> fact(element, Kind.MARKDOWN).map(text -> new RawComment(text, true)));
  }

  /** The text of a field's initialiser, or empty if that is not known. */
  public String initializer(Element field) {
    return fact(field, Kind.INITIALIZER).orElseGet(() -> trees.initializer(field));
  }

  /** Whether the element, or one around it, has {@code @SuppressWarnings("optgen")}. */
  public boolean suppressesOptgen(Element element) {
    return Attributes.suppressesOptgen(element)
        || fact(element, Kind.QUIET).isPresent()
        || (sheet(element) != NONE && fact(Mirrors.owner(element), Kind.QUIET).isPresent());
  }
}
