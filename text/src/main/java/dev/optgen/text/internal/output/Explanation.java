package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.NearestKey;
import dev.optgen.text.internal.table.Prefix;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SecretNames;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.VariableLookup;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The table of what options give and where that came from, with what is worth a look. */
public final class Explanation {
  private static final int MOST_NOTES = 100;

  /** A wider cell does not widen its column. */
  private static final int MAX_COLUMN = 48;

  private Explanation() {}

  public static String of(Table<?> table, List<?> options) {
    KeyPath root = KeyPath.root(table);
    SecretNames secrets = new SecretNames(root);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Key", "Value", "From"));
    Set<String> notes = new LinkedHashSet<>();
    for (GivenKey given : GivenKeys.of(root, options, GivenKeys.Purpose.EXPLANATION)) {
      rows.add(
          List.of(
              MessageText.inDetail(given.key()), valueOf(given, secrets), given.read().origin()));
      given.path().steps().stream()
          .filter(step -> step.part() == null && step.member().has(Trait.DEPRECATED))
          .forEach(step -> notes.add(KeySpelling.key(step.path()) + " is deprecated"));
    }
    addNotes(table, options, 0, notes);
    notes.addAll(DroppedKeys.notes(root, options, secrets));
    return layOut(rows) + layOutNotes(notes);
  }

  private static String valueOf(GivenKey given, SecretNames secrets) {
    String text = given.text();
    String part = given.path().part();
    if (given.path().secret()
        || given.read().mayHoldSecret(secrets)
        || (part != null && secrets.endsInSecret(part))) {
      return MessageText.SECRET;
    }
    if (text == null) {
      return given.hasValue() ? "(no text)" : "(none)";
    }
    if (given.read().texts().isEmpty() && secrets.isJoinedTo(text.replace(", ", "="))) {
      return MessageText.SECRET;
    }
    return text.isEmpty() || !Blanks.strip(text).equals(text)
        ? '"' + MessageText.inDetail(text) + '"'
        : MessageText.inDetail(text);
  }

  /** The notes of the sources among the options, and among those of the groups that they build. */
  @SuppressWarnings("unchecked") // The contents of a group's option are options of that group.
  private static <O> void addNotes(Table<O> table, List<?> options, int depth, Set<String> notes) {
    for (O option : (List<O>) options) {
      SourceContents<O> source = table.sourceIn(option);
      if (source != null) {
        for (Problem problem : source.problems()) {
          notes.add(
              (problem.option().isEmpty() ? "" : problem.option() + ": ") + problem.message());
        }
        addUnknownVariables(source.call(), notes);
        source
            .call()
            .blankKeys()
            .forEach(key -> notes.add(key + " has nothing after it, so it is not given"));
      } else if (option != null && depth < KeyPath.MAX_DEPTH) {
        for (Member member : table.members()) {
          List<?> contents =
              member.syntax().isGroup() && !member.has(Trait.SECRET)
                  ? table.optionsInside(member, table.underCurrentName(option))
                  : null;
          if (contents != null) {
            addNotes(table.tableOf(member), contents, depth + 1, notes);
          }
        }
      }
    }
  }

  private static void addUnknownVariables(SourceCall call, Set<String> notes) {
    KeyPath root = KeyPath.root(call.root());
    for (String variable : call.unknownVariables()) {
      String name = Objects.requireNonNull(Prefix.ofVariables(call.prefix()).removeFrom(variable));
      KeyPath own = VariableLookup.find(root, name);
      KeyPath nearest = own == null ? NearestKey.ofVariable(root, name) : own;
      String shown = "variable " + (nearest == null ? root : nearest).shown(variable);
      if (own != null && own.isSettable()) {
        notes.add(shown + " is not read by fromEnv; fromInput(Input.env()) reads it");
      } else if (own == null) {
        String meant = nearest == null ? "" : KeySpelling.variable(call.prefix(), nearest.path());
        boolean other = !meant.isEmpty() && !meant.equalsIgnoreCase(variable);
        notes.add(
            shown
                + " names no option"
                + (other ? "; did you mean " + MessageText.inDetail(meant) + "?" : ""));
      }
    }
  }

  private static String layOut(List<List<String>> rows) {
    int keys = widthOf(rows, 0);
    int values = widthOf(rows, 1);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(padded(row.get(0), keys))
          .append(padded(row.get(1), values))
          .append(row.get(2))
          .append('\n');
    }
    return text.toString();
  }

  private static int widthOf(List<List<String>> rows, int column) {
    return rows.stream()
        .mapToInt(row -> row.get(column).length())
        .filter(width -> width <= MAX_COLUMN)
        .max()
        .orElse(0);
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - cell.length()) + 2);
  }

  private static String layOutNotes(Set<String> notes) {
    StringBuilder text = new StringBuilder(notes.isEmpty() ? "" : "\nWorth a look:\n");
    notes.stream().limit(MOST_NOTES).forEach(note -> text.append("  ").append(note).append('\n'));
    if (notes.size() > MOST_NOTES) {
      text.append("  ... and ").append(notes.size() - MOST_NOTES).append(" more\n");
    }
    return text.toString();
  }
}
