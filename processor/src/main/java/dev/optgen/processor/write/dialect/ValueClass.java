package dev.optgen.processor.write.dialect;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.NullMarks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What a record, or the final class in its place, is made of.
 *
 * @param visibility none, {@code public} or {@code private}
 * @param doc the comment of the class, without its components
 * @param printed the body of {@code toString}, or null for that of a record
 */
public record ValueClass(
    ClassName name,
    List<TypeVariableName> typeVariables,
    List<Modifier> visibility,
    Javadoc doc,
    List<Component> components,
    @Nullable CodeBlock printed) {

  /**
   * One value that it holds.
   *
   * @param copy what the constructor keeps in place of the argument, if that is not the argument
   * @param doc a description, as markup
   * @param inherited whether its accessor implements a method of an interface
   */
  public record Component(
      String name, TypeRef type, @Nullable CodeBlock copy, String doc, boolean inherited) {
    public static Component plain(String name, TypeName type, String doc) {
      return new Component(name, TypeRef.of(type), null, doc, false);
    }

    boolean isArray() {
      return type.plain() instanceof ArrayTypeName;
    }
  }

  boolean isPublic() {
    return visibility.contains(PUBLIC);
  }

  /** Whether doclint asks for comments on its members. */
  boolean isVisible() {
    return !visibility.contains(PRIVATE);
  }

  /** Gives a class or record the modifiers and type variables of this one. */
  TypeSpec.Builder start(TypeSpec.Builder declared) {
    // A component would hide a class of the same name inside this one.
    String[] likeClasses =
        components.stream()
            .map(Component::name)
            .filter(each -> Character.isUpperCase(each.charAt(0)) && !each.contains("$"))
            .toArray(String[]::new);
    return declared
        .addModifiers(visibility.toArray(new Modifier[0]))
        .addTypeVariables(typeVariables)
        .alwaysQualify(likeClasses);
  }

  Javadoc describeComponents(Javadoc comment) {
    for (Component component : components) {
      comment.param(component.name, component.doc);
    }
    return comment;
  }

  Javadoc constructorDoc() {
    boolean copies = components.stream().anyMatch(each -> each.copy != null);
    return describeComponents(
        new Javadoc(
            "Creates a new "
                + Javadoc.code(name.simpleName())
                + (copies ? ", which later changes to the arguments do not affect." : ".")));
  }

  MethodSpec.Builder takeComponents(MethodSpec.Builder constructor) {
    for (Component component : components) {
      constructor.addParameter(component.type.annotated(), component.name);
    }
    return constructor;
  }

  /** An accessor, which hands out a copy of an array. */
  MethodSpec.Builder accessor(Component component) {
    MethodSpec.Builder accessor =
        MethodSpec.methodBuilder(component.name).returns(component.type.annotated());
    if (isVisible()) {
      String gives = component.isArray() ? "Returns a copy of the " : "Returns the ";
      accessor.addJavadoc("$L", new Javadoc(gives + component.name + ".").returns(component.doc));
    }
    return accessor.addStatement(
        "return $L", component.isArray() ? Objects.requireNonNull(component.copy) : component.name);
  }

  /** {@code equals}, by the rules of a record, except that arrays compare by content. */
  public MethodSpec equalsMethod(SourceLevel sourceLevel, NullMarks marks) {
    MethodSpec.Builder method =
        Code.overriding("equals", TypeName.BOOLEAN)
            .addParameter(marks.nullable(ClassName.OBJECT), "other");
    if (components.isEmpty()) {
      return method.addStatement("return other instanceof $T", name).build();
    }
    TypeName any = TypeNames.withWildcards(name, typeVariables);
    if (sourceLevel == SourceLevel.JAVA_17) {
      return method
          .addCode(Code.line("return other instanceof $T that$W&& $L", any, allEqual()))
          .build();
    }
    if (components.size() == 1) {
      CodeBlock equal = equal(components.get(0), Code.of("(($T) other)", any));
      return method.addCode(Code.line("return other instanceof $T$W&& $L", name, equal)).build();
    }
    Branch sameClass =
        sourceLevel.ifInstance("other", any, "that", Code.line("return $L", allEqual()));
    return method.addCode(sameClass.toCode()).addStatement("return false").build();
  }

  /** Compares each component with that of the variable {@code that}. */
  private CodeBlock allEqual() {
    // The compilers would overflow their stack on one long chain, so it is bracketed in parts.
    List<List<Component>> chunks = Chunks.of(components);
    return chunks.stream()
        .map(
            some ->
                some.stream()
                    .map(each -> equal(each, Code.name("that")))
                    .collect(CodeBlock.joining("$W&& ")))
        .map(chain -> chunks.size() == 1 ? chain : Code.of("($L)", chain))
        .collect(CodeBlock.joining("$W&& "));
  }

  private static CodeBlock equal(Component component, CodeBlock other) {
    TypeName type = component.type.plain();
    boolean isHidden = component.name.equals("other") || component.name.equals("that");
    CodeBlock ours = Code.of(isHidden ? "this.$L" : "$L", component.name);
    CodeBlock theirs = Code.of("$L.$L", other, component.name);
    if (type.equals(TypeName.FLOAT) || type.equals(TypeName.DOUBLE)) {
      return Code.of("$T.compare($L, $L) == 0", type.box(), ours, theirs);
    }
    return type.isPrimitive()
        ? Code.of("$L == $L", ours, theirs)
        : Code.of(
            "@Objects.$L($L, $L)", component.isArray() ? "deepEquals" : "equals", ours, theirs);
  }

  /** {@code hashCode}, which gives what that of a record does unless there is an array. */
  public MethodSpec hashCodeMethod() {
    MethodSpec.Builder method = Code.overriding("hashCode", TypeName.INT);
    if (components.stream().anyMatch(Component::isArray)) {
      CodeBlock all = Code.list(components, each -> Code.name(each.name));
      return method
          .addStatement("return $T.deepHashCode(new $T[] {$L})", Arrays.class, Object.class, all)
          .build();
    }
    if (components.size() <= 1) {
      return method
          .addStatement("return $L", components.isEmpty() ? "0" : hash(components.get(0)))
          .build();
    }
    method.addStatement("int hash = $L", hash(components.get(0)));
    components
        .subList(1, components.size())
        .forEach(each -> method.addStatement("hash = 31 * hash + $L", hash(each)));
    return method.addStatement("return hash").build();
  }

  private static CodeBlock hash(Component component) {
    TypeName type = component.type.plain();
    return Code.of(
        "$T.hashCode($L$L)",
        type.isPrimitive() ? type.box() : ClassName.get(Objects.class),
        component.name.equals("hash") ? "this." : "",
        component.name);
  }
}
