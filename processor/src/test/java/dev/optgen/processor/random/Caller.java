package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.model.GeneratedNames;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Calls the generated API of a random type, by reflection.
 *
 * @param family the family that the type is a member of, or null
 */
record Caller(RandomType type, RandomFamily family, ClassLoader loader) {
  /**
   * Gives the new object, or what the call threw. The client is null without {@code defaultsFrom}.
   */
  Object construct(Object client, Map<Field, Object> required, List<Step> steps)
      throws ReflectiveOperationException {
    List<Object> arguments = new ArrayList<>(client == null ? List.of() : List.of(client));
    for (Field field : type.declared()) {
      if (field.required()) {
        Object value = real(field, required.get(field));
        arguments.add(type.named() ? give(field, field.name(), value) : value);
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
      } else if (step instanceof Step.Formerly old && old.step() instanceof Step.Give give) {
        chain(builder, "set", give.field().formerName(), real(give.field(), give.value()));
      } else if (step instanceof Step.Layer layer) {
        chain(builder, "set", layer.field().name(), options(layer));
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

  private void chain(Object builder, String prefix, String name, Object argument)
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
      Method accessor = declarer(field).getDeclaredMethod(field.member());
      accessor.setAccessible(true);
      return accessor.invoke(object);
    }
    boolean inArray =
        type.form() == RandomType.Form.CONSTRUCTOR || type.form() == RandomType.Form.FACTORY;
    java.lang.reflect.Field member =
        declarer(field).getDeclaredField(inArray ? "values" : field.member());
    member.setAccessible(true);
    return inArray
        ? ((Object[]) member.get(object))[type.fields().indexOf(field)]
        : member.get(object);
  }

  private Class<?> declarer(Field field) throws ClassNotFoundException {
    return family != null
        ? load("Kv$" + family.member(type).declarer(field).name())
        : load(field.inherited() ? "Base" : type.name());
  }

  /** The object for a value, where that is of one of the user's types. */
  Object real(Field field, Object value) throws ReflectiveOperationException {
    if (value != null && field.kind() == Kind.OWN) {
      return load(type.own()).getEnumConstants()[0];
    }
    Kind.Tier tier = field.kind().isLayered() ? Kind.Tier.in(value) : null;
    if (tier != null) {
      Object group =
          load(hasTierAsMember() ? "Kv$Tier" : "Tier")
              .getConstructors()[0]
              .newInstance(tier.size(), tier.notes().toArray(String[]::new));
      return value instanceof Optional ? Optional.of(group) : group;
    }
    return value != null && field.kind() == Kind.GROUP
        ? load("Part").getConstructors()[0].newInstance(value)
        : value;
  }

  private Object options(Class<?> owner, List<Step> steps) throws ReflectiveOperationException {
    List<Object> options = new ArrayList<>();
    for (Step step : steps) {
      options.add(option(step, false));
    }
    return array(owner, options);
  }

  private Object options(Step.Layer layer) throws ReflectiveOperationException {
    Class<?> tier = load(hasTierAsMember() ? "KvTierOptions" : "TierOptions");
    Class<?> home = hasTierAsMember() ? load("KvOptions") : tier;
    UnaryOperator<String> factory =
        hasTierAsMember() ? type::factory : name -> "with" + GeneratedNames.capitalize(name);
    List<Object> options = new ArrayList<>();
    if (layer.size() != null) {
      options.add(call(home, factory.apply("size"), layer.size()));
    }
    if (layer.note() != null) {
      options.add(call(home, factory.apply("note"), layer.note()));
    }
    return array(tier, options);
  }

  private boolean hasTierAsMember() {
    return family != null && family.hasTier();
  }

  private Object array(Class<?> owner, List<Object> options) throws ClassNotFoundException {
    Object array = Array.newInstance(loader.loadClass(owner.getName() + "$Option"), options.size());
    IntStream.range(0, options.size()).forEach(i -> Array.set(array, i, options.get(i)));
    return array;
  }

  /** The option for a step, by its present or its former name. */
  Object option(Step step, boolean formerly) throws ReflectiveOperationException {
    Function<Field, String> name = formerly ? Field::formerName : Field::name;
    Function<Field, String> key = formerly ? Field::formerName : Field::key;
    if (step instanceof Step.Formerly old) {
      return option(old.step(), true);
    } else if (step instanceof Step.None) {
      return call(load("KvOptions"), "none");
    } else if (step instanceof Step.Layer layer) {
      return call(home(layer.field()), type.factory(name.apply(layer.field())), options(layer));
    } else if (step instanceof Step.ReadLayer layer) {
      return call(
          options(), "fromMap", Map.of(key.apply(layer.field()) + ".size", "" + layer.size()));
    } else if (step instanceof Step.Give give) {
      return give(give.field(), name.apply(give.field()), real(give.field(), give.value()));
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
          type.factory(name.apply(build.field())),
          array(part, List.of(call(part, "withSize", build.size()))));
    } else if (step instanceof Step.Read read) {
      return call(
          options(),
          "fromMap",
          Map.of(
              key.apply(read.field()) + (read.field().kind() == Kind.GROUP ? ".size" : ""),
              read.text()));
    } else if (step instanceof Step.Poke poke) {
      return call(
          family == null ? options() : load("KvOptions"), type.factory("poke"), poke.fail());
    }
    return step instanceof Step.Bundle bundle ? preset(bundle.steps()) : null;
  }

  /** Makes a preset, with the first shared member of a family that accepts all its options. */
  private Object preset(List<Step> steps) throws ReflectiveOperationException {
    List<Object> options = Arrays.asList((Object[]) options(options(), steps));
    for (Member shared : family == null ? List.<Member>of() : family.member(type).ancestors()) {
      Caller other = new Caller(shared.type(), family, loader);
      if (options.stream().allMatch(other.optionType()::isInstance)) {
        return call(other.options(), "allOf", array(other.options(), options));
      }
    }
    return call(options(), "allOf", array(options(), options));
  }

  Class<?> optionType() throws ClassNotFoundException {
    return loader.loadClass(options().getName() + "$Option");
  }

  private Object give(Field field, String name, Object value) throws ReflectiveOperationException {
    Object option = call(home(field), type.factory(name), value);
    if (field.secret()) {
      assertThat(option.toString()).isEqualTo(type.factory(name) + "(****)");
    }
    assertThat(option.getClass().getSimpleName())
        .isEqualTo(GeneratedNames.capitalize(name) + "Option");
    assertThat(option).isEqualTo(call(home(field), type.factory(name), value));
    if (!field.required()) {
      assertThat(call(option, "name")).isEqualTo(field.name());
    }
    return option;
  }

  /**
   * Calls a public method of a class or an object that takes the arguments. For a null, one that
   * takes no array if it can.
   */
  private Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> owner = target instanceof Class<?> named ? named : target.getClass();
    // What mentions a member that is not public is not public either.
    boolean hidden = family != null && !family.isOpen();
    Method method =
        Stream.concat(
                Arrays.stream(owner.getMethods()),
                Arrays.stream(owner.getDeclaredMethods())
                    .filter(each -> hidden && !Modifier.isPrivate(each.getModifiers())))
            .filter(
                each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
            .filter(
                each ->
                    IntStream.range(0, arguments.length)
                        .allMatch(i -> takes(each.getParameterTypes()[i], arguments[i])))
            .min(Comparator.comparing(Method::isVarArgs).thenComparing(Method::toString))
            .orElseThrow(() -> new AssertionError("no " + name + Arrays.toString(arguments)));
    method.setAccessible(hidden);
    return method.invoke(target, arguments);
  }

  private static boolean takes(Class<?> parameter, Object argument) {
    return argument == null
        ? !parameter.isPrimitive()
        : MethodType.methodType(parameter).wrap().returnType().isInstance(argument);
  }

  private Class<?> home(Field field) throws ClassNotFoundException {
    if (family != null) {
      return load("KvOptions");
    }
    return type.shared() && field.inherited() ? load("BaseOptions") : options();
  }

  private Class<?> options() throws ClassNotFoundException {
    return load((family == null ? "" : "Kv") + type.name() + "Options");
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return loader.loadClass(type.packageName() + "." + name);
  }
}
