package dev.optgen.processor.write.construct;

import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;

/**
 * What the parts of one draft share: the model, the file's identifiers, and each other. A part's
 * constructor may use only the parts that are made before it.
 */
final class DraftContext {
  final OptionsType type;
  final Symbols symbols;
  final Dialect dialect;
  final MemberAccess members;
  final List<Variant> variants;
  final ValueRules valueRules;

  /**
   * Whether the draft implements the user's interface, so that the bodies run on the draft itself.
   */
  final boolean isStandIn;

  final List<DraftPart> parts = new ArrayList<>();
  final StartingValues startingValues;
  final Dispatch dispatch;
  final Unpacking unpacking;
  final OptionEffects optionEffects;
  final Buffers buffers;
  final SortedDefaults sortedDefaults;
  final Groups groups;
  final SourceBuiltValues sourceBuiltValues;
  final Repeats repeats;
  final CombinationRules combinationRules;
  final DefaultTracking defaultTracking;
  final Checks checks;
  final EarlyChecks earlyChecks;
  final BodyDefaults bodyDefaults;
  final LateValues lateValues;
  final ProblemStore problemStore;
  final SourcePlaces sourcePlaces;
  final Failure failure;

  DraftContext(
      OptionsType type,
      Symbols symbols,
      Dialect dialect,
      MemberAccess members,
      List<Variant> variants,
      boolean isStandIn) {
    this.type = type;
    this.symbols = symbols;
    this.dialect = dialect;
    this.members = members;
    this.variants = variants;
    this.isStandIn = isStandIn;
    valueRules = new ValueRules(symbols, dialect, members.constants());

    // The members of the parts stand in the draft in this order.
    add(new FirstUse(this));
    startingValues = add(new StartingValues(this));
    dispatch = add(new Dispatch(this));
    unpacking = add(new Unpacking(this));
    optionEffects = add(new OptionEffects(this));
    buffers = add(new Buffers(this));
    sortedDefaults = add(new SortedDefaults(this));
    groups = add(new Groups(this));
    sourceBuiltValues = add(new SourceBuiltValues(this));
    repeats = add(new Repeats(this));
    combinationRules = add(new CombinationRules(this));
    defaultTracking = add(new DefaultTracking(this));
    checks = add(new Checks(this));
    earlyChecks = add(new EarlyChecks(this));
    bodyDefaults = add(new BodyDefaults(this));
    lateValues = add(new LateValues(this));
    problemStore = add(type.text() ? new RunTimeProblemStore(this) : new OwnProblemStore(this));
    sourcePlaces = add(new SourcePlaces(this));
    failure = add(new Failure(this));
  }

  /** The context for the same draft as its own stand-in. */
  DraftContext asStandIn() {
    return new DraftContext(type, symbols, dialect, members, variants, true);
  }

  private <P extends DraftPart> P add(P part) {
    parts.add(part);
    return part;
  }
}
