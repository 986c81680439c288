package dev.optgen.processor.read.origin;

import dev.optgen.processor.model.Surroundings.Platform;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.ClassFile;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.SourceTrees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** What is known of one run of the compiler, over all its rounds. */
public final class Compilation {
  private final Elements elements;
  private final Types types;
  private final Platform platform;
  private final SourceTrees trees;
  private final @Nullable Filer filer;
  private final Set<String> sourceTypes = new HashSet<>();
  private final Set<String> newTypes = new HashSet<>();
  private final Set<String> typesBeforeLastRound = new HashSet<>();
  private final Set<String> generatedOrigins = new HashSet<>();
  private final Map<String, Claim> claims = new HashMap<>();
  private final Map<String, Boolean> declared = new HashMap<>();

  private final Map<Family, Set<TypeElement>> layeredMembers = new HashMap<>();
  private Declarations declarations;

  private record Claim(String origin, String subject) {}

  /** Makes the compilation for a processor. */
  public Compilation(ProcessingEnvironment environment, Platform platform) {
    this(
        environment.getElementUtils(),
        environment.getTypeUtils(),
        platform,
        SourceTrees.offeredBy(environment),
        environment.getFiler());
  }

  /**
   * Makes the compilation for the plug-in, which reads origins after the rounds, when all facts
   * classes exist.
   */
  public Compilation(Elements elements, Types types) {
    this(elements, types, Platform.JAVA_17, SourceTrees.none(), null);
  }

  private Compilation(
      Elements elements, Types types, Platform platform, SourceTrees trees, @Nullable Filer filer) {
    this.elements = elements;
    this.types = types;
    this.platform = platform;
    this.trees = trees;
    this.filer = filer;
    this.declarations = new Declarations(elements, types, trees, this::isSource);
  }

  /**
   * Takes note of the top-level types that a round brings.
   *
   * @param last whether the rounds are over because no processor has more to do
   */
  public void startRound(Set<TypeElement> roots, boolean last) {
    if (last) {
      typesBeforeLastRound.addAll(newTypes);
    }
    newTypes.clear();
    declared.clear();
    layeredMembers.clear();
    declarations = new Declarations(elements, types, trees, this::isSource);
    roots.forEach(root -> newTypes.add(Mirrors.qualifiedName(root)));
    sourceTypes.addAll(newTypes);
  }

  /**
   * The layered members of a family. Finding them reads every member, so it is done once a round.
   */
  Set<TypeElement> layeredIn(Family family, Supplier<Set<TypeElement>> finder) {
    return layeredMembers.computeIfAbsent(family, absent -> finder.get());
  }

  public void markGenerated(Origin origin) {
    generatedOrigins.add(origin.key());
  }

  public boolean isGenerated(Origin origin) {
    return generatedOrigins.contains(origin.key());
  }

  /** The name of the element's module, which is empty for the unnamed one. */
  public String moduleOf(Element element) {
    return Mirrors.moduleOf(elements, element);
  }

  /** Finds a type as the code of a module sees it. */
  public @Nullable TypeElement find(String moduleName, String name) {
    return Mirrors.find(elements, moduleName, name);
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  public JdkTypes jdk() {
    return new JdkTypes(elements, types);
  }

  public Platform platform() {
    return platform;
  }

  public Declarations declarations() {
    return declarations;
  }

  /** Whether the compiler is known to be javac. */
  public boolean isJavac() {
    return trees.areOffered();
  }

  /** The class file of a type on the class path. */
  public Optional<ClassFile> classFile(TypeElement type) {
    String name = elements.getBinaryName(type).toString();
    return filer == null
        ? Optional.empty()
        : ClassFile.read(filer, StandardLocation.CLASS_PATH, name);
  }

  /** The members of a type, with its accessors in the order of the source if that can be known. */
  public List<? extends Element> members(TypeElement type) {
    List<Element> members = new ArrayList<>(declarations.members(type));
    if (sortsMembersOf(type)) {
      List<String> order = classFile(type).map(ClassFile::methods).orElse(List.of());
      members.sort(Comparator.comparingInt(each -> order.indexOf(Mirrors.name(each))));
    }
    return members;
  }

  /** Whether the type's members come sorted by name, as ecj lists those of a class file. */
  public boolean sortsMembersOf(TypeElement type) {
    return Mirrors.isEclipse(elements)
        && !declarations.isFromSource(type)
        && !declarations.hasFacts(type);
  }

  /** Whether the element is being compiled, as opposed to known from a class file. */
  public boolean isSource(Element element) {
    return sourceTypes.contains(topLevelName(element));
  }

  public boolean isNewInThisRound(Element element) {
    return newTypes.contains(topLevelName(element));
  }

  /**
   * Whether the type is in a compact source file, whose class is the only top-level type that its
   * name does not find.
   */
  public boolean isInCompactFile(TypeElement type) {
    return Mirrors.packageOf(type).isEmpty() && find("", topLevelName(type)) == null;
  }

  /** Whether this is the last round, and the element came in the round before it. */
  public boolean cameJustBeforeLastRound(Element element) {
    return typesBeforeLastRound.contains(topLevelName(element));
  }

  /** The type of that simple name in the origin's package, if there is one. */
  public @Nullable TypeElement beside(Origin origin, String simpleName) {
    return find(moduleOf(origin.owner()), origin.qualify(simpleName));
  }

  public boolean hasBeside(Origin origin, String simpleName) {
    return declared.computeIfAbsent(
        origin.qualify(simpleName), name -> beside(origin, simpleName) != null);
  }

  /**
   * Reserves the name of the origin's options class, in any letter case. Returns the origin that
   * has it already, if one does.
   */
  public Optional<String> claim(Origin origin) {
    String name = origin.qualify(origin.optionsName().toLowerCase(Locale.ROOT));
    String key = origin.key();
    Claim first = claims.computeIfAbsent(name, unclaimed -> new Claim(key, origin.subject()));
    return first.origin.equals(key) ? Optional.empty() : Optional.of(first.subject);
  }

  private static String topLevelName(Element element) {
    return Mirrors.nesting(Mirrors.owner(element)).get(0).getQualifiedName().toString();
  }
}
