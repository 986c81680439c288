package dev.optgen.text;

import dev.optgen.text.internal.syntax.BuiltIns;
import dev.optgen.text.internal.syntax.GroupSyntax;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The table of keys of one options class, and the jobs that only that class can do. This class is
 * for generated code, which extends it. A <em>key</em> is the number of a row, from 0.
 *
 * <p>Each method is a switch over the keys, since a lambda for each would slow the start of a
 * program. A table overrides only the methods that its rows need.
 *
 * @param <O> the {@code Option} interface of the options class
 * @hidden
 */
// Requiring JSpecify transitively would put it on every module path. Error Prone lacks the tag.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public abstract class Binding<O> {
  private final Table<O> table = new GeneratedTable();

  /** Starts an empty table. */
  protected Binding() {}

  /**
   * Fills the table. It is called once.
   *
   * @return the sources that read these keys
   */
  public final Keys<O> keys() {
    addRows();
    return new Keys<>(table);
  }

  final Table<O> table() {
    return table;
  }

  /** Adds a row for each name, in the order of declaration. */
  protected void addRows() {}

  /**
   * Adds an option that text can give.
   *
   * @param option the class of the option that gives it a whole value
   */
  protected final KeyRow key(String name, Form<?> form, Class<?> option) {
    return new KeyRow(table.add(name, Member.Role.KEY, form.syntax(), option));
  }

  /**
   * Adds a group without required values, which the options class builds itself.
   *
   * @param option the class of the option that gives it as a built value
   */
  protected final KeyRow group(String name, Class<?> option) {
    return new KeyRow(table.add(name, Member.Role.GROUP, new GroupSyntax(), option));
  }

  /**
   * Adds a required value.
   *
   * @param form its form, or null if it has none
   */
  protected final KeyRow required(String name, @Nullable Form<?> form) {
    return form == null
        ? without(name, Member.Role.REQUIRED, null)
        : new KeyRow(table.add(name, Member.Role.REQUIRED_KEY, form.syntax(), null));
  }

  /**
   * Adds an option without a form, so that its key is refused with the reason.
   *
   * @param option the class of the option that gives it a value, or null if {@link #option} makes
   *     none
   */
  protected final KeyRow withoutText(String name, @Nullable Class<?> option) {
    return without(name, Member.Role.NO_TEXT, option);
  }

  /**
   * Adds an option that has no key.
   *
   * @param option the class of the option that gives it a value, or null if {@link #option} makes
   *     none
   */
  protected final KeyRow hidden(String name, @Nullable Class<?> option) {
    return without(name, Member.Role.HIDDEN, option);
  }

  private KeyRow without(String name, Member.Role role, @Nullable Class<?> option) {
    return new KeyRow(table.add(name, role, BuiltIns.syntaxOf(String.class), option));
  }

  /**
   * Makes the option that holds a source.
   *
   * @return a {@link Source.Holder}
   */
  protected abstract O wrap(Source<O> source);

  /**
   * Names an option.
   *
   * @return the name of its row
   */
  protected abstract String nameOf(O option);

  /**
   * Translates an option of a former name.
   *
   * @return the same option under its current name, or else the option itself
   */
  protected O current(O option) {
    return option;
  }

  /**
   * Makes the option that gives a whole value.
   *
   * @param key a row that has the class of such an option
   */
  protected O option(int key, @Nullable Object value) {
    throw unknown(key);
  }

  /**
   * Reads the value of an option.
   *
   * @param key a row that was added by {@link #key}
   * @param option an option of that row's class
   */
  protected @Nullable Object value(int key, O option) {
    throw unknown(key);
  }

  /**
   * Leads to the table of a group. It is called only when needed, so a type may contain itself.
   *
   * @param key a row that is or holds a group
   * @return any source option of the group's type
   */
  protected Object sourceOfGroup(int key) {
    throw unknown(key);
  }

  /**
   * Makes the option that builds a group.
   *
   * @param key a row that was added by {@link #group}
   * @param source a source option of the group's type
   */
  protected O groupOption(int key, Object source) {
    throw unknown(key);
  }

  /**
   * Looks into the option of a group.
   *
   * @param key a row that is a group
   * @return the group's flattened options, or null if the option does not give the group
   */
  protected @Nullable List<?> contents(int key, O option) {
    return null;
  }

  /**
   * Reads the required values in the option of a group.
   *
   * @param key a row that is a group with required values
   * @param option the option that builds it
   */
  protected @Nullable Object[] arguments(int key, O option) {
    return new Object[0];
  }

  /**
   * Tells whether an address that Kubernetes may have added meets an option's limits and checks.
   *
   * @param key a row that was added by {@link #key}
   * @param value what its form made of the address
   * @return whether that would be no problem
   */
  protected boolean allows(int key, Object value) {
    return true;
  }

  /**
   * Works out the defaults.
   *
   * @return the default of each row, or null where there is none to show
   * @throws Throwable if the user's code does
   */
  protected @Nullable Object[] defaults() throws Throwable {
    return new Object[0];
  }

  /**
   * Reads an object back.
   *
   * @return the value of each row, or null if those do not say all about the object
   */
  protected @Nullable Object @Nullable [] valuesOf(Object built) {
    return null;
  }

  /**
   * Tells whether {@link #build} takes a base.
   *
   * @return whether the type has {@code copy = true}
   */
  protected boolean copies() {
    return false;
  }

  /**
   * Builds an object, as a part of another.
   *
   * @param base the object to start from, or null for the defaults
   * @param required the required values that were given, by name
   * @throws Throwable with the problems, or if the user's code does
   */
  protected Object build(
      @Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
      throws Throwable {
    throw new IllegalStateException("this type is no group");
  }

  /**
   * Reads the problems out of what {@link #build} threw.
   *
   * @param pathAndMessage takes each problem
   * @return whether it is this class's exception for problems
   */
  protected boolean report(Throwable thrown, BiConsumer<String, String> pathAndMessage) {
    return false;
  }

  /** Makes the exception for a key that a switch does not have. */
  protected final RuntimeException unknown(int key) {
    return new IllegalStateException("row " + key + " has no such code");
  }

  /** An option for each default that is not null. */
  List<? extends O> defaultOptions() throws Throwable {
    @Nullable Object[] values = defaults();
    List<O> options = new ArrayList<>();
    for (int key = 0; key < values.length; key++) {
      if (values[key] != null) {
        options.add(option(key, values[key]));
      }
    }
    return options;
  }

  /** The same object for all tables of one options class. */
  Object identity() {
    return getClass();
  }

  /** The table that the internal packages see. They cannot call the protected methods above. */
  private final class GeneratedTable extends Table<O> {
    @Override
    public Object identity() {
      return Binding.this.identity();
    }

    @Override
    public O sourceOption(SourceContents<O> contents) {
      return wrap(new Source<>(contents));
    }

    @Override
    @SuppressWarnings("unchecked") // A source option holds a source of its own options.
    public @Nullable SourceContents<O> sourceIn(@Nullable Object option) {
      return option instanceof Source.Holder<?> holder
          ? (SourceContents<O>) holder.source().contents()
          : null;
    }

    @Override
    public Table<?> tableOf(Member member) {
      return ((Source.Holder<?>) sourceOfGroup(member.position())).source().contents().table();
    }

    @Override
    public String memberNameOf(O option) {
      return nameOf(option);
    }

    @Override
    public O underCurrentName(O option) {
      return current(option);
    }

    @Override
    public O optionFor(Member member, @Nullable Object value) {
      return option(member.position(), value);
    }

    @Override
    public @Nullable Object valueIn(Member member, O option) {
      return value(member.position(), option);
    }

    @Override
    public O groupOptionFor(Member member, SourceContents<?> group) {
      return groupOption(member.position(), group.toOption());
    }

    @Override
    public @Nullable List<?> optionsInside(Member group, O option) {
      return contents(group.position(), option);
    }

    @Override
    public List<?> argumentsInside(Member group, O option) {
      return Arrays.asList(arguments(group.position(), option));
    }

    @Override
    public boolean meetsRules(Member member, Object value) {
      return allows(member.position(), value);
    }

    @Override
    public List<? extends O> defaultOptions() throws Throwable {
      return Binding.this.defaultOptions();
    }

    @Override
    public @Nullable List<?> readBack(Object built) {
      @Nullable Object[] values = valuesOf(built);
      return values == null ? null : Arrays.asList(values);
    }

    @Override
    public boolean takesBase() {
      return copies();
    }

    @Override
    public Object buildObject(
        @Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
        throws Throwable {
      return build(base, required, options);
    }

    @Override
    public @Nullable List<Problem> problemsIn(Throwable thrown) {
      List<Problem> problems = new ArrayList<>();
      return report(thrown, (path, message) -> problems.add(new Problem(path, message)))
          ? problems
          : null;
    }
  }
}
