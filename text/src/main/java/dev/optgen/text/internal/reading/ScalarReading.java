package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source has read so far for a single value, or for a member that text cannot set. */
final class ScalarReading extends ValueReading {
  private @Nullable ReadValue read;

  ScalarReading(KeyPath path, SourceReading<?> source) {
    super(path, source);
  }

  @Override
  void take(KeyPath place, Given given) throws Refusal {
    if (!path.isSettable()) {
      throw new Refusal(given.origin() + whyUnsettable());
    }
    claim(given, source.allowsRepeats());
    if (given.hasValue()) {
      ValueParser parser = new ValueParser(path, source);
      read = parser.result(parser.whole(given), given.origin());
    }
  }

  private String whyUnsettable() {
    if (path.member().isRequired() && path.depth() == 1) {
      return " names a required value, which text cannot set; the program passes it in code";
    }
    return " names "
        + (path.member().isRequired() ? "a required value" : "an option")
        + " that has no text form, so only code can set it; a group needs text = true in its @Options,"
        + " but in place of a sealed type write an Optional group for each subtype, with conflictsWith";
  }

  @Override
  @Nullable Tree finish(SourceCall call, List<Problem> problems) {
    report(problems);
    return read;
  }
}
