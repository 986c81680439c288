package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** The names of the methods and records in one generated class, and who has taken each. */
public final class FactoryNames {
  private final Map<String, String> methods = new HashMap<>();
  private final Map<String, String> typesIgnoringCase = new HashMap<>();

  /** Starts with the names that the class has whatever its options are. */
  public FactoryNames(GeneratedNames names) {
    GeneratedNames.METHODS_OF_OBJECT.forEach(
        name -> methods.put(name, "the method " + name + " of Object"));
    if (names.isFamily()) {
      reserve(GeneratedNames.NONE);
      typesIgnoringCase.put(fold(GeneratedNames.NO_OPTION), "the record of none()");
    }
  }

  /** Takes the name of a generated method, or else tells who has it. */
  Optional<String> reserve(String method) {
    return Optional.ofNullable(methods.putIfAbsent(method, "the generated method " + method));
  }

  /** Takes the names of a setting's factories and records, and tells whether all were free. */
  public boolean add(Setting setting, Attributes opt, DiagnosticSite site) {
    boolean free = true;
    for (SettingMethod method : SettingMethod.of(setting)) {
      free &= add(method, site.atIfWritten(opt, method.attribute()));
      if (!free && method.kind() == SettingMethod.Kind.SETTER) {
        break;
      }
    }
    return free;
  }

  private boolean add(SettingMethod method, DiagnosticSite site) {
    return switch (method.kind()) {
      case POSITIONAL, ON -> true;
      case SETTER, ADDER -> addFactory(method, site);
      case OFF -> {
        String factory = method.factory().orElseThrow();
        yield claim(methods, factory, factory, method.describe(), site);
      }
    };
  }

  private boolean addFactory(SettingMethod method, DiagnosticSite site) {
    GeneratedNames host = method.setting().info().host();
    String record = host.record(method.word()).simpleName();
    String factory = method.factory().orElseThrow();
    if (SourceVersion.isKeyword(factory)) {
      site.report(Misuse.KEYWORD_FACTORY, factory);
      return false;
    }
    String className = host.className().simpleName();
    if (record.equals(className)
        || (host.isFamily() && GeneratedNames.groupName(method.word()).equals(className))) {
      site.report(Misuse.NAME_CLASH, className, "the options class", site.attribute());
      return false;
    }
    String shown = record + " (for '" + method.word() + "')";
    return claim(typesIgnoringCase, fold(record), shown, record + " of " + method.describe(), site)
        && claim(methods, factory, factory, method.describe(), site);
  }

  /** Class files whose names differ only in case are one file on Windows and macOS. */
  private static String fold(String className) {
    return className.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static boolean claim(
      Map<String, String> owners, String key, String shown, String owner, DiagnosticSite site) {
    String first = owners.putIfAbsent(key, owner);
    // Overloads have one owner.
    if (first == null || first.equals(owner)) {
      return true;
    }
    site.report(Misuse.NAME_CLASH, shown, first, site.attribute());
    return false;
  }
}
