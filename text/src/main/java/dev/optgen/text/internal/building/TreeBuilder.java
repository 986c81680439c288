package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the groups in a tree, and gathers their problems with their paths. */
public final class TreeBuilder {
  private static final String SECRET_GROUP =
      "is not valid; the reason is left out, as the value is secret";
  private static final String SECRET_REASON =
      "is not valid; the reason is left out, as it may show a secret";

  private final List<Problem> problems;
  private final List<Throwable> causes = new ArrayList<>();

  /** How many groups failed. One whose bad text a source has reported adds no problem here. */
  private int failures;

  /** Starts with the problems that laying the sources over each other has found. */
  TreeBuilder(List<Problem> found) {
    problems = new ArrayList<>(found);
    failures = found.size();
  }

  boolean hasFailed() {
    return failures > 0;
  }

  public List<Problem> problems() {
    return problems;
  }

  public List<Throwable> causes() {
    return causes;
  }

  /** Builds the value of a tree. The result is meaningless if {@link #hasFailed} afterwards. */
  @Nullable Object build(Syntax<?> syntax, Tree tree, String path, boolean secret) {
    if (tree instanceof ReadValue read) {
      return read.origin().equals(ReadValue.CODE)
          ? read.value()
          : PlainTrees.unshared(syntax, read.value());
    }
    if (tree instanceof Tree.Group group) {
      Object built = buildGroup(group, group.table(), path, secret);
      return built == null ? null : syntax.wrap(built);
    }
    int failuresBefore = failures;
    List<@Nullable Object> items = new ArrayList<>();
    for (Map.Entry<@Nullable Object, Tree> part : ((Tree.Parts) tree).parts().entrySet()) {
      String name =
          secret && syntax.isMap()
              ? MessageText.SECRET
              : String.valueOf(PlainTrees.spell(syntax, part.getKey()));
      Object value =
          build(
              syntax.values(), part.getValue(), path + "[" + MessageText.plain(name) + "]", secret);
      items.add(PlainTrees.item(syntax, part.getKey(), value));
    }
    return failures > failuresBefore ? null : syntax.build(items);
  }

  @SuppressWarnings("unchecked") // The options of a group belong to its table.
  private <G> @Nullable Object buildGroup(
      Tree.Group group, Table<G> table, String path, boolean secret) {
    Set<String> failed = new HashSet<>();
    Map<String, @Nullable Object> required = new HashMap<>();
    for (Map.Entry<Member, Tree> given : Layers.requiredOf(group, table).entrySet()) {
      Member member = given.getKey();
      int before = failures;
      Object value =
          build(
              member.syntax(),
              given.getValue(),
              path + "." + member.name(),
              secret || member.has(Trait.SECRET));
      if (failures == before) {
        required.put(member.name(), value);
      } else {
        failed.add(member.name());
      }
    }

    for (SourceContents<?> source : group.sources()) {
      for (Problem badText : source.ownProblems()) {
        if (!badText.member().isEmpty() && table.memberNamed(badText.member()).isRequired()) {
          failed.add(badText.member());
        }
      }
    }
    Object base = group.base();
    List<G> options = new ArrayList<>();
    if (base != null && !table.takesBase()) {
      List<G> ofBase = Layers.optionsOf(table, base);
      if (ofBase == null) {
        failures++;
        problems.add(
            new Problem(
                path,
                "is a built value, which "
                    + group.origin()
                    + " cannot change unless its type has copy = true"));
        return null;
      }
      options.addAll(ofBase);
      base = null;
    }
    options.addAll((List<G>) group.options());

    try {
      return table.buildObject(base, required, options);
    } catch (Error e) {
      throw e;
    } catch (Throwable thrown) {
      failures++;
      int first = problems.size();
      report(thrown, group, path, secret);
      // A required value that could not be read or built is not missing.
      problems
          .subList(first, problems.size())
          .removeIf(
              each -> failed.stream().anyMatch(name -> each.option().equals(path + "." + name)));
      return null;
    }
  }

  /**
   * Turns what a group's constructor threw into problems. An unchecked exception other than {@link
   * IllegalArgumentException} is a bug, and is thrown on.
   */
  private void report(Throwable thrown, Tree.Group group, String path, boolean secret) {
    List<Problem> found = group.table().problemsIn(thrown);
    if (found != null) {
      for (Problem problem : found) {
        boolean whole = problem.option().isEmpty();
        String origin =
            whole && !group.origin().equals(ReadValue.CODE) ? " (from " + group.origin() + ")" : "";
        problems.add(
            new Problem(
                whole ? path : path + "." + problem.option(),
                secret ? SECRET_GROUP : problem.message() + origin));
      }
      if (!secret) {
        Collections.addAll(causes, thrown.getSuppressed());
      }
      return;
    }
    if (thrown instanceof RuntimeException bug && !(bug instanceof IllegalArgumentException)) {
      throw bug;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    boolean hidden =
        secret
            || group.sources().stream()
                .anyMatch(source -> SecretTexts.areQuotedBy(thrown, source, true));
    String reason = thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
    problems.add(
        new Problem(path, (hidden ? SECRET_REASON : reason) + " (from " + group.origin() + ")"));
    if (!hidden) {
      causes.add(thrown);
    }
  }
}
