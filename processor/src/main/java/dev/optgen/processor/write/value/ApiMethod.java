package dev.optgen.processor.write.value;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Javadoc;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The head and the comment of a method that users call. It keeps the tags in step with the head.
 */
public final class ApiMethod {
  private final MethodSpec.Builder method;
  private final Javadoc doc;

  /** Starts a method. The comment has no tags yet. */
  public ApiMethod(String name, List<Modifier> access, Javadoc doc) {
    this.method = MethodSpec.methodBuilder(name).addModifiers(access);
    this.doc = doc;
  }

  public ApiMethod(String name, List<Modifier> access, String summary) {
    this(name, access, new Javadoc(summary));
  }

  /** Starts a static method that is as visible as the options class. */
  public static ApiMethod fixed(OptionsType type, FixedMethod method, String summary) {
    return new ApiMethod(method.identifier(), type.exposure(), summary).staticIn(type);
  }

  /** Makes the method static, with the type variables of the user's type. */
  public ApiMethod staticIn(OptionsType type) {
    method.addModifiers(STATIC).addTypeVariables(type.typeVariables());
    doc.typeParameters(type);
    return this;
  }

  public ApiMethod takes(TypeName type, String name, String description) {
    return takes(Signature.passing(new Signature.Input(type, name, description)));
  }

  /** Adds parameters. Only a static or final method can take generic varargs. */
  public ApiMethod takes(Signature signature) {
    for (Signature.Input input : signature.inputs()) {
      ParameterSpec.Builder parameter = ParameterSpec.builder(input.type(), input.name());
      input.annotations().forEach(parameter::addAnnotation);
      method.addParameter(parameter.build());
      doc.param(input.name(), input.doc());
    }
    if (signature.arity() == Signature.Arity.GENERIC_VARARGS) {
      method.addAnnotation(SafeVarargs.class);
    }
    method.varargs(signature.arity() != Signature.Arity.FIXED);
    return this;
  }

  /** Ends the head. The caller adds the body, and any tags that follow {@code @return}. */
  public MethodSpec.Builder returns(TypeName type, String description) {
    return method.returns(type).addJavadoc("$L", doc.returns(description));
  }
}
