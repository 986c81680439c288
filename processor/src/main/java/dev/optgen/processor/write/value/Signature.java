package dev.optgen.processor.write.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import java.util.List;
import java.util.function.Supplier;

/**
 * The parameters of one factory, which a builder's method has too.
 *
 * @param arguments writes what the factory passes to its record. It is called only for a factory
 *     that is in the file, as it may call support methods
 */
public record Signature(List<Input> inputs, Arity arity, Supplier<CodeBlock> arguments) {
  /** How a parameter for a whole value is described. */
  public static final String NEW_VALUE = "the new value";

  /**
   * One parameter.
   *
   * @param doc its description, as markup
   */
  public record Input(TypeName type, String name, List<ClassName> annotations, String doc) {
    public static Input of(Value value, String name, String doc) {
      return new Input(value.type().annotated(), name, value.annotations(), doc);
    }
  }

  /** Whether the last parameter takes any number of arguments. */
  public enum Arity {
    FIXED,
    VARARGS,
    GENERIC_VARARGS;

    public static Arity varargs(boolean reifiable) {
      return reifiable ? VARARGS : GENERIC_VARARGS;
    }
  }

  /** Parameters that are passed on as they are. */
  public static Signature passing(List<Input> inputs, Arity arity) {
    return new Signature(
        inputs,
        arity,
        () -> Code.list(inputs.stream().map(input -> Code.name(input.name)).toList()));
  }

  /** The same with another description of its one parameter, which holds a whole value. */
  public Signature describedAs(String doc) {
    Input input = inputs.get(0);
    String remark = input.doc.startsWith(NEW_VALUE) ? input.doc.substring(NEW_VALUE.length()) : "";
    String text = remark.isEmpty() ? doc : doc.replaceFirst("\\.$", "") + remark;
    return new Signature(
        List.of(new Input(input.type, input.name, input.annotations, text)), arity, arguments);
  }

  /** Adds the parameters to a static or final method, and to its comment. */
  public void declare(MethodSpec.Builder method, Javadoc doc) {
    for (Input input : inputs) {
      ParameterSpec.Builder parameter = ParameterSpec.builder(input.type, input.name);
      input.annotations.forEach(parameter::addAnnotation);
      method.addParameter(parameter.build());
      doc.param(input.name, input.doc);
    }
    if (arity == Arity.GENERIC_VARARGS) {
      method.addAnnotation(SafeVarargs.class);
    }
    method.varargs(arity != Arity.FIXED);
  }
}
