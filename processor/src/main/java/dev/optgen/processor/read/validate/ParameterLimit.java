package dev.optgen.processor.read.validate;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Access;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import java.util.ArrayList;
import java.util.List;

/** The JVM's limit on the parameters of a method. */
public final class ParameterLimit {
  /**
   * The slots left for required values. Of a method's 255, the generated constructor needs one for
   * the options.
   */
  private static final int IN_CONSTRUCTOR = 254;

  /** A method handle takes a slot for itself, and one for a new object. */
  public static final int BY_HANDLE = 253;

  /** A record's constructor takes a slot for the object, and one for the options. */
  public static final int IN_GROUP = 253;

  private ParameterLimit() {}

  public static void checkConstructor(OptionsType type, DiagnosticSite site) {
    List<TypeRef> parameters = new ArrayList<>();
    type.defaultsFrom().ifPresent(source -> parameters.add(TypeRef.of(source.type())));
    for (ValueSetting setting : type.required()) {
      boolean named = setting.role() == ValueSetting.Role.NAMED;
      parameters.add(named ? TypeRef.of(setting.info().record()) : setting.value().type());
    }
    check(parameters, IN_CONSTRUCTOR, site);
    if (type.creation() instanceof Creation.Arguments arguments
        && arguments.call().access() instanceof Access.LookedUp) {
      List<TypeRef> all = type.values().stream().map(each -> each.value().type()).toList();
      check(all, BY_HANDLE, site);
    }
  }

  public static void check(List<TypeRef> types, int limit, DiagnosticSite site) {
    int slots = 0;
    for (TypeRef type : types) {
      slots += type.plain().equals(TypeName.LONG) || type.plain().equals(TypeName.DOUBLE) ? 2 : 1;
    }
    if (slots > limit) {
      site.report(Misuse.TOO_MANY_REQUIRED, slots, limit);
    }
  }
}
