package dev.optgen.text;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Builds an element of a list, map or optional whose options class release 0.1.0 or 0.2.0
 * generated. The table of such a class has no code for that, so its constructor is found by
 * reflection.
 */
final class ReleasedConstructor {
  private ReleasedConstructor() {}

  /** Calls the one method that takes only options and returns no option. */
  static Object build(Class<?> sourceOption, List<?> options) throws Throwable {
    for (Method method : sourceOption.getNestHost().getDeclaredMethods()) {
      if (List.of(method.getParameterTypes()).equals(List.of(Iterable.class))
          && !Modifier.isPrivate(method.getModifiers())
          && method.getReturnType().getNestHost() != sourceOption.getNestHost()
          && !method.isSynthetic()
          && method.trySetAccessible()) {
        try {
          return method.invoke(null, options);
        } catch (InvocationTargetException e) {
          throw Objects.requireNonNull(e.getCause());
        }
      }
    }
    throw new IllegalArgumentException(
        "text cannot give this group here, as optgen 0.2.0 or earlier generated its options class; compile its type again");
  }

  /** Reports the problems of an exception, if it is that of the options class. */
  static boolean report(
      Class<?> sourceOption, Throwable thrown, BiConsumer<String, String> pathAndMessage) {
    if (thrown.getClass().getNestHost() != sourceOption.getNestHost()) {
      return false;
    }
    try {
      for (Object problem : (List<?>) read(thrown, "problems")) {
        pathAndMessage.accept((String) read(problem, "option"), (String) read(problem, "message"));
      }
      return true;
    } catch (ReflectiveOperationException shrunk) {
      return false;
    }
  }

  private static Object read(Object object, String accessor) throws ReflectiveOperationException {
    return object.getClass().getMethod(accessor).invoke(object);
  }
}
