package dev.optgen.text.internal.output;

import dev.optgen.text.internal.building.Layers;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.GroupSyntax;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.KeyIndex;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies options in order to the keys of one options class, without building anything, and lists
 * what is left.
 */
final class GivenKeys<O> {
  /** What the list is for. */
  enum Purpose {
    /** For {@code toMap}: the rows must read back to the same values. */
    TEXT,
    /** For {@code explain}: the rows tell people what was given. */
    EXPLANATION,
    /** For finding dropped keys: there is a row for each element and entry, without its text. */
    KEYS,
    /** For comparing with a default: as {@link #TEXT}, with a row for each part that merges. */
    TEXT_BY_PART;

    boolean isText() {
      return this == TEXT || this == TEXT_BY_PART;
    }
  }

  private final KeyPath path;
  private final KeyIndex<O> index;
  private final Table<O> table;
  private final Purpose purpose;

  /** The last whole value of each member. */
  private final Map<Member, Tree> trees = new HashMap<>();

  /** What sources have changed in each member since then. */
  private final Map<Member, List<Tree>> changes = new HashMap<>();

  private final Map<Member, GivenKeys<?>> groups = new HashMap<>();
  private final Set<Member> builtGroups = new HashSet<>();

  /** The adders, option methods and other options without a key, by name. */
  private final Map<String, List<O>> others = new HashMap<>();

  /** The defaults that the outer default of a merging group changes. */
  private final Map<Member, @Nullable Object> inherited = new HashMap<>();

  private GivenKeys(KeyPath path, KeyIndex<O> index, Purpose purpose) {
    this.path = path;
    this.index = index;
    this.table = index.table();
    this.purpose = purpose;
  }

  /** Lists what options of the outermost table give. */
  static List<GivenKey> of(KeyPath root, List<?> options, Purpose purpose) {
    GivenKeys<?> keys = new GivenKeys<>(root, root.open(), purpose);
    keys.applyAll(options);
    List<GivenKey> rows = new ArrayList<>();
    keys.list("", rows);
    return rows;
  }

  @SuppressWarnings("unchecked") // The contents of a group's option are options of that group.
  private List<O> own(List<?> options) {
    return (List<O>) options;
  }

  private void apply(@Nullable O given) {
    O option = given == null ? null : table.underCurrentName(given);
    SourceContents<O> source = table.sourceIn(option);
    Member key = index.keyOf(option);
    if (source != null) {
      add(source);
    } else if (option != null && key != null) {
      set(key, ReadValue.ofCode(table.valueIn(key, option)));
    } else if (option != null && !applyGroup(option)) {
      others.computeIfAbsent(table.memberNameOf(option), unused -> new ArrayList<>()).add(option);
    }
  }

  private void set(Member key, Tree tree) {
    trees.put(key, tree);
    changes.remove(key);
    others.remove(key.name());
  }

  private void layer(Member member, Tree tree) {
    if (tree instanceof Tree.Group || Layers.changesParts(member, member.syntax(), tree)) {
      changes.computeIfAbsent(member, unused -> new ArrayList<>()).add(tree);
    } else {
      set(member, tree);
    }
  }

  /**
   * A source adds to the keys that a group already has, but to a built value's only if it merges.
   */
  private void add(SourceContents<?> source) {
    for (Member member : table.members()) {
      Tree tree = source.trees().get(member.name());
      SourceContents<?> inner = source.groups().get(member.name());
      boolean merging = member.has(Trait.MERGING);
      if (tree != null
          && !member.isRequired()
          && !(trees.containsKey(member) && tree.isEmptyGroup())) {
        layer(member, tree);
      } else if (inner != null && !inner.isEmpty()) {
        if (builtGroups.remove(member) && !merging) {
          groups.remove(member);
        }
        groupSoFar(member).add(inner);
      }
    }
  }

  /** Applies an option that gives a group, and returns false for any other option. */
  private boolean applyGroup(O option) {
    for (Member member : path.depth() < KeyPath.MAX_DEPTH ? table.members() : List.<Member>of()) {
      List<?> contents = member.syntax().isGroup() ? table.optionsInside(member, option) : null;
      if (contents != null) {
        applyGroup(member, option, contents);
        return true;
      }
    }
    return false;
  }

  private void applyGroup(Member member, O option, List<?> contents) {
    boolean built = member.isSetBy(option);
    // The options of a layered group change its keys so far, as those of a source do.
    boolean layered = member.has(Trait.LAYERED) && !built;
    if (member.role() != Member.Role.GROUP) {
      Tree tree = Objects.requireNonNull(Layers.groupIn(table, member, option));
      if (layered) {
        layer(member, tree);
      } else {
        set(member, tree);
      }
    } else if (layered) {
      groupSoFar(member).applyAll(contents);
    } else {
      groups.remove(member);
      boolean merging = purpose.isText() && member.has(Trait.MERGING);
      groupSoFar(member)
          .start(
              merging ? index.contentsAmong(member, index.defaults()) : List.of(), contents, built);
      if (built) {
        builtGroups.add(member);
      } else {
        builtGroups.remove(member);
      }
    }
  }

  private GivenKeys<?> groupSoFar(Member member) {
    return groups.computeIfAbsent(member, unused -> inside(path.child(member)));
  }

  private void applyAll(List<?> options) {
    own(options).forEach(this::apply);
  }

  private GivenKeys<?> inside(KeyPath group) {
    return new GivenKeys<>(group, group.open(), purpose);
  }

  /**
   * Takes the options of a group. They start from its type's defaults, but the text of a merging
   * group is read onto the outer default. So the type's defaults are written where the two differ.
   */
  private void start(List<?> outerDefault, List<?> options, boolean built) {
    inherited.putAll(index.valuesIn(own(outerDefault)));
    if (!built && !inherited.isEmpty()) {
      index
          .valuesIn(index.defaults())
          .forEach(
              (key, value) -> {
                if (inherited.containsKey(key) && !Values.same(value, inherited.get(key))) {
                  set(key, ReadValue.ofCode(value));
                }
              });
    }
    for (O option : own(options)) {
      if (!built || !isUnwrittenDefault(option)) {
        apply(option);
      }
    }
  }

  /**
   * Whether an option of a built object only repeats a default that could be a problem once it is
   * given, as it may break a rule or conflict with another option.
   */
  private boolean isUnwrittenDefault(O option) {
    Member key = index.keyOf(option);
    if (!purpose.isText() || key == null || !key.has(Trait.DEFAULT_UNWRITTEN)) {
      return false;
    }
    Map<Member, @Nullable Object> defaults = defaultsFor(key);
    return defaults.containsKey(key) && Values.same(defaults.get(key), table.valueIn(key, option));
  }

  /** The defaults that hold for a key: the inherited ones if it has one, or else its type's. */
  private Map<Member, @Nullable Object> defaultsFor(Member key) {
    return inherited.containsKey(key) ? inherited : index.valuesIn(index.defaults());
  }

  private void list(String prefix, List<GivenKey> rows) {
    for (Member member : table.members()) {
      KeyPath place = path.child(member);
      String key = prefix + (purpose.isText() ? member.name() : KeySpelling.key(member.name()));
      Tree tree = valueOf(place);
      GivenKeys<?> group = groups.get(member);
      int before = rows.size();
      if (tree != null && !list(place, key, tree, rows) && purpose.isText()) {
        // Half a list would read back as another list.
        rows.subList(before, rows.size()).clear();
      } else if (group != null) {
        group.list(key + ".", rows);
      }
      if (purpose == Purpose.EXPLANATION) {
        if (group != null && rows.size() == before) {
          rows.add(new GivenKey(place, key, null, ReadValue.ofCode(group)));
        }
        for (O option : others.getOrDefault(member.name(), List.of())) {
          rows.add(new GivenKey(place, key, option.toString(), ReadValue.ofCode(option)));
        }
      }
    }
  }

  /**
   * What the options give a member. Null if they give nothing, or no text would read back to it.
   */
  private @Nullable Tree valueOf(KeyPath place) {
    Member member = place.member();
    Tree whole = trees.get(member);
    List<Tree> later = changes.getOrDefault(member, List.of());
    if (whole == null && later.isEmpty()) {
      return null;
    }
    boolean readOntoDefault = purpose == Purpose.TEXT && merges(place);
    Object defaultValue = readOntoDefault ? defaultsFor(member).get(member) : null;
    boolean findsDefault =
        readOntoDefault && whole == null && later.stream().anyMatch(Tree.Parts.class::isInstance);
    Layers layers = new Layers(member, findsDefault ? ReadValue.ofDefault(defaultValue) : whole);
    later.forEach(layers::add);
    Tree tree = Objects.requireNonNull(layers.tree());
    if (!readOntoDefault) {
      return tree;
    }
    // toMap leaves out what adders gave, so a later index would name another element.
    boolean shifted =
        member.mergesByIndex() && !later.isEmpty() && others.containsKey(member.name());
    return !shifted
            && layers.problems().isEmpty()
            && (whole == null || coversDefault(place, tree, defaultValue))
        ? tree
        : null;
  }

  /** Whether text for the list or map at a place is read onto its value so far. */
  private static boolean merges(KeyPath place) {
    return place.syntax().isMap()
        ? place.member().has(Trait.MERGING)
        : place.syntax().isSequence() && place.member().mergesByIndex();
  }

  /** Whether the text of a merging list or map, read onto the default, leaves nothing of that. */
  private boolean coversDefault(KeyPath place, Tree tree, @Nullable Object defaultValue) {
    boolean writtenWhole = tree instanceof ReadValue && place.syntax().isFlatSequence();
    if (Values.isEmpty(defaultValue)
        || writtenWhole
        || (place.member().mergesByIndex() && PlainTrees.partsOf(tree).isEmpty())) {
      return true;
    }
    GivenKeys<O> byPart = new GivenKeys<>(path, index, Purpose.TEXT_BY_PART);
    List<GivenKey> rows = new ArrayList<>();
    byPart.list(place, "", tree, rows);
    Set<String> written = new HashSet<>();
    for (GivenKey row : rows) {
      if (row.isWritten()) {
        row.path().steps().forEach(step -> written.add(step.exactPath()));
      }
    }
    rows.clear();
    return byPart.list(place, "", ReadValue.ofCode(defaultValue), rows)
        && rows.stream()
            .filter(row -> row.hasValue() && !row.path().secret())
            .allMatch(row -> written.contains(row.path().exactPath()));
  }

  /** Lists the keys of a value, and tells whether they would give a value of the same shape. */
  private boolean list(KeyPath place, String key, Tree tree, List<GivenKey> rows) {
    ReadValue read =
        tree instanceof ReadValue value
            ? value
            : new ReadValue(tree, List.of(), tree.origin(), false);
    if (read.isDefault() && tree instanceof ReadValue) {
      return true;
    }
    Object whole = tree instanceof ReadValue ? Values.contentOf(read.value()) : tree;
    Syntax<?> syntax = place.syntax();
    if (whole != null && syntax.isGroup() && place.depth() <= KeyPath.MAX_DEPTH) {
      Tree.Group group =
          tree instanceof Tree.Group keys
              ? keys
              : new Tree.Group(place.open().table(), whole, List.of(), List.of(), tree.origin());
      return inside(place).listGroup(key, group, read, rows);
    }
    boolean inParts =
        syntax.isNested()
            || tree instanceof Tree.Parts
            || purpose == Purpose.KEYS
            || (purpose == Purpose.TEXT_BY_PART && merges(place));
    if (whole == null || !syntax.isContainer() || !inParts || (place.secret() && syntax.isMap())) {
      Object value = whole == null || tree instanceof Tree.Parts ? null : read.value();
      String text = value == null || purpose == Purpose.KEYS ? null : syntax.write(value);
      rows.add(new GivenKey(place, key, text, read));
      return (text != null && !read.fromSecret()) || place.part() == null;
    }
    Map<@Nullable Object, Tree> parts = PlainTrees.partsOf(tree);
    if (parts.isEmpty()) {
      rows.add(new GivenKey(place, key, "", read));
    }
    boolean complete = true;
    for (Map.Entry<@Nullable Object, Tree> part : parts.entrySet()) {
      String name = PlainTrees.spell(syntax, part.getKey());
      String shown = name == null ? "?" : name;
      boolean dotted = syntax.isMap() && shown.matches("\\p{L}[\\p{L}\\p{N}_-]*+");
      complete &=
          list(
                  place.part(shown),
                  key + (dotted ? "." + shown : "[" + shown + "]"),
                  part.getValue(),
                  rows)
              && name != null
              && !name.contains("]");
    }
    return complete;
  }

  private boolean listGroup(String key, Tree.Group group, ReadValue read, List<GivenKey> rows) {
    List<O> ofBase = group.base() == null ? List.of() : Layers.optionsOf(table, group.base());
    if (ofBase == null && group.options().isEmpty()) {
      rows.add(new GivenKey(path, key, null, read));
      return false;
    }
    start(List.of(), Objects.requireNonNullElse(ofBase, List.of()), true);
    applyAll(group.options());
    Layers.requiredOf(group, table)
        .forEach(
            (member, tree) -> {
              if (member.role() == Member.Role.REQUIRED_KEY) {
                set(member, tree);
              }
            });
    int before = rows.size();
    list(key + ".", rows);
    List<GivenKey> own = rows.subList(before, rows.size());
    if (purpose.isText() ? own.stream().noneMatch(GivenKey::isWritten) : own.isEmpty()) {
      rows.add(new GivenKey(path, key, GroupSyntax.EMPTY, read));
    }
    return true;
  }
}
