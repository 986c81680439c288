package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * A field, method or constructor of the user's that generated code uses.
 *
 * @param result the erased type of a field, or the erased return type of a method
 * @param parameters the erased parameter types, for a handle, or for a call by name that has to
 *     cast its arguments
 * @param thrown the checked exceptions that the generated constructor must declare for it
 */
public record UserMember(
    Kind kind,
    String name,
    Access access,
    TypeName result,
    List<TypeName> parameters,
    List<TypeName> thrown) {

  /** Whether generated code cannot see it, and so finds it by name at run time. */
  public boolean isLookedUp() {
    return access instanceof Access.LookedUp;
  }

  /** The ways in which a member is used. */
  public enum Kind {
    FIELD,
    STATIC_FIELD,
    METHOD,
    STATIC_METHOD,
    CONSTRUCTOR
  }

  /** A member that is used by its name, and throws no checked exception. */
  public static UserMember direct(Kind kind, String name, ClassName owner) {
    return new UserMember(
        kind, name, new Access.Direct(owner), TypeName.VOID, List.of(), List.of());
  }
}
