package dev.optgen.processor.read.mirror;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Questions about elements and types that every compiler answers alike. */
public final class Mirrors {
  private Mirrors() {}

  public static String name(Element element) {
    return element.getSimpleName().toString();
  }

  public static String qualifiedName(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  /** What messages call a member, such as "method 'check'". */
  public static String describe(Element member) {
    return member.getKind().name().toLowerCase(Locale.ROOT) + " '" + name(member) + "'";
  }

  public static boolean is(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** The class or interface of a type, or null for any other type and for a missing one. */
  public static @Nullable TypeElement classOf(TypeMirror type) {
    // ecj calls List<Missing> an error type, though it knows List.
    boolean declared = type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.ERROR;
    if (!declared
        || !(((DeclaredType) type).asElement() instanceof TypeElement element)
        || element.asType().getKind() != TypeKind.DECLARED) {
      return null;
    }
    // ecj has a separate element for an annotated use. Its members lead to the declared one.
    return type.getAnnotationMirrors().isEmpty() || element.getEnclosedElements().isEmpty()
        ? element
        : (TypeElement) element.getEnclosedElements().get(0).getEnclosingElement();
  }

  /** Finds a type as the code of a module sees it. */
  public static @Nullable TypeElement find(Elements elements, String moduleName, String name) {
    ModuleElement module = elements.getModuleElement(moduleName);
    TypeElement found =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return found == null ? null : classOf(found.asType());
  }

  /** The declaration of a type variable, which on ecj an annotated use does not give directly. */
  public static TypeParameterElement variableOf(TypeMirror type) {
    TypeParameterElement used = (TypeParameterElement) ((TypeVariable) type).asElement();
    if (used.getGenericElement() instanceof Parameterizable owner) {
      for (TypeParameterElement declared : owner.getTypeParameters()) {
        if (name(declared).equals(name(used))) {
          return declared;
        }
      }
    }
    return used;
  }

  /** The qualified name of a class or interface type, and otherwise empty. */
  public static String className(TypeMirror type) {
    TypeElement element = classOf(type);
    return element == null ? "" : qualifiedName(element);
  }

  /** The type that declares a member or parameter, or the element itself if it is a type. */
  public static TypeElement owner(Element element) {
    return element instanceof TypeElement type
        ? type
        : owner(Objects.requireNonNull(element.getEnclosingElement()));
  }

  /**
   * Whether it is a parameter without an owner or a line. ecj has those in a compact constructor,
   * and everywhere once it has restarted because an import or a supertype names a generated class.
   */
  public static boolean isAdrift(Element element) {
    return element instanceof VariableElement && element.getEnclosingElement() == null;
  }

  /** A type and the types around it, the outermost first. */
  public static List<TypeElement> nesting(TypeElement type) {
    List<TypeElement> nesting = new ArrayList<>();
    for (Element each = type; each instanceof TypeElement t; each = each.getEnclosingElement()) {
      nesting.add(0, t);
    }
    return nesting;
  }

  /** A class and its superclasses, itself first, as far as they are known. */
  public static List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>();
    TypeElement each = type;
    while (each != null && !lineage.contains(each)) {
      lineage.add(each);
      each = classOf(each.getSuperclass());
    }
    return lineage;
  }

  /** A type and all the known types above it, each after its superclass and its interfaces. */
  public static Set<TypeElement> supertypesFirst(TypeElement type) {
    Set<TypeElement> ordered = new LinkedHashSet<>();
    addSupertypesFirst(type, new HashSet<>(), ordered);
    return ordered;
  }

  private static void addSupertypesFirst(
      @Nullable TypeElement type, Set<TypeElement> seen, Set<TypeElement> ordered) {
    if (type != null && seen.add(type)) {
      addSupertypesFirst(classOf(type.getSuperclass()), seen, ordered);
      type.getInterfaces().forEach(each -> addSupertypesFirst(classOf(each), seen, ordered));
      ordered.add(type);
    }
  }

  /** Whether a type is the other one, or is known to extend or implement it. */
  public static boolean isSubtype(TypeElement below, TypeElement above) {
    return below.equals(above) || supertypesFirst(below).contains(above);
  }

  public static String packageOf(Element element) {
    return element instanceof PackageElement found
        ? found.getQualifiedName().toString()
        : packageOf(Objects.requireNonNull(element.getEnclosingElement()));
  }

  public static ClassName nameOf(TypeElement type) {
    List<TypeElement> nesting = nesting(type);
    ClassName name = ClassName.get(packageOf(type), name(nesting.get(0)));
    for (TypeElement nested : nesting.subList(1, nesting.size())) {
      name = name.nestedClass(name(nested));
    }
    return name;
  }

  public static boolean isPublic(TypeElement type) {
    return nesting(type).stream().allMatch(each -> is(each, Modifier.PUBLIC));
  }

  /** Whether code in the package, outside any subclass, can use the element. */
  public static boolean isVisible(Element element, String from) {
    return is(element, Modifier.PUBLIC)
        || (!is(element, Modifier.PRIVATE) && packageOf(element).equals(from));
  }

  /** Whether a subclass in the package can call or override the member. */
  public static boolean isVisibleToSubclass(Element member, String from) {
    return is(member, Modifier.PROTECTED) || isVisible(member, from);
  }

  public static boolean isNameable(TypeElement type, String from) {
    return nesting(type).stream().allMatch(each -> isVisible(each, from));
  }

  public static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getNestingKind() == NestingKind.MEMBER
        && !is(type, Modifier.STATIC)
        && !nesting(type).get(nesting(type).size() - 2).getKind().isInterface();
  }

  public static boolean isObject(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Object");
  }

  /** The methods that the type declares itself. */
  public static List<ExecutableElement> methodsOf(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements());
  }

  public static List<ExecutableElement> constructorsOf(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements());
  }

  public static Optional<ExecutableElement> noArgConstructorOf(TypeElement type) {
    return constructorsOf(type).stream().filter(each -> each.getParameters().isEmpty()).findFirst();
  }

  public static List<VariableElement> fieldsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements());
  }

  public static List<TypeElement> typesIn(TypeElement type) {
    return ElementFilter.typesIn(type.getEnclosedElements());
  }

  /** Whether the method has this name, and parameters of exactly these classes. */
  public static boolean hasSignature(ExecutableElement method, String name, String... classNames) {
    return method.getSimpleName().contentEquals(name) && takes(method, classNames);
  }

  public static boolean takes(ExecutableElement executable, String... classNames) {
    return executable.getParameters().stream()
        .map(each -> className(each.asType()))
        .toList()
        .equals(List.of(classNames));
  }

  /** The type of a variable, or the result of a method. */
  public static TypeMirror valueType(Element member) {
    return member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
  }

  /** The parameters of a method or constructor. Any other member has none. */
  public static List<? extends VariableElement> parametersOf(Element member) {
    return member instanceof ExecutableElement executable ? executable.getParameters() : List.of();
  }

  /** The member, followed by its parameters. */
  public static Stream<Element> withParameters(Element member) {
    return Stream.concat(Stream.of(member), parametersOf(member).stream());
  }

  public static boolean isAbstractClass(TypeElement type) {
    return type.getKind() == ElementKind.CLASS && is(type, Modifier.ABSTRACT);
  }

  public static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || isAbstractClass(type);
  }

  /** Whether the type has type parameters, of its own or from the class around it. */
  public static boolean isGeneric(TypeElement type) {
    return !type.getTypeParameters().isEmpty()
        || (isInner(type) && isGeneric(owner(Objects.requireNonNull(type.getEnclosingElement()))));
  }

  /** Whether no class can extend it. An enum's constants may, but have no options. */
  public static boolean isFinal(TypeElement type) {
    return is(type, Modifier.FINAL)
        || type.getKind() == ElementKind.RECORD
        || type.getKind() == ElementKind.ENUM;
  }

  /** Whether it is a class of the JDK, as far as its name tells. */
  public static boolean isOfPlatform(TypeElement type) {
    String name = qualifiedName(type);
    return name.startsWith("java.")
        || name.startsWith("javax.")
        || name.startsWith("jdk.")
        || name.startsWith("sun.");
  }

  /** The name of the element's module, which is empty for the unnamed one. */
  public static String moduleOf(Elements elements, Element element) {
    ModuleElement module = elements.getModuleOf(element);
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName().toString();
  }

  public static boolean isEclipse(Elements elements) {
    // A build tool may wrap Elements, but not the names that it returns.
    return elements.getName("").getClass().getName().startsWith("org.eclipse.");
  }
}
