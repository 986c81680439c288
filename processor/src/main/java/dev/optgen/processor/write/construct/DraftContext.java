package dev.optgen.processor.write.construct;

import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ValueRules;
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

    startingValues = new StartingValues(this);
    dispatch = new Dispatch(this);
    unpacking = new Unpacking(this);
    optionEffects = new OptionEffects(this);
    buffers = new Buffers(this);
    sortedDefaults = new SortedDefaults(this);
    groups = new Groups(this);
    sourceBuiltValues = new SourceBuiltValues(this);
    repeats = new Repeats(this);
    combinationRules = new CombinationRules(this);
    defaultTracking = new DefaultTracking(this);
    checks = new Checks(this);
    earlyChecks = new EarlyChecks(this);
    bodyDefaults = new BodyDefaults(this);
    lateValues = new LateValues(this);
    problemStore = type.text() ? new RunTimeProblemStore(this) : new OwnProblemStore(this);
    sourcePlaces = new SourcePlaces(this);
    failure = new Failure(this);
  }

  /** The context for the same draft as its own stand-in. */
  DraftContext asStandIn() {
    return new DraftContext(type, symbols, dialect, members, variants, true);
  }

  /** The parts, in the order in which their members stand in the draft. */
  List<DraftPart> parts() {
    return List.of(
        new FirstUse(this),
        startingValues,
        dispatch,
        unpacking,
        optionEffects,
        buffers,
        sortedDefaults,
        groups,
        sourceBuiltValues,
        repeats,
        combinationRules,
        defaultTracking,
        checks,
        earlyChecks,
        bodyDefaults,
        lateValues,
        problemStore,
        sourcePlaces,
        failure);
  }
}
