package dev.optgen.processor.calls;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.optgen.processor.read.origin.Compilation;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The plug-in that {@code -Xplugin:optgen} starts. javac also makes an instance without that flag,
 * but does not start it.
 */
@AutoService(Plugin.class)
public final class CallsPlugin implements Plugin {
  /** For the compiler. */
  public CallsPlugin() {}

  @Override
  public String getName() {
    return "optgen";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task));
  }

  /** Checks each top-level class once it has its types, and before javac lowers it. */
  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final Errors errors;
    private @Nullable Calls calls;

    Listener(JavacTask task) {
      this.task = task;
      this.errors = new Errors(Trees.instance(task));
    }

    @Override
    public void finished(TaskEvent event) {
      CompilationUnitTree unit = event.getCompilationUnit();
      TypeElement type = event.getTypeElement();
      if (event.getKind() != TaskEvent.Kind.ANALYZE || unit == null || type == null) {
        return;
      }
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree tree
            && tree.getSimpleName().equals(type.getSimpleName())) {
          check(type, new TreePath(new TreePath(unit), tree));
        }
      }
    }

    private void check(TypeElement type, TreePath path) {
      try {
        Trees trees = Trees.instance(task);
        if (calls == null) {
          Apis apis = new Apis(new Compilation(task.getElements(), task.getTypes()));
          calls = new Calls(trees, task.getTypes(), apis);
        }
        if (!Apis.isGenerated(type)) {
          new CallScanner(trees, task.getElements(), calls, errors)
              .scan(path, CallScanner.Place.OUTSIDE);
        }
      } catch (RuntimeException | StackOverflowError fault) {
        errors.noteCrash(path, fault);
      }
    }
  }
}
