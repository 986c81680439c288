package dev.optgen.text.internal.building;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an exception of the user's code says, to tell whether it quotes any part of a text. */
public final class ExceptionText {
  /** So many characters in a row count as a quotation, as does a whole word. */
  private static final int RUN = 4;

  /** A longer message is not searched, and counts as quoting every text. */
  private static final int MAX_LENGTH = 10_000;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");

  private final String message;
  private final Set<String> fragments = new HashSet<>();

  /** Takes the messages that a stack trace would print, those of the causes included. */
  public ExceptionText(Throwable thrown) {
    StringBuilder messages = new StringBuilder();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> open = new ArrayDeque<>(List.of(thrown));
    while (!open.isEmpty()) {
      Throwable each = open.remove();
      if (seen.add(each)) {
        String own = Objects.requireNonNullElse(each.getMessage(), "");
        messages.append(own, 0, Math.min(own.length(), MAX_LENGTH)).append('\n');
        Stream.ofNullable(each.getCause()).forEach(open::add);
        Collections.addAll(open, each.getSuppressed());
      }
    }
    message = messages.toString();
    fragmentsOf(message).forEach(fragments::add);
  }

  public boolean quotes(String text) {
    return message.length() > MAX_LENGTH
        || (!text.isEmpty() && message.contains(text))
        || fragmentsOf(text).anyMatch(fragments::contains);
  }

  private static Stream<String> fragmentsOf(String text) {
    return Stream.concat(
            IntStream.rangeClosed(RUN, text.length())
                .mapToObj(end -> text.substring(end - RUN, end)),
            WORD.matcher(text).results().map(MatchResult::group))
        .map(fragment -> fragment.toLowerCase(Locale.ROOT));
  }
}
