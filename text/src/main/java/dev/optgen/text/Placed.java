package dev.optgen.text;

import dev.optgen.text.internal.source.Located;
import dev.optgen.text.internal.source.MapTree;
import dev.optgen.text.internal.support.MessageText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value in a map, with the place where it was written. It may wrap any value at any depth, and
 * what stands inside it has the same place unless it has its own. Messages then say {@code key
 * db.port in app.yaml, line 4}.
 *
 * @param value a scalar, map or list; null gives nothing in a map, and is a problem in a list
 * @param place such as {@code app.yaml, line 4}, without any value, as it may be a secret
 */
@SuppressWarnings("exports") // Requiring JSpecify transitively would put it on every module path.
public record Placed(@Nullable Object value, String place) implements Located {
  /**
   * Gives a value its place.
   *
   * @param value a scalar, map or list, or null
   * @param place where it was written
   */
  public Placed {
    Objects.requireNonNull(place, "place");
    value = value instanceof Placed inner ? inner.value() : value;
  }

  /**
   * Stands for a value that cannot be read, which is a problem of the option that it is for.
   *
   * @param place where it was written
   * @param words what follows the key and the place, such as {@code is given twice}
   * @return what to put into the map
   */
  public static Placed fault(String place, String words) {
    return new Placed(new MapTree.Unreadable(MessageText.inDetail(words)), place);
  }

  /**
   * Stands for a key that has nothing after it. In a map of groups, that is an entry with its
   * defaults. Anywhere else it gives nothing, and {@code explain} lists the key.
   *
   * @param place where the key was written
   * @return what to put into the map
   */
  public static Placed blank(String place) {
    return new Placed(new MapTree.Blank(null), place);
  }

  /**
   * Stands for a key that has nothing after it, as {@link #blank(String)} does, but is a problem if
   * the key is that of a single value.
   *
   * @param place where the key was written
   * @param words what follows the key and the place in that problem
   * @return what to put into the map
   */
  public static Placed blank(String place, String words) {
    return new Placed(new MapTree.Blank(MessageText.inDetail(words)), place);
  }

  /** Returns the place, without the value. */
  @Override
  public String toString() {
    return "Placed[" + place + "]";
  }
}
