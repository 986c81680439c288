package dev.optgen.processor.read.naming;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Surroundings;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Turns the user's types into names that are valid in the generated file, or says why not. */
public final class TypeNamer {
  private final Origin origin;
  private final Compilation compilation;

  private final ReferencedTypes referenced;
  private final Nullness nullness;
  private final Map<Element, String> variables = new HashMap<>();

  public TypeNamer(
      Origin origin, Compilation compilation, ReferencedTypes referenced, Nullness nullness) {

    this.origin = origin;
    this.compilation = compilation;

    this.referenced = referenced;
    this.nullness = nullness;
    for (TypeParameterElement parameter : origin.typeParameters()) {
      variables.put(parameter, variableName(Mirrors.name(parameter)));
    }
  }

  /** Renames a type variable that would hide a generated type, a package or another variable. */
  private String variableName(String declared) {
    boolean likePackage = !Character.isUpperCase(declared.codePointAt(0));
    String name = likePackage ? "T" + declared : declared;
    while (variables.containsValue(name)
        || name.endsWith("Option")
        || name.endsWith("Group")
        || name.contains("Overload")
        || name.equals(BuilderFace.CLASS)
        || name.equals("Generated")
        || (origin.isAbstractType()
            && (name.equals(GeneratedNames.OBJECT) || origin.memberTypes().contains(name)))
        || name.equals(origin.optionsName())
        || GeneratedNames.FIXED_TYPES.contains(name)
        || Surroundings.JAVA_LANG_NAMES.contains(name)
        || GeneratedNames.HIDDEN_TYPES.contains(name.replaceFirst("[\\d_]+$", ""))
        || (origin.packageName().isEmpty() && compilation.hasBeside(origin, name))) {
      name += "T";
    }
    return name;
  }

  /** The origin's type variables, with their bounds. */
  public List<TypeVariableName> variables(DiagnosticSite site) {
    List<TypeVariableName> declared = new ArrayList<>();
    for (TypeParameterElement parameter : origin.typeParameters()) {
      TypeName[] bounds =
          compilation.declarations().of(parameter).bounds(Map.of()).stream()
              .map(bound -> name(bound, true, site))
              .toArray(TypeName[]::new);
      declared.add(TypeVariableName.get(variables.get(parameter), bounds));
    }
    return declared;
  }

  public TypeRef ref(TypeUse use, DiagnosticSite site) {
    TypeName annotated = name(use, true, site);
    TypeName plain = name(use, false, site.muted());
    return new TypeRef(annotated, plain, erase(plain), isReifiable(plain));
  }

  /** As {@link #ref(TypeUse, DiagnosticSite)}, for a type whose faults are reported elsewhere. */
  public TypeRef ref(TypeUse use) {
    return ref(use, unheard());
  }

  public TypeName plain(TypeUse use, DiagnosticSite site) {
    return name(use, false, site);
  }

  /** As {@link #plain(TypeUse, DiagnosticSite)}, for a type whose faults are reported elsewhere. */
  public TypeName plain(TypeUse use) {
    return plain(use, unheard());
  }

  /** Has the origin wait for the missing classes in a type that generated code does not name. */
  public void awaitMissing(TypeUse use, DiagnosticSite site) {
    if (use.isIncomplete()) {
      plain(use, site);
    }
  }

  /** The erasure of a type, for a class literal. */
  public TypeName erased(TypeMirror type, DiagnosticSite site) {
    if (type.getKind() == TypeKind.ARRAY) {
      return ArrayTypeName.of(erased(((ArrayType) type).getComponentType(), site));
    }
    TypeMirror erasure =
        type.getKind() == TypeKind.TYPEVAR ? compilation.types().erasure(type) : type;
    TypeElement element = Mirrors.classOf(erasure);
    return element == null ? plain(TypeUse.of(erasure), site) : referenced.name(element, site);
  }

  /** Whether two lists of type variables have the same bounds, whatever their names. */
  public boolean haveSameBounds(
      List<? extends TypeParameterElement> others, List<? extends TypeParameterElement> own) {
    if (others.size() != own.size()) {
      return false;
    }
    Map<Element, TypeUse> renamed = new HashMap<>();
    for (int i = 0; i < own.size(); i++) {
      renamed.put(others.get(i), TypeUse.of(own.get(i).asType()));
    }
    Function<TypeParameterElement, List<TypeName>> bounds =
        variable ->
            variable.getBounds().stream()
                .map(bound -> plain(TypeUse.of(bound, renamed)))
                .filter(bound -> !bound.equals(ClassName.OBJECT))
                .toList();
    return others.stream().map(bounds).toList().equals(own.stream().map(bounds).toList());
  }

  /** The name of a type's erasure, to compare with another. */
  public String erasure(TypeUse use) {
    return use.kind() == TypeKind.ARRAY
        ? erasure(use.component()) + "[]"
        : erased(use.mirror(), unheard()).toString();
  }

  /** The type as the user would write it, for a diagnostic. */
  public String display(TypeUse use) {
    return plain(use).toString().replaceAll("\\b(\\p{Ll}[\\w$]*\\.)+", "");
  }

  private DiagnosticSite unheard() {
    return origin.site(new Report()).muted();
  }

  private TypeName name(TypeUse use, boolean annotated, DiagnosticSite site) {
    TypeName name =
        switch (use.kind()) {
          case DECLARED, ERROR -> declared(use, annotated, site);
          case ARRAY -> ArrayTypeName.of(name(use.component(), annotated, site));
          case WILDCARD -> wildcard(use, annotated, site);
          case TYPEVAR -> variable(use, site);
          case VOID -> TypeName.VOID;
          default ->
              use.kind().isPrimitive()
                  ? TypeName.get(compilation.types().getPrimitiveType(use.kind()))
                  : referenced.unresolved(use.mirror().toString(), site);
        };
    List<AnnotationSpec> annotations = annotated ? nullness.onType(use) : List.of();
    return annotations.isEmpty() ? name : name.annotated(annotations);
  }

  private TypeName variable(TypeUse use, DiagnosticSite site) {
    String name = variables.get(Mirrors.variableOf(use.mirror()));
    return name == null ? erased(use.mirror(), site) : TypeVariableName.get(name);
  }

  private TypeName wildcard(TypeUse use, boolean annotated, DiagnosticSite site) {
    List<TypeUse> bound = use.children();
    TypeName name = bound.isEmpty() ? ClassName.OBJECT : name(bound.get(0), annotated, site);
    return ((WildcardType) use.mirror()).getSuperBound() == null
        ? WildcardTypeName.subtypeOf(name)
        : WildcardTypeName.supertypeOf(name);
  }

  private TypeName declared(TypeUse use, boolean annotated, DiagnosticSite site) {
    DeclaredType type = (DeclaredType) use.mirror();
    TypeElement element = use.element();
    if (element == null) {
      boolean named = type.asElement() instanceof TypeElement && type.getTypeArguments().isEmpty();
      return referenced.unresolved(
          named ? ((TypeElement) type.asElement()).getQualifiedName().toString() : type.toString(),
          site);
    }
    ClassName raw = referenced.name(element, site);
    if (use.isRaw()) {
      referenced.suppress("rawtypes", "unchecked");
    }
    List<TypeName> arguments =
        use.arguments().stream().map(argument -> name(argument, annotated, site)).toList();
    TypeUse around = use.outer().orElse(null);
    if (around != null && name(around, false, site.muted()) instanceof ParameterizedTypeName) {
      TypeName outer = name(around, false, site);
      return ((ParameterizedTypeName) outer).nestedClass(raw.simpleName(), arguments);
    }
    return TypeRef.parameterize(raw, arguments);
  }

  private static TypeName erase(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erase(array.componentType()));
    }
    if (type instanceof ParameterizedTypeName generic) {
      return generic.rawType();
    }
    return type instanceof TypeVariableName ? ClassName.OBJECT : type;
  }

  private static boolean isReifiable(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return isReifiable(array.componentType());
    }
    if (type instanceof ParameterizedTypeName) {
      // Only the text shows the type arguments of the classes around an inner class.
      return !type.toString().replaceAll("<\\?(, \\?)*>", "").contains("<");
    }
    return !(type instanceof TypeVariableName);
  }
}
