package dev.optgen.processor.write.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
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

  static final String NEW_OR_EMPTY = NEW_VALUE + ", or empty for none";

  /**
   * One parameter.
   *
   * @param doc its description, as markup
   */
  public record Input(TypeName type, String name, List<ClassName> annotations, String doc) {
    public Input(TypeName type, String name, String doc) {
      this(type, name, List.of(), doc);
    }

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
    return new Signature(inputs, arity, () -> Code.list(inputs, input -> Code.name(input.name)));
  }

  /** The same for a single parameter that is no varargs. */
  public static Signature passing(Input input) {
    return passing(List.of(input), Arity.FIXED);
  }

  /** A single parameter that is no varargs, from which the record's argument is made. */
  static Signature converting(Input input, Supplier<CodeBlock> argument) {
    return new Signature(List.of(input), Arity.FIXED, argument);
  }

  /** The same with another description of its one parameter, which holds a whole value. */
  public Signature describedAs(String doc) {
    Input input = inputs.get(0);
    String remark = input.doc.startsWith(NEW_VALUE) ? input.doc.substring(NEW_VALUE.length()) : "";
    String text = remark.isEmpty() ? doc : doc.replaceFirst("\\.$", "") + remark;
    return new Signature(
        List.of(new Input(input.type, input.name, input.annotations, text)), arity, arguments);
  }
}
