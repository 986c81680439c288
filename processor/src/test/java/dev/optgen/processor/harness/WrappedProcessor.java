package dev.optgen.processor.harness;

import dev.optgen.processor.OptgenProcessor;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Runs optgen with every service wrapped, and shows each call to a spy first. */
public final class WrappedProcessor extends AbstractProcessor {
  /** Sees each call that optgen makes to the compiler, and may make it fail. */
  public interface Spy {
    void see(Method method, Object[] arguments) throws IOException;
  }

  private final Processor optgen = new OptgenProcessor();
  private final Spy spy;

  public WrappedProcessor(Spy spy) {
    this.spy = spy;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    optgen.init(wrap(ProcessingEnvironment.class, environment));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return optgen.getSupportedAnnotationTypes();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return optgen.getSupportedOptions();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return optgen.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return optgen.process(annotations, round);
  }

  private <T> T wrap(Class<T> type, Object target) {
    return type.cast(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              spy.see(method, arguments);
              try {
                Object result = method.invoke(target, arguments);
                return Set.of(Filer.class, Elements.class, Types.class)
                        .contains(method.getReturnType())
                    ? wrap(method.getReturnType(), result)
                    : result;
              } catch (InvocationTargetException failure) {
                throw failure.getCause();
              }
            }));
  }
}
