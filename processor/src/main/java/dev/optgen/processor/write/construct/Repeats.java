package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.BitField;
import dev.optgen.processor.write.code.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For {@code strict}, finds the options that a call gives more than once. An option's number is its
 * place in {@link ProblemStore#namesOf}. What a text source gives does not count.
 */
final class Repeats extends DraftPart {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitField once;
  private final BitField twice;
  private final boolean areReportedLast;

  Repeats(DraftContext context) {
    super(context);
    List<String> names = ProblemStore.namesOf(type);
    for (ValueSetting setting : type.values()) {
      if (setting.refusesRepeats()) {
        numbers.put(setting.name(), names.indexOf(setting.name()));
      }
    }
    areReportedLast = ProblemStore.getsRepeatsLast(type);
    once = new BitField(symbols.field("givenOnce"), names.size());
    twice = new BitField(symbols.field("givenTwice"), names.size());
  }

  /** Whether any option of the type is strict. */
  boolean areCounted() {
    return !numbers.isEmpty();
  }

  /** Counts that an option was given, if it is strict. */
  CodeBlock count(String option) {
    return numbers.containsKey(option)
        ? Code.line("countGiven($L)", numbers.get(option))
        : Code.NONE;
  }

  /** Forgets what has been counted. */
  CodeBlock reset() {
    return areCounted() ? Code.all(once.clear(), twice.clear()) : Code.NONE;
  }

  /** The test that no option has been given twice. */
  CodeBlock none() {
    return twice.isEmpty();
  }

  /** Reports the option if it was given twice, unless the loop at the end does. */
  CodeBlock reportInTurn(String option) {
    return numbers.containsKey(option) && !areReportedLast
        ? Code.line("rejectIfRepeated($S, $L)", option, numbers.get(option))
        : Code.NONE;
  }

  /** The loop that {@link ProblemStore#getsRepeatsLast} describes, if there is one. */
  CodeBlock reportLast() {
    CodeBlock index = Code.name(symbols.field("i"));
    return areReportedLast
        ? Code.block(
            Code.of("for (int $1L = 0; $2L && $1L < NAMES.size(); $1L++)", index, twice.hasAny()),
            report(index, Code.of("NAMES.get($L)", index)))
        : Code.NONE;
  }

  private CodeBlock report(CodeBlock number, CodeBlock name) {
    return Code.when(twice.has(number), context.problemStore.report(name, ProblemTexts.REPEATED));
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (!areCounted()) {
      return;
    }
    CodeBlock number = symbols.code("#number");
    CodeBlock count = Code.all(twice.addIfIn(once, number), once.add(number));
    draft.addField(
        once.declare("The options that have been given, numbered from 1 in declaration order."));
    draft.addField(twice.declare("The options that have been given again."));
    draft.addMethod(
        privateMethod("countGiven")
            .addParameter(int.class, symbols.local("number"))
            .addCode(type.text() ? Code.when(symbols.code("!#inSource"), count) : count)
            .build());
    if (!areReportedLast) {
      draft.addMethod(
          aboutOption("rejectIfRepeated")
              .addParameter(int.class, symbols.local("number"))
              .addCode(report(number, symbols.code("#option")))
              .build());
    }
  }
}
