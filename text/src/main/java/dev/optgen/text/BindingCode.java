package dev.optgen.text;

import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.TableCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the internal packages call a binding, without depending on the public classes. */
record BindingCode<O>(Binding<O> binding) implements TableCode<O> {
  @Override
  public Object identity() {
    return binding.identity();
  }

  @Override
  public O wrap(SourceContents<O> contents) {
    return binding.wrap(new Source<>(contents));
  }

  @Override
  @SuppressWarnings("unchecked") // A source option holds a source of its own options.
  public @Nullable SourceContents<O> unwrap(@Nullable O option) {
    return option instanceof Source.Holder<?> holder
        ? (SourceContents<O>) holder.source().contents()
        : null;
  }

  @Override
  public String nameOf(O option) {
    return binding.nameOf(option);
  }

  @Override
  public O option(Member member, @Nullable Object value) {
    return binding.option(member.position(), value);
  }

  @Override
  public O groupOption(Member member, Object source) {
    return binding.groupOption(member.position(), source);
  }

  @Override
  public @Nullable Object value(Member member, O option) {
    return binding.value(member.position(), option);
  }

  @Override
  public Table<?> group(Member member) {
    return ((Source.Holder<?>) binding.sourceOfGroup(member.position()))
        .source()
        .contents()
        .table();
  }

  @Override
  public @Nullable List<?> contents(Member member, O option) {
    return binding.contents(member.position(), option);
  }

  @Override
  public List<?> arguments(Member member, O option) {
    return Arrays.asList(binding.arguments(member.position(), option));
  }

  @Override
  public boolean allows(Member member, Object value) {
    return binding.allows(member.position(), value);
  }

  @Override
  public List<? extends O> defaults() throws Throwable {
    return binding.defaultOptions();
  }

  @Override
  public @Nullable List<?> valuesOf(Object built) {
    @Nullable Object[] values = binding.valuesOf(built);
    return values == null ? null : Arrays.asList(values);
  }

  @Override
  public boolean copies() {
    return binding.copies();
  }

  @Override
  public Object build(
      @Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
      throws Throwable {
    return binding.build(base, required, options);
  }

  @Override
  public @Nullable List<Problem> problemsIn(Throwable thrown) {
    List<Problem> problems = new ArrayList<>();
    return binding.report(thrown, (path, message) -> problems.add(new Problem(path, message)))
        ? problems
        : null;
  }
}
