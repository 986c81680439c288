package dev.optgen.processor.read.value;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.shape.PartForms;
import dev.optgen.processor.read.shape.ShapeKinds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Finds the text form of a type. */
public record TextFormReader(ReadContext context, ShapeKinds shapes) {
  private static final List<String> PARSERS = List.of("valueOf", "parse", "of", "fromString");

  /**
   * The form in which a single text, such as a default, gives an option of this type. Groups and
   * nested containers have none.
   */
  public Optional<TextForm> of(TypeUse use, Attributes opt) {
    return ofKey(use, opt, any -> Optional.empty()).filter(form -> !form.isNested());
  }

  /** The form of an option's key: a scalar, a group, or a list, map or optional of such values. */
  public Optional<TextForm> ofKey(TypeUse use, Attributes opt, TextGroups groups) {
    return ofKey(use, opt, groups::formOf);
  }

  private Optional<TextForm> ofKey(
      TypeUse use, Attributes opt, Function<TypeUse, Optional<TextForm>> groups) {
    if (opt.flag("secret")
        && use.kind() == TypeKind.ARRAY
        && use.component().kind() == TypeKind.CHAR) {
      return Optional.of(new TextForm.Characters());
    }
    PartForms forms =
        new PartForms() {
          @Override
          public Optional<TextForm> of(TypeUse part) {
            return shapes.of(part).textForm(part, this);
          }

          @Override
          public Optional<TextForm> element(TypeUse part) {
            return scalar(part).or(() -> of(part));
          }

          @Override
          public Optional<TextForm> plain(TypeUse part) {
            return scalar(part).or(() -> groups.apply(part));
          }

          @Override
          public Optional<TextForm> scalar(TypeUse part) {
            return ofScalar(part, opt);
          }
        };
    return forms.of(use);
  }

  private Optional<TextForm> ofScalar(TypeUse use, Attributes opt) {
    Class<?> builtIn = BuiltInTypes.of(use);
    if (builtIn != null) {
      return Optional.of(Units.form(builtIn, opt));
    }
    TypeElement type = use.element();
    if (type == null) {
      return Optional.empty();
    }
    if (type.getKind() == ElementKind.ENUM) {
      List<String> constants = constantsOf(type).map(Mirrors::name).toList();
      return Optional.of(new TextForm.Enumerated(Mirrors.nameOf(type), constants));
    }
    List<ExecutableElement> methods = Mirrors.methodsOf(type);
    for (String name : PARSERS) {
      // Of two overloads, a call with a string goes to the one that takes a String.
      for (String parameter : List.of("java.lang.String", "java.lang.CharSequence")) {
        Optional<ExecutableElement> called =
            methods.stream()
                .filter(each -> Mirrors.hasSignature(each, name, parameter))
                .findFirst();
        if (called.isPresent() && isParser(called.get(), use)) {
          context.referenced().use(called.get());
          return Optional.of(
              new TextForm.Parsed(context.namer().plain(use), Mirrors.nameOf(type), name));
        } else if (called.isPresent()) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isParser(ExecutableElement method, TypeUse use) {
    return method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
        && method.getReturnType().getKind() == TypeKind.DECLARED
        && (method.getTypeParameters().isEmpty()
            ? context.types().isSubtype(method.getReturnType(), use.mirror())
            : fitsAnyArguments(method, use))
        && method.getThrownTypes().stream()
            .allMatch(
                type ->
                    context.jdk().isA(type, "java.lang.Exception")
                        || context.jdk().isA(type, "java.lang.Error"));
  }

  /** Whether the method is like {@code <T> Id<T> of(String)}, and so can give any {@code Id}. */
  private static boolean fitsAnyArguments(ExecutableElement method, TypeUse use) {
    TypeUse result = TypeUse.of(method.getReturnType());
    List<TypeParameterElement> given =
        result.arguments().stream()
            .filter(argument -> argument.kind() == TypeKind.TYPEVAR)
            .map(argument -> Mirrors.variableOf(argument.mirror()))
            .distinct()
            .toList();
    return result.className().equals(use.className())
        && given.size() == use.arguments().size()
        && given.size() == result.arguments().size()
        && given.stream()
            .flatMap(variable -> variable.getBounds().stream())
            .allMatch(bound -> Mirrors.className(bound).equals("java.lang.Object"));
  }

  /** Notes the enum constants that a default may name, as some may be deprecated. */
  public void useConstants(TypeUse use, String text) {
    TypeElement type = use.element();
    if (type != null && type.getKind() == ElementKind.ENUM) {
      constantsOf(type)
          .filter(constant -> text.contains(Mirrors.name(constant)))
          .forEach(context.referenced()::use);
    }
    use.children().forEach(child -> useConstants(child, text));
  }

  private static Stream<VariableElement> constantsOf(TypeElement type) {
    return Mirrors.fieldsOf(type).stream()
        .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT);
  }
}
