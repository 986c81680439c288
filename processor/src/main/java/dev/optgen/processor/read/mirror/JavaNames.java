package dev.optgen.processor.read.mirror;

import java.util.Set;
import javax.lang.model.SourceVersion;

/** Which texts can be names in Java source. */
public final class JavaNames {
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  private JavaNames() {}

  /** Whether the text is one identifier or keyword, with no invisible characters in it. */
  public static boolean isWord(String text) {
    return SourceVersion.isIdentifier(text)
        && text.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  public static boolean isClassName(String name) {
    return isWord(name) && !SourceVersion.isKeyword(name) && !RESTRICTED.contains(name);
  }
}
