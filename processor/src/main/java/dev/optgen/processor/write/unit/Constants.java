package dev.optgen.processor.write.unit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The static fields of the options class: members that are looked up, patterns and bounds. */
public final class Constants {
  /**
   * As many constants as one static initialiser is sure to hold. The rest go into nested classes.
   */
  private static final int PER_CLASS = 1200;

  private final IdentityHashMap<Object, CodeBlock> references = new IdentityHashMap<>();

  private final List<List<FieldSpec>> fieldsByClass;
  private final GeneratedNames names;

  public Constants(OptionsType type, List<Constant> constants) {
    names = type.names();
    Set<String> taken = new HashSet<>(type.surroundings().takenNames());
    taken.addAll(List.of("NAMES", "CHAINS", "SECRETS", "ALL"));
    List<FieldSpec> fields = new ArrayList<>();
    for (Constant constant : constants) {
      if (!references.containsKey(constant.origin())) {
        String name = Identifiers.take(taken, Identifiers.constant(constant.wish()));
        int index = fields.size() / PER_CLASS;
        references.put(
            constant.origin(),
            index == 0 ? Code.name(name) : Code.of("$T.$L", holder(index), name));
        fields.add(
            FieldSpec.builder(constant.type(), name, PRIVATE, STATIC, FINAL)
                .initializer(constant.initializer())
                .build());
      }
    }
    fieldsByClass = Chunks.of(fields, PER_CLASS);
  }

  /** The constant for a member, constraint or default of the model, which is found by identity. */
  public CodeBlock of(Object origin) {
    return Objects.requireNonNull(references.get(origin));
  }

  /** The fields of the options class itself. */
  public List<FieldSpec> fields() {
    return fieldsByClass.isEmpty() ? List.of() : fieldsByClass.get(0);
  }

  /** The nested classes that hold the others. */
  public List<TypeSpec.Builder> holders() {
    List<TypeSpec.Builder> holders = new ArrayList<>();
    for (int index = 1; index < fieldsByClass.size(); index++) {
      holders.add(
          TypeSpec.classBuilder(holder(index))
              .addModifiers(PRIVATE, STATIC, FINAL)
              .addFields(fieldsByClass.get(index)));
    }
    return holders;
  }

  private ClassName holder(int index) {
    return names.hidden("Constants" + (index == 1 ? "" : index));
  }
}
