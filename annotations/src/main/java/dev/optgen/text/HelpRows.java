package dev.optgen.text;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.TextKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of the help table from a table of keys and its groups. */
final class HelpRows {
  /** One flag or group. Any cell but the first may be empty. */
  record Row(String flag, String type, String defaultValue, String description) {}

  private final KeyIndex<?> root;
  private final List<Row> rows = new ArrayList<>();
  private final Map<KeyIndex<?>, String> enclosing = new HashMap<>();

  private HelpRows(KeyIndex<?> root) {
    this.root = root;
  }

  static <O> List<Row> rows(KeyIndex<O> index) {
    HelpRows help = new HelpRows(index);
    help.addAll(index, "", false, List.of());
    return help.rows;
  }

  /** Adds a table, for which the outer default of a merging group may hold other defaults. */
  private <O> void addAll(
      KeyIndex<O> index, String prefix, boolean secret, List<? extends O> inherited) {
    enclosing.put(index, prefix);
    List<O> defaults = new ArrayList<>(index.defaults());
    defaults.addAll(inherited);
    Map<Integer, O> options = index.byPosition(defaults);

    Keys<O> keys = index.keys();
    for (TableMember<O> member : keys.members()) {
      String path = prefix + member.name();
      boolean hidden = secret || member.secret();
      if (member instanceof Group<O, ?> group) {
        addGroup(index, group, path + ".", hidden, defaults);
      } else if (member instanceof Key<O, ?, ?> key && keys.keepsName(key, root, path)) {
        boolean required = keys.has(key, Trait.MANDATORY) && !options.containsKey(key.position());
        String shown =
            required ? "required" : shownDefault(key, options.get(key.position()), hidden);
        rows.add(
            new Row(KeySpelling.flag(path), key.syntax().label(), shown, description(key, path)));
      }
    }
    enclosing.remove(index);
  }

  private <O, G> void addGroup(
      KeyIndex<O> outer, Group<O, G> group, String prefix, boolean secret, List<O> outerDefaults) {
    KeyIndex<G> index = outer.open(group);
    String repeated = enclosing.get(index);
    String note =
        repeated == null
            ? ""
            : " Has the same flags as "
                + (repeated.isEmpty() ? "the top level" : KeySpelling.flag(repeated) + "*")
                + ".";
    boolean hasDefault = outerDefaults.stream().anyMatch(group.valueType()::isInstance);
    String required = outer.keys().has(group, Trait.MANDATORY) && !hasDefault ? "required" : "";
    rows.add(new Row(KeySpelling.flag(prefix) + "*", "group", required, group.summary() + note));
    if (repeated == null && enclosing.size() <= KeyPath.MAX_DEPTH) {
      boolean merging = outer.keys().has(group, Trait.MERGING);
      addAll(index, prefix, secret, merging ? group.contentsAmong(outerDefaults) : List.of());
    }
  }

  private String description(Key<?, ?, ?> key, String path) {
    String limits = key.limits().isEmpty() ? "" : " (" + key.limits() + ")";
    String flag = KeySpelling.flag(path);
    boolean ambiguous =
        key.syntax().kind() == TextKind.BOOLEAN
            && ArgsReader.negatedBy(flag.substring(2), root) != null;
    return key.summary() + limits + (ambiguous ? " Needs a value: " + flag + "=true." : "");
  }

  private static String shownDefault(Key<?, ?, ?> key, @Nullable Object option, boolean secret) {
    Object value = option == null ? null : key.valueIn(option);
    if (value == null || key.syntax().isNone(value)) {
      return "";
    }
    if (secret) {
      return MessageText.SECRET;
    }
    String text = key.syntax().write(value);
    if (text == null) {
      return "";
    }
    return text.isEmpty() || !Blanks.strip(text).equals(text)
        ? MessageText.quoted(text)
        : MessageText.plain(text);
  }
}
