package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;

/** The kind of Java that a file is written in. Both kinds have the same API and behaviour. */
public sealed interface Dialect permits RecordDialect, PortableDialect {
  static Dialect of(OptionsType type, Symbols symbols) {
    NullMarks marks = NullMarks.of(type);
    return switch (type.surroundings().platform()) {
      case JAVA_17 -> new RecordDialect(symbols, marks);
      case PORTABLE_17 -> new PortableDialect(SourceLevel.JAVA_17, symbols, marks);
      case JAVA_8 -> new PortableDialect(SourceLevel.JAVA_8, symbols, marks);
    };
  }

  Symbols symbols();

  SourceLevel sourceLevel();

  /**
   * The branch for when the variable {@code subject} is of a type. Its body sees the subject as
   * {@code variable}, of that type.
   */
  default Branch ifInstance(String subject, TypeName type, String variable, CodeBlock body) {
    return sourceLevel()
        .ifInstance(symbols().local(subject), type, symbols().local(variable), body);
  }

  /** How members that generated code cannot see are reached. */
  Lookup lookup();

  /** An immutable class that compares by its components. */
  TypeSpec.Builder declare(ValueClass value);

  /** Makes such a class serializable, in the same form in each dialect. */
  TypeSpec.Builder serializable(TypeSpec.Builder declared);

  /** Whether only generated types can implement {@code Option}. */
  boolean sealsOptions();

  /** The test for a {@code CharSequence} that has nothing but white space. */
  CodeBlock isBlank(String text);
}
