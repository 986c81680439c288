package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.Expression;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code java.lang.reflect}, which every Java and Android has. */
record CoreReflection(Symbols symbols) implements Lookup {
  private static final Expression NO_OBJECT = Expression.plain("null");

  @Override
  public Constant find(UserMember member, String wish, CodeBlock owner) {
    List<Expression> arguments = new ArrayList<>(List.of(Expression.plain(owner)));
    if (member.kind() != UserMember.Kind.CONSTRUCTOR) {
      arguments.add(Expression.of("$S", member.name()));
    }
    member.parameters().forEach(type -> arguments.add(Expression.of("$T.class", type)));
    Expression all = Expression.list(arguments);
    return switch (member.kind()) {
      case FIELD, STATIC_FIELD ->
          new Constant(
              member, wish, ClassName.get(Field.class), symbols.call(SupportMethod.FIELD, all));
      case METHOD, STATIC_METHOD ->
          new Constant(
              member, wish, ClassName.get(Method.class), symbols.call(SupportMethod.METHOD, all));
      case CONSTRUCTOR ->
          new Constant(
              member,
              wish,
              TypeNames.of(Constructor.class, TypeNames.ANY),
              symbols.call(SupportMethod.CONSTRUCTOR, all));
    };
  }

  @Override
  public Expression get(CodeBlock field, String object) {
    return symbols.call(SupportMethod.GET, Expression.plain(field), Expression.plain(object));
  }

  @Override
  public Expression set(CodeBlock field, String object, CodeBlock value) {
    return symbols.call(SupportMethod.SET, Expression.of("$L, $L, $L", field, object, value));
  }

  @Override
  public Expression call(
      UserMember member, CodeBlock constant, String receiver, List<CodeBlock> arguments) {
    List<Expression> all = new ArrayList<>(List.of(Expression.plain(constant)));
    if (member.kind() != UserMember.Kind.CONSTRUCTOR) {
      all.add(member.kind() == UserMember.Kind.METHOD ? Expression.plain(receiver) : NO_OBJECT);
    }
    if (!arguments.isEmpty()) {
      // Spelt out, as a lone argument that is an array would be taken for all of them.
      all.add(Expression.of("new $T[] {$L}", Object.class, Code.list(arguments)));
    }
    return symbols.call(user(member.kind()), Expression.list(all));
  }

  @Override
  public Set<SupportMethod> support(UserMember.Kind kind, boolean writesFields) {
    return kind == UserMember.Kind.FIELD && writesFields
        ? Set.of(user(kind), SupportMethod.SET)
        : Set.of(user(kind));
  }

  private static SupportMethod user(UserMember.Kind kind) {
    return switch (kind) {
      case FIELD, STATIC_FIELD -> SupportMethod.GET;
      case METHOD, STATIC_METHOD -> SupportMethod.INVOKE;
      case CONSTRUCTOR -> SupportMethod.NEW_INSTANCE;
    };
  }
}
