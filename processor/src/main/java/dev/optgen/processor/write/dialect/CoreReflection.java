package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Reaches hidden members through {@code java.lang.reflect}, which every Java and Android has. */
record CoreReflection(Symbols symbols) implements Lookup {
  private static final TypeName FIELD = ClassName.get(Field.class);
  private static final TypeName METHOD = ClassName.get(Method.class);
  private static final TypeName CONSTRUCTOR = TypeNames.of(Constructor.class, TypeNames.ANY);

  @Override
  public Constant find(UserMember member, String wish, CodeBlock owner) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(owner));
    if (member.kind() != UserMember.Kind.CONSTRUCTOR) {
      arguments.add(Code.of("$S", member.name()));
    }
    member.parameters().forEach(type -> arguments.add(Code.of("$T.class", type)));
    CodeBlock all = Code.list(arguments);
    return switch (member.kind()) {
      case FIELD, STATIC_FIELD ->
          new Constant(member, wish, FIELD, symbols.call(SupportMethod.FIELD, all));
      case METHOD, STATIC_METHOD ->
          new Constant(member, wish, METHOD, symbols.call(SupportMethod.METHOD, all));
      case CONSTRUCTOR ->
          new Constant(member, wish, CONSTRUCTOR, symbols.call(SupportMethod.CONSTRUCTOR, all));
    };
  }

  @Override
  public CodeBlock get(CodeBlock field, String object) {
    return symbols.call(SupportMethod.GET, field, Code.name(object));
  }

  @Override
  public CodeBlock set(CodeBlock field, String object, CodeBlock value) {
    return symbols.call(SupportMethod.SET, Code.of("$L, $L, $L", field, object, value));
  }

  @Override
  public CodeBlock call(
      UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments) {
    List<CodeBlock> all = new ArrayList<>(List.of(constant));
    if (member.kind() != UserMember.Kind.CONSTRUCTOR) {
      all.add(Code.name(member.kind() == UserMember.Kind.METHOD ? receiver : "null"));
    }
    if (!arguments.isEmpty()) {
      // Spelt out, as a lone argument that is an array would be taken for all of them.
      all.add(Code.of("new @Object[] {$L}", Code.list(arguments)));
    }
    return symbols.call(caller(member.kind()), Code.list(all));
  }

  private static SupportMethod caller(UserMember.Kind kind) {
    return switch (kind) {
      case FIELD, STATIC_FIELD -> SupportMethod.GET;
      case METHOD, STATIC_METHOD -> SupportMethod.INVOKE;
      case CONSTRUCTOR -> SupportMethod.NEW_INSTANCE;
    };
  }
}
