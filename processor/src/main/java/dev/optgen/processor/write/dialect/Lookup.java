package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.Expression;
import dev.optgen.processor.write.unit.SupportMethod;
import java.util.List;
import java.util.Set;

/** Finds a member by name once, keeps it in a constant, and uses it through that. */
public sealed interface Lookup permits Handles, CoreReflection {
  /** The constant for a member of the class that {@code owner} evaluates to. */
  Constant find(UserMember member, String wish, CodeBlock owner);

  /** The support methods for a kind of member, if fields are read, or are read and written. */
  Set<SupportMethod> support(UserMember.Kind kind, boolean writesFields);

  /** The value of an instance field, which needs a cast. */
  Expression get(CodeBlock field, String object);

  /** The assignment to an instance field, without its semicolon. */
  Expression set(CodeBlock field, String object, CodeBlock value);

  /**
   * The result of a method, constructor or static field, which needs a cast. It may throw any
   * {@code Throwable}.
   *
   * @param receiver the object, for an instance method
   */
  Expression call(
      UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments);
}
