package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * The options class of an option's type, through which the value can be built in place.
 *
 * @param required the parameters of its constructor, before the options
 * @param thrown the checked exceptions of its constructor
 * @param hasKeys whether text sources reach into it
 * @param merges whether a key changes the value so far, in place of the type's defaults
 * @param layered whether its options change the value so far, in place of the type's defaults
 * @param optional whether the option's type is an {@code Optional} of it, which only a layered one
 *     can be
 * @param copy whether it has {@code copyOf} and {@code optionsOf}
 * @param internal whether its options class is kept inside the package
 * @param components the options of a group that has accessors and no {@code copyOf}, through which
 *     text changes a built value
 */
public record Group(
    GeneratedNames names,
    String constructor,
    List<TypeName> typeArguments,
    List<Parameter> required,
    List<TypeName> thrown,
    boolean hasKeys,
    boolean merges,
    boolean layered,
    boolean optional,
    boolean copy,
    boolean internal,
    List<Component> components) {

  /** A record component, and the option record that carries its value. */
  public record Component(String accessor, ClassName record) {}

  /** The group's own {@code Option} type. */
  public TypeName option() {
    return TypeRef.parameterize(names.option(), typeArguments);
  }
}
