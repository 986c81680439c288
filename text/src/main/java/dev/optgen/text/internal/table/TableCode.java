package dev.optgen.text.internal.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What only generated code can do for a table. {@code Binding} explains each method. */
public interface TableCode<O> {
  /** The same object for all tables of one options class. */
  Object identity();

  O wrap(SourceContents<O> contents);

  /** What a source option has read, or null for any other option. */
  @Nullable SourceContents<O> unwrap(@Nullable O option);

  String nameOf(O option);

  O option(Member member, @Nullable Object value);

  O groupOption(Member member, Object source);

  @Nullable Object value(Member member, O option);

  /** The table of the group that the member is or holds. */
  Table<?> group(Member member);

  @Nullable List<?> contents(Member member, O option);

  List<?> arguments(Member member, O option);

  boolean allows(Member member, Object value);

  /** An option for each default that is not null. */
  List<? extends O> defaults() throws Throwable;

  /** The values of an object by position, or null if they cannot be read back. */
  @Nullable List<?> valuesOf(Object built);

  /** Whether {@link #build} takes a base. */
  boolean copies();

  Object build(@Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
      throws Throwable;

  /** The problems of what {@link #build} threw, or null if that is another exception. */
  @Nullable List<Problem> problemsIn(Throwable thrown);
}
