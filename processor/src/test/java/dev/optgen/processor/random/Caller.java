package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.model.GeneratedNames;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Calls the generated API of a random type, by reflection. */
record Caller(RandomType type, ClassLoader loader) {
  /** Gives the new object, or what the call threw. */
  Object construct(Map<Field, Object> required, List<Step> steps)
      throws ReflectiveOperationException {
    List<Object> arguments = new ArrayList<>();
    for (Field field : type.declared()) {
      if (field.required()) {
        Object value = real(field, required.get(field));
        arguments.add(type.named() ? give(field, value) : value);
      }
    }
    arguments.add(options(options(), steps));
    return outcome(type.constructorName(), arguments.toArray());
  }

  /** The same through the builder, which starts from a base if that is not null. */
  Object build(Object base, Map<Field, Object> required, List<Step> steps)
      throws ReflectiveOperationException {
    Object builder = base == null ? call(options(), "builder") : call(options(), "builder", base);
    for (Map.Entry<Field, Object> value : required.entrySet()) {
      chain(builder, "set", value.getKey().name(), real(value.getKey(), value.getValue()));
    }
    for (Step step : steps) {
      if (step instanceof Step.Give give) {
        chain(builder, "set", give.field().name(), real(give.field(), give.value()));
      } else if (step instanceof Step.Measure measure) {
        chain(builder, "set", measure.field().name(), "x".repeat(measure.length()));
      } else if (step instanceof Step.Add add && add.field().kind() != Kind.MAP) {
        chain(builder, "add", add.field().singular(), add.element());
      } else {
        call(builder, "with", options(options(), List.of(step)));
      }
    }
    try {
      return call(builder, "build");
    } catch (InvocationTargetException failure) {
      return failure.getCause();
    }
  }

  private static void chain(Object builder, String prefix, String name, Object argument)
      throws ReflectiveOperationException {
    assertThat(call(builder, prefix + GeneratedNames.capitalize(name), argument))
        .isSameInstanceAs(builder);
  }

  Object copy(Object base, List<Step> steps) throws ReflectiveOperationException {
    return outcome("copyOf", base, options(options(), steps));
  }

  private Object outcome(String method, Object... arguments) throws ReflectiveOperationException {
    try {
      return call(options(), method, arguments);
    } catch (InvocationTargetException failure) {
      return failure.getCause();
    }
  }

  /** The value of a field in a built object. */
  Object read(Object object, Field field) throws ReflectiveOperationException {
    if (type.form().isAbstract()) {
      Method accessor =
          load(field.inherited() ? "Base" : type.name()).getDeclaredMethod(field.member());
      accessor.setAccessible(true);
      return accessor.invoke(object);
    }
    boolean inArray =
        type.form() == RandomType.Form.CONSTRUCTOR || type.form() == RandomType.Form.FACTORY;
    java.lang.reflect.Field member =
        load(field.inherited() ? "Base" : type.name())
            .getDeclaredField(inArray ? "values" : field.member());
    member.setAccessible(true);
    return inArray
        ? ((Object[]) member.get(object))[type.fields().indexOf(field)]
        : member.get(object);
  }

  /** The object for a value, where that is of one of the user's types. */
  Object real(Field field, Object value) throws ReflectiveOperationException {
    if (value != null && field.kind() == Kind.OWN) {
      return load(type.own()).getEnumConstants()[0];
    }
    return value != null && field.kind() == Kind.GROUP
        ? load("Part").getConstructors()[0].newInstance(value)
        : value;
  }

  private Object options(Class<?> owner, List<Step> steps) throws ReflectiveOperationException {
    List<Object> options = new ArrayList<>();
    for (Step step : steps) {
      options.add(option(step));
    }
    return array(owner, options);
  }

  private Object array(Class<?> owner, List<Object> options) throws ClassNotFoundException {
    Object array = Array.newInstance(loader.loadClass(owner.getName() + "$Option"), options.size());
    IntStream.range(0, options.size()).forEach(i -> Array.set(array, i, options.get(i)));
    return array;
  }

  private Object option(Step step) throws ReflectiveOperationException {
    if (step instanceof Step.Give give) {
      return give(give.field(), real(give.field(), give.value()));
    } else if (step instanceof Step.Add add) {
      Object[] arguments =
          add.field().kind() == Kind.MAP
              ? new Object[] {"key", add.element()}
              : new Object[] {add.element()};
      return call(home(add.field()), type.factory(add.field().singular()), arguments);
    } else if (step instanceof Step.Measure measure) {
      return call(
          home(measure.field()),
          type.factory(measure.field().name()),
          "x".repeat(measure.length()));
    } else if (step instanceof Step.Build build) {
      Class<?> part = load("PartOptions");
      return call(
          home(build.field()),
          type.factory(build.field().name()),
          array(part, List.of(call(part, "withSize", build.size()))));
    } else if (step instanceof Step.Read read) {
      return call(
          options(),
          "fromMap",
          Map.of(
              read.field().key() + (read.field().kind() == Kind.GROUP ? ".size" : ""),
              read.text()));
    } else if (step instanceof Step.Poke poke) {
      return call(options(), type.factory("poke"), poke.fail());
    }
    return step instanceof Step.Bundle bundle
        ? call(options(), "allOf", options(options(), bundle.steps()))
        : null;
  }

  private Object give(Field field, Object value) throws ReflectiveOperationException {
    Object option = call(home(field), type.factory(field.name()), value);
    if (field.secret()) {
      assertThat(option.toString()).isEqualTo(type.factory(field.name()) + "(****)");
    }
    assertThat(option.getClass().getSimpleName())
        .isEqualTo(GeneratedNames.capitalize(field.name()) + "Option");
    assertThat(option).isEqualTo(call(home(field), type.factory(field.name()), value));
    return option;
  }

  /**
   * Calls a public method of a class or an object that takes the arguments. For a null, one that
   * takes no array if it can.
   */
  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Method method =
        Arrays.stream((target instanceof Class<?> owner ? owner : target.getClass()).getMethods())
            .filter(
                each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
            .filter(
                each ->
                    IntStream.range(0, arguments.length)
                        .allMatch(i -> takes(each.getParameterTypes()[i], arguments[i])))
            .min(Comparator.comparing(Method::isVarArgs).thenComparing(Method::toString))
            .orElseThrow(() -> new AssertionError("no " + name + Arrays.toString(arguments)));
    return method.invoke(target, arguments);
  }

  private static boolean takes(Class<?> parameter, Object argument) {
    return argument == null
        ? !parameter.isPrimitive()
        : MethodType.methodType(parameter).wrap().returnType().isInstance(argument);
  }

  private Class<?> home(Field field) throws ClassNotFoundException {
    return type.shared() && field.inherited() ? load("BaseOptions") : options();
  }

  private Class<?> options() throws ClassNotFoundException {
    return load(type.name() + "Options");
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return loader.loadClass(type.packageName() + "." + name);
  }
}
