package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Quotes;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.ReadValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses the texts of one key. It keeps those that are valid, and writes the problem for the
 * others.
 */
final class ValueParser {
  private final KeyPath path;
  private final SourceReading<?> source;
  private final List<List<String>> accepted = new ArrayList<>(1);
  private boolean fromSecret;

  ValueParser(KeyPath path, SourceReading<?> source) {
    this.path = path;
    this.source = source;
  }

  /** Parses the whole value of an option. */
  @Nullable Object whole(Given given) throws Refusal {
    Syntax<?> syntax = path.syntax();
    String text = textOf(given, syntax);
    try {
      Object value = syntax.readOrNone(text, source.settings().fromInput());
      accepted.add(path.part() == null ? List.of(text) : List.of(path.part(), text));
      return value;
    } catch (BadText e) {
      throw refusal(text, given, false, syntax, e);
    }
  }

  /** Parses the element at an index, or the value of an entry. */
  Object part(String part, Given given) throws Refusal {
    Syntax<?> syntax = path.syntax().values();
    String text = textOf(given, syntax);
    try {
      Object value = syntax.read(text);
      accepted.add(List.of(part, text));
      return value;
    } catch (BadText e) {
      throw refusal(text, given, source.secretNames().endsInSecret(part), syntax, e);
    }
  }

  /** Parses the key of an entry. */
  static <T> T entryKey(String part, Syntax<T> syntax, String origin) throws Refusal {
    try {
      return syntax.read(part);
    } catch (BadText e) {
      throw new Refusal("the entry's name in " + origin + " is not valid: " + e.getMessage());
    }
  }

  ReadValue result(@Nullable Object value, String origin) {
    return new ReadValue(value, List.copyOf(accepted), origin, fromSecret);
  }

  private String textOf(Given given, Syntax<?> syntax) throws Refusal {
    if (given instanceof Given.Text text) {
      fromSecret |= text.fromSecret();
      return text.text();
    }
    if (given instanceof Given.Parsed parsed) {
      return ParsedValues.textFor(syntax, parsed);
    }
    if (given instanceof Given.Fault fault) {
      throw new Refusal(fault.message());
    }
    String expected = syntax.isMap() ? "a map" : syntax.isSequence() ? "a list" : "a single value";
    String got = given instanceof Given.Items ? "a list" : "a map";
    throw new Refusal("the value of " + given.origin() + " must be " + expected + ", got " + got);
  }

  private Refusal refusal(
      String text, Given given, boolean namedLikeSecret, Syntax<?> syntax, BadText cause) {
    boolean hidden =
        path.secret()
            || namedLikeSecret
            || (path.part() != null && source.secretNames().endsInSecret(path.part()))
            || (given instanceof Given.Text expanded && expanded.fromSecret())
            || source.secretNames().isJoinedTo(text);
    String complaint = " from " + given.origin() + " is not valid: " + cause.getMessage();
    if (hidden) {
      String reason = path.secret() ? "" : "; the text is hidden, as it may hold a secret";
      return new Refusal(MessageText.SECRET + complaint + reason);
    }
    String detail =
        cause.detail().isEmpty() ? "" : " (" + MessageText.inDetail(cause.detail()) + ")";
    return new Refusal(MessageText.quoted(text) + complaint + detail + advice(text, given, syntax));
  }

  private static String advice(String text, Given given, Syntax<?> syntax) {
    if (given instanceof Given.Parsed parsed
        && ParsedValues.hidesItsSpelling(parsed.value(), syntax)) {
      return "; quote it, so that its parser leaves it as it is written";
    }
    return Quotes.enclose(text) ? "; quotes count as part of a value" : "";
  }
}
