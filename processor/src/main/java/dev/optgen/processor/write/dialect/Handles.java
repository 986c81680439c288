package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.Expression;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Variable and method handles, which the JIT compiles to plain accesses. */
record Handles(Symbols symbols) implements Lookup {
  @Override
  public Constant find(UserMember member, String wish, CodeBlock owner) {
    List<Expression> classes = new ArrayList<>(List.of(Expression.of("$T.class", member.result())));
    member.parameters().forEach(type -> classes.add(Expression.of("$T.class", type)));
    Expression in = Expression.plain(owner);
    Expression name = Expression.of("$S", member.name());
    Expression signature =
        Expression.of("$T.methodType($L)", MethodType.class, Expression.list(classes));
    Expression found =
        switch (member.kind()) {
          case FIELD -> symbols.call(SupportMethod.FIELD_HANDLE, in, name, classes.get(0));
          case STATIC_FIELD -> symbols.call(SupportMethod.GETTER_HANDLE, in, name, classes.get(0));
          case METHOD -> symbols.call(SupportMethod.METHOD_HANDLE, in, name, signature);
          case STATIC_METHOD ->
              symbols.call(SupportMethod.STATIC_METHOD_HANDLE, in, name, signature);
          case CONSTRUCTOR -> symbols.call(SupportMethod.CONSTRUCTOR_HANDLE, in, signature);
        };
    Class<?> type = member.kind() == UserMember.Kind.FIELD ? VarHandle.class : MethodHandle.class;
    return new Constant(member, wish, ClassName.get(type), found);
  }

  @Override
  public Expression get(CodeBlock field, String object) {
    return Expression.of("$L.get($L)", field, object);
  }

  @Override
  public Expression set(CodeBlock field, String object, CodeBlock value) {
    return Expression.of("$L.set($L, $L)", field, object, value);
  }

  @Override
  public Expression call(
      UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments) {
    List<CodeBlock> all = new ArrayList<>(arguments);
    if (member.kind() == UserMember.Kind.METHOD) {
      all.add(0, Code.name(receiver));
    }
    return Expression.of("$L.invoke($L)", constant, Code.list(all));
  }

  @Override
  public Set<SupportMethod> support(UserMember.Kind kind, boolean writesFields) {
    return Set.of();
  }
}
