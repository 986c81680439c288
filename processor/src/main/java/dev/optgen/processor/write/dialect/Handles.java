package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;

/**
 * Reaches hidden members through variable and method handles, which the JIT compiles to plain
 * accesses.
 */
record Handles(Symbols symbols) implements Lookup {
  @Override
  public Constant find(UserMember member, String wish, CodeBlock owner) {
    List<CodeBlock> classes = new ArrayList<>(List.of(Code.of("$T.class", member.result())));
    member.parameters().forEach(type -> classes.add(Code.of("$T.class", type)));

    CodeBlock name = Code.of("$S", member.name());
    CodeBlock signature = Code.of("$T.methodType($L)", MethodType.class, Code.list(classes));
    CodeBlock found =
        switch (member.kind()) {
          case FIELD -> symbols.call(SupportMethod.FIELD_HANDLE, owner, name, classes.get(0));
          case STATIC_FIELD ->
              symbols.call(SupportMethod.GETTER_HANDLE, owner, name, classes.get(0));
          case METHOD -> symbols.call(SupportMethod.METHOD_HANDLE, owner, name, signature);
          case STATIC_METHOD ->
              symbols.call(SupportMethod.STATIC_METHOD_HANDLE, owner, name, signature);
          case CONSTRUCTOR -> symbols.call(SupportMethod.CONSTRUCTOR_HANDLE, owner, signature);
        };
    Class<?> type = member.kind() == UserMember.Kind.FIELD ? VarHandle.class : MethodHandle.class;
    return new Constant(member, wish, ClassName.get(type), found);
  }

  @Override
  public CodeBlock get(CodeBlock field, String object) {
    return Code.of("$L.get($L)", field, object);
  }

  @Override
  public CodeBlock set(CodeBlock field, String object, CodeBlock value) {
    return Code.of("$L.set($L, $L)", field, object, value);
  }

  @Override
  public CodeBlock call(
      UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments) {
    List<CodeBlock> all = new ArrayList<>(arguments);
    if (member.kind() == UserMember.Kind.METHOD) {
      all.add(0, Code.name(receiver));
    }
    return Code.of("$L.invoke($L)", constant, Code.list(all));
  }
}
