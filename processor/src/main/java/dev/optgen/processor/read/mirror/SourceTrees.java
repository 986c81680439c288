package dev.optgen.processor.read.mirror;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Answers that need javac's syntax trees. Other compilers get empty answers. */
public class SourceTrees {
  private static final int LONGEST_INITIALIZER = 100;
  private static final int MOST_WRAPPERS = 8;

  private SourceTrees() {}

  public static SourceTrees none() {
    return new SourceTrees();
  }

  public static SourceTrees offeredBy(ProcessingEnvironment environment) {
    try {
      return new OfJavac(unwrap(environment));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError notJavac) {
      return none();
    }
  }

  /** Gradle and IntelliJ wrap the environment, and javac gives its trees only for its own. */
  private static ProcessingEnvironment unwrap(ProcessingEnvironment environment)
      throws ReflectiveOperationException {
    ProcessingEnvironment inner = environment;
    for (int i = 0;
        i < MOST_WRAPPERS && inner.getClass().getName().startsWith("org.gradle.");
        i++) {
      Field delegate = inner.getClass().getDeclaredField("delegate");
      delegate.setAccessible(true);
      inner = (ProcessingEnvironment) delegate.get(inner);
    }
    try {
      Object unwrapped =
          Class.forName(
                  "org.jetbrains.jps.javac.APIWrappers", true, inner.getClass().getClassLoader())
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, inner);
      return unwrapped instanceof ProcessingEnvironment found ? found : inner;
    } catch (ClassNotFoundException notIntelliJ) {
      return inner;
    }
  }

  public boolean areOffered() {
    return false;
  }

  /** Whether the type is known to come from source. */
  public boolean has(TypeElement type) {
    return false;
  }

  /**
   * A field's initialiser, or what a method returns at once, if that is known and short enough to
   * quote, and otherwise empty.
   */
  public String initializer(Element field) {
    return "";
  }

  /** A class of its own, so that a runtime without javac's module never loads it. */
  private static final class OfJavac extends SourceTrees {
    private final Trees trees;

    OfJavac(ProcessingEnvironment environment) {
      trees = Trees.instance(environment);
    }

    @Override
    public boolean areOffered() {
      return true;
    }

    @Override
    public boolean has(TypeElement type) {
      return trees.getTree(type) != null;
    }

    @Override
    public String initializer(Element field) {
      Tree value = valueIn(trees.getTree(field));
      String text = value == null ? "" : value.toString();
      return text.length() <= LONGEST_INITIALIZER && text.lines().count() == 1 ? text : "";
    }

    private static @Nullable Tree valueIn(@Nullable Tree member) {
      if (member instanceof MethodTree method
          && method.getBody() != null
          && method.getBody().getStatements().size() == 1
          && method.getBody().getStatements().get(0) instanceof ReturnTree only) {
        return only.getExpression();
      }
      return member instanceof VariableTree variable ? variable.getInitializer() : null;
    }
  }
}
