package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.diagnostic.Suggestions;
import dev.optgen.processor.read.mirror.Assignability;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.value.ValueReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.util.Types;

/** Checks the parameters of a {@code @DefaultFor} method, which name other values of the type. */
public record DefaultInputs(ReadContext context) {
  /** Reports what is wrong, and tells whether the method can be called. */
  public boolean check(ExecutableElement method, Candidate target, DiagnosticSite site) {
    Map<String, Candidate> values = new LinkedHashMap<>();
    for (Candidate each : context.candidatesOf(context.origin())) {
      if (!each.isMethod()) {
        values.put(each.name(), each);
      }
    }
    boolean callable = true;
    for (VariableElement parameter : method.getParameters()) {
      String name = context.declarations().name(parameter);
      Candidate input = values.get(name);
      if (input == null) {
        site.report(Misuse.DEFAULT_INPUT_UNKNOWN, name, Suggestions.among(values.keySet(), name));
      }
      if (isAmbiguousVarargs(method, parameter)) {
        site.report(Misuse.DEFAULT_VARARGS, name);
      }
      callable &=
          input != null && fits(input, parameter, !method.getTypeParameters().isEmpty(), site);
    }
    for (String attribute : List.of("singular", "merge")) {
      if (target.opt().isSet(attribute)) {
        site.report(Misuse.DEFAULT_TOO_LATE, target.name(), attribute);
      }
    }
    return callable;
  }

  /**
   * Whether the parameter is like {@code Object...}, for which Java could take an array as one
   * element, and warns of that.
   */
  private boolean isAmbiguousVarargs(ExecutableElement method, VariableElement parameter) {
    return method.isVarArgs()
        && method.getParameters().indexOf(parameter) == method.getParameters().size() - 1
        && parameter.asType() instanceof ArrayType array
        && context.types().isAssignable(array, array.getComponentType());
  }

  private boolean fits(
      Candidate input, VariableElement parameter, boolean generic, DiagnosticSite site) {
    Types types = context.types();
    TypeUse given = input.type(types);
    TypeUse wanted = TypeUse.of(parameter.asType());
    context.namer().awaitMissing(wanted, site);
    boolean mayBeNull =
        !given.kind().isPrimitive()
            && (input.opt().flag("nullable")
                || !input.checksDefault()
                || ValueReader.isAnnotatedNullable(given, input.annotations()));
    boolean fits =
        Assignability.holds(
                input.typeIn(context.origin().owner(), types), parameter.asType(), generic, types)
            && !(mayBeNull && wanted.kind().isPrimitive());
    if (!fits) {
      site.report(
          Misuse.VALUE_CHECK_TYPE,
          context.namer().display(wanted),
          input.name(),
          context.namer().display(given) + (mayBeNull ? " and may be null" : ""));
    }
    return fits;
  }

  /**
   * The names along a cycle of defaults that leads from a value back to itself, if there is one.
   */
  public static Optional<List<String>> cycle(String name, Map<String, List<String>> inputs) {
    return search(new ArrayList<>(List.of(name)), new HashSet<>(), inputs);
  }

  private static Optional<List<String>> search(
      List<String> path, Set<String> seen, Map<String, List<String>> inputs) {
    for (String input : inputs.getOrDefault(path.get(path.size() - 1), List.of())) {
      path.add(input);
      Optional<List<String>> found =
          input.equals(path.get(0))
              ? Optional.of(path)
              : seen.add(input) ? search(path, seen, inputs) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
      path.remove(path.size() - 1);
    }
    return Optional.empty();
  }
}
