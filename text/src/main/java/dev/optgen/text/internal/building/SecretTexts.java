package dev.optgen.text.internal.building;

import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SecretNames;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the texts of a source that must not be shown, though their options are no secrets. */
public final class SecretTexts {
  private final SecretNames names;
  private final boolean ownSecrets;
  private final List<String> texts = new ArrayList<>();

  private SecretTexts(SourceContents<?> source, boolean ownSecrets) {
    this.names = new SecretNames(KeyPath.root(source.call().root()));
    this.ownSecrets = ownSecrets;
  }

  /** Whether the value of a member has such a text. */
  public static boolean areIn(SourceContents<?> source, String member) {
    SecretTexts found = new SecretTexts(source, false);
    found.addMember(source, member, false);
    return !found.texts.isEmpty();
  }

  /** Whether any value has one. */
  public static boolean areIn(SourceContents<?> source) {
    SecretTexts found = new SecretTexts(source, false);
    found.addAll(source, false);
    return !found.texts.isEmpty();
  }

  /**
   * Whether an exception quotes any part of such a text.
   *
   * @param ownSecrets whether the values of secret options count too
   */
  public static boolean areQuotedBy(
      Throwable thrown, SourceContents<?> source, boolean ownSecrets) {
    SecretTexts found = new SecretTexts(source, ownSecrets);
    found.addAll(source, false);
    return !found.texts.isEmpty()
        && found.texts.stream().anyMatch(new ExceptionText(thrown)::quotes);
  }

  private void addAll(SourceContents<?> source, boolean secret) {
    for (Member member : source.table().members()) {
      if (ownSecrets || !member.has(Trait.SECRET)) {
        addMember(source, member.name(), secret || member.has(Trait.SECRET));
      }
    }
  }

  private void addMember(SourceContents<?> source, String name, boolean secret) {
    SourceContents<?> group = source.groups().get(name);
    if (group != null) {
      addAll(group, secret);
    }
    add(source.trees().get(name), secret);
  }

  private void add(@Nullable Tree tree, boolean secret) {
    if (tree instanceof ReadValue read && (secret || read.mayHoldSecret(names))) {
      read.texts().forEach(texts::addAll);
    } else if (tree instanceof Tree.Parts parts) {
      parts.parts().values().forEach(part -> add(part, secret));
    } else if (tree instanceof Tree.Group group) {
      group.sources().forEach(inner -> addAll(inner, secret));
    }
  }
}
