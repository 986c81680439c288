package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.unit.Constant;
import java.util.List;

/**
 * Reaches a member that generated code cannot see. The member is found by name once, and kept in a
 * constant.
 */
public sealed interface Lookup permits Handles, CoreReflection {
  /** The constant for a member of the class that {@code owner} evaluates to. */
  Constant find(UserMember member, String wish, CodeBlock owner);

  /** The value of an instance field, which needs a cast. */
  CodeBlock get(CodeBlock field, String object);

  /** The assignment to an instance field, without its semicolon. */
  CodeBlock set(CodeBlock field, String object, CodeBlock value);

  /**
   * The result of a method, constructor or static field, which needs a cast. It may throw any
   * {@code Throwable}.
   *
   * @param receiver the object, for an instance method
   */
  CodeBlock call(UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments);
}
