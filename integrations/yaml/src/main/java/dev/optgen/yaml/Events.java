package dev.optgen.yaml;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * The parser's events, and the lines that they are on. The parser's own exceptions quote the file,
 * which may hold a secret, so none of them is passed on.
 */
final class Events {
  /**
   * The most text that the scanner may look ahead at. It copies all of that each time it reads on.
   */
  private static final int LONGEST_WORD = 1 << 20;

  private static final Pattern COMMENT_IN_LINE = Pattern.compile("(^|\\s)/[/*]");

  /** Without a blank or quote it may be a path, such as {@code //host/share}. */
  private static final Pattern COMMENT_AS_SCALAR = Pattern.compile("/[/*][^\\s\"]*+[\\s\"]");

  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(8192).build();

  private final String text;
  private final String fileName;
  private final StreamReader characters;
  private final Parser parser;
  private int line = 1;
  private int openBrackets;
  private boolean atRoot;
  private String place;

  Events(String text, String fileName) {
    this.text = text;
    this.fileName = fileName;
    characters = new StreamReader(SETTINGS, new Text());
    parser = new ParserImpl(SETTINGS, characters);
    place = placeOf(line);
  }

  Event next() throws IOException {
    try {
      Event event = parser.next();
      int starts = lineOf(event.getStartMark());
      if (starts != line) {
        line = starts;
        place = placeOf(line);
      }
      refuseComment(event);
      return event;
    } catch (MarkedYamlEngineException broken) {
      int at = lineOf(broken.getProblemMark());
      String written = text.lines().skip(at - 1L).findFirst().orElse("");
      throw notValid(
          at,
          openBrackets > 0 && COMMENT_IN_LINE.matcher(written).find()
              ? SyntaxAdvice.COMMENT
              : SyntaxAdvice.on(broken, lineOf(broken.getContextMark())));
    } catch (ReaderException control) {
      throw notValid(
          lineOfCharacter(control.getCodePoint()),
          "it has a control character; write that as an escape in double quotes");
    } catch (WordTooLong refused) {
      throw new IOException(
          placeOf(characters.getLine() + 1)
              + " has a value or comment that runs on for more than the limit of 1 MiB");
    } catch (YamlEngineException | IllegalArgumentException other) {
      throw notValid(characters.getLine() + 1, SyntaxAdvice.GENERAL);
    }
  }

  /** YAML would take a comment in JSON, and what follows it, for one key or value. */
  private void refuseComment(Event event) throws IOException {
    if (event instanceof CollectionStartEvent start && start.isFlow()) {
      openBrackets++;
    } else if (event instanceof CollectionEndEvent && openBrackets > 0) {
      openBrackets--;
    } else if ((openBrackets > 0 || atRoot)
        && event instanceof ScalarEvent scalar
        && scalar.isPlain()
        && COMMENT_AS_SCALAR.matcher(scalar.getValue()).lookingAt()) {
      throw notValid(line, SyntaxAdvice.COMMENT);
    }
    atRoot = event.getEventId() == Event.ID.DocumentStart;
  }

  /** The line on which the last event starts. */
  int line() {
    return line;
  }

  /** The file and that line. */
  String place() {
    return place;
  }

  /** Refuses the file at the last event, with words that follow its place. */
  IOException refuse(String words) {
    return new IOException(place + " " + words);
  }

  private IOException notValid(int at, String advice) {
    return new IOException(placeOf(at) + " is not valid YAML or JSON: " + advice);
  }

  private String placeOf(int at) {
    return fileName + ", line " + at;
  }

  private int lineOf(Optional<Mark> mark) {
    return (mark.isPresent() ? mark.get().getLine() : characters.getLine()) + 1;
  }

  private int lineOfCharacter(int codePoint) {
    return (int) text.substring(0, text.indexOf(codePoint) + 1).lines().count();
  }

  /** The text, which ends the parse if the scanner looks too far ahead. */
  private final class Text extends StringReader {
    private int codePoints;

    Text() {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (codePoints - characters.getIndex() > LONGEST_WORD) {
        throw new WordTooLong();
      }
      int read = super.read(buffer, offset, length);
      for (int i = 0; i < read; i++) {
        codePoints += Character.isLowSurrogate(buffer[offset + i]) ? 0 : 1;
      }
      return read;
    }
  }

  private static final class WordTooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
