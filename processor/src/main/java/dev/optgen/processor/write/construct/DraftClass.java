package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.member.UsedMembers;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Puts the parts of the class {@code Draft} together, and tells the public methods how to use it.
 */
public final class DraftClass {
  private final OptionsType type;
  private final Symbols symbols;
  private final DraftContext context;
  private final DraftValues values;

  public DraftClass(
      OptionsType type,
      Symbols symbols,
      Dialect dialect,
      MemberAccess members,
      List<Variant> variants) {
    this.type = type;
    this.symbols = symbols;
    this.context = new DraftContext(type, symbols, dialect, members, variants, false);
    this.values = new DraftValues(type, symbols, members);
  }

  /** The defaults that a draft expects to find in constants of the options class. */
  public static List<Constant> constantsOfDefaults(OptionsType type) {
    return type.values().stream()
        .flatMap(each -> StartingValues.constant(type, each).stream())
        .toList();
  }

  /**
   * The class of the draft. If there are bodies, the caller must add the method {@code standIn},
   * which gives the object that they run on.
   */
  public TypeSpec.Builder toSpec() {
    return toSpec(context);
  }

  /** The class for a draft that is to implement the user's interface, and run the bodies itself. */
  public TypeSpec.Builder toSpecAsStandIn() {
    return toSpec(context.asStandIn());
  }

  private TypeSpec.Builder toSpec(DraftContext whole) {
    TypeSpec.Builder draft =
        Internals.nestedClass(type, type.names().draft())
            .addJavadoc(
                "One object under construction, whose values are not checked before {@code build}.\n")
            .addModifiers(PRIVATE, FINAL);
    whole.parts.forEach(part -> part.addTo(draft));
    return draft;
  }

  /** The checked exceptions of building an object from a base. */
  public Set<TypeName> thrownByCopy() {
    return context.checks.thrownWithObject();
  }

  /** The checked exceptions of building an object from its defaults. */
  public Set<TypeName> thrown() {
    Set<TypeName> thrown = thrownByCopy();
    thrown.addAll(context.startingValues.thrownBy(Default.Provided.class));
    return thrown;
  }

  /** Whether opening a draft and setting its defaults can throw a checked exception. */
  public boolean mayThrowAtStart() {
    return !context.startingValues.thrownBy(Default.Provided.class).isEmpty()
        || (values.areInObject() && !UsedMembers.maker(type).thrown().isEmpty());
  }

  /** Declares the variable {@code draft}. */
  public CodeBlock open() {
    return symbols.line(
        "$1T #draft = new $1T($2L)",
        type.generic(type.names().draft()),
        values.areInObject() ? context.members.create(List.of()) : Code.NONE);
  }

  /** Sets the defaults, some of them from the object in a variable. */
  public CodeBlock setDefaultsFrom(String object) {
    return symbols.line("#draft.start($L)", object);
  }

  public CodeBlock setDefaults() {
    return context.startingValues.hasStart() ? symbols.line("#draft.start()") : Code.NONE;
  }

  /** Takes the values of the variable {@code base} in place of the defaults. */
  public CodeBlock copyValues() {
    return type.values().isEmpty() ? Code.NONE : symbols.line("#draft.startFrom(#base)");
  }

  /** Sets a required value from its variable. */
  public CodeBlock setRequired(ValueSetting setting) {
    return setRequired(setting, symbols.variable(setting));
  }

  /**
   * Sets a required value. With {@code namedRequired}, the expression is the record that wraps it.
   */
  public CodeBlock setRequired(ValueSetting setting, CodeBlock value) {
    return symbols.line("#draft.$L($L)", symbols.method("store", setting), value);
  }

  /** Reports a required value that the caller has not set. */
  public CodeBlock rejectUnset(ValueSetting setting, String message) {
    return context.problemStore.rejectInput(
        symbols.local("draft") + ".", setting.name(), Code.text(message));
  }

  /** Applies what the variable {@code option} holds. */
  public CodeBlock applyOption() {
    return context.unpacking.take(symbols.local("draft") + ".", symbols.local("option"));
  }

  /**
   * Runs statements for each element of {@code options}, as the variable "option". A null in place
   * of the array or {@code Iterable} counts as one null option.
   */
  public CodeBlock forEachOption(Signature options, CodeBlock statements) {
    CodeBlock oneNull =
        switch (options.arity()) {
          case FIXED -> Code.of("@Collections.<$T>singleton(null)", type.option());
          case VARARGS -> Code.of("new $T[] {null}", type.option());
          case GENERIC_VARARGS ->
              symbols.call(SupportMethod.ARRAY_OF, Code.of("($T) null", type.option()));
        };
    String loop = "for ($T #option : #options == null ? $L : #options)";
    return Code.block(symbols.code(loop, type.option(), oneNull), statements);
  }

  public CodeBlock returnObject() {
    return symbols.line("return #draft.build()");
  }

  /**
   * Runs statements with what the setting's body gives, unless that fails or needs another value.
   */
  public CodeBlock withBody(ValueSetting setting, Function<CodeBlock, CodeBlock> statements) {
    return Code.attempt(
        statements.apply(symbols.code("#draft.alone().$L()", symbols.body(setting))),
        symbols.code("@Throwable #thrown"),
        Code.of("// This default depends on other values.\n"));
  }

  /**
   * The call, without a receiver, that gets a value ready for an accessor and returns the draft.
   */
  public CodeBlock need(ValueSetting setting) {
    return context.lateValues.need(setting);
  }

  /** The value that the draft has so far. */
  public CodeBlock read(ValueSetting setting) {
    String draft = symbols.local("draft") + ".";
    return values.areInObject()
        ? context.members.read(setting, draft + symbols.object())
        : Code.name(draft + symbols.value(setting));
  }

  /**
   * The test that the built object's value meets the setting's rules, if it may be an unchecked
   * default that breaks them.
   */
  public Optional<CodeBlock> allows(ValueSetting setting) {
    if (!DefaultTracking.sparesDefault(setting)) {
      return Optional.empty();
    }
    return Optional.of(
        allows(setting, symbols.object(), context.members.read(setting, symbols.object())));
  }

  /**
   * The checks that the builder's setters make at once, which are none without {@code failFast}.
   */
  public EarlyChecks earlyChecks() {
    return context.earlyChecks;
  }

  /** The test that the options applied to the variable {@code draft} have shown no problem. */
  public CodeBlock hasNoProblemYet() {
    String draft = symbols.local("draft");
    CodeBlock none = Code.of("$L.$L", draft, context.problemStore.none());
    return context.repeats.areCounted()
        ? Code.of("$L$W&& $L.$L", none, draft, context.repeats.none())
        : none;
  }

  /**
   * Whether the options that the constructor of the user's builder gives must be told from later
   * ones.
   */
  public boolean hasOwnDefaults() {
    return context.combinationRules.hasOwnDefaults();
  }

  /**
   * The test that a value meets the setting's rules. It uses a draft of its own, which gets {@code
   * object} if drafts hold one.
   */
  public CodeBlock allows(ValueSetting setting, String object, CodeBlock value) {
    return Code.of(
        "$L.$L($L)", values.newForChecking(object), symbols.method("allows", setting), value);
  }
}
