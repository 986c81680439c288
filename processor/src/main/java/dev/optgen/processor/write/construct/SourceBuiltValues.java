package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import java.util.List;
import java.util.stream.Stream;

/**
 * Handles the values that the run time builds from all text sources at once: containers of groups,
 * groups with required values, and merging maps. Like a group, each is built during the checks, and
 * an option method sees a preview of it.
 */
final class SourceBuiltValues extends DraftPart {

  SourceBuiltValues(DraftContext context) {
    super(context);
  }

  private Stream<ValueSetting> settings() {
    return type.values().stream().filter(ValueSetting::isBuiltFromSources);
  }

  /** For each such value, lays what the latest source has over what earlier ones gave. */
  List<CodeBlock> layerAll() {
    return settings().map(this::layer).toList();
  }

  private CodeBlock layer(ValueSetting setting) {
    CodeBlock layer =
        symbols.code(
            "#sources.layer($S, $L$L)",
            setting.name(),
            values.read(setting),
            setting.isLayered() ? Code.of(", $L", context.groups.waiting(setting)) : Code.NONE);
    CodeBlock notes =
        Code.all(
            context.groups.handOver(setting),
            setting.merges() ? Code.NONE : context.bodyDefaults.noteReplaced(setting),
            context.combinationRules.note(setting.name(), true),
            context.defaultTracking.note(setting));
    return notes.isEmpty() ? Code.line("$L", layer) : Code.when(layer, notes);
  }

  /** Notes that the option in the variable {@code given} takes the place of what sources gave. */
  CodeBlock replace(ValueSetting setting) {
    return setting.isBuiltFromSources() || (type.text() && setting.isGroupWithKeys())
        ? symbols.line("#sources.replace($S, #given)", setting.name())
        : Code.NONE;
  }

  /** Adds to what sources gave, or else runs the adder's own code. */
  CodeBlock add(ValueSetting setting, List<CodeBlock> parts, CodeBlock otherwise) {
    if (!setting.isBuiltFromSources()) {
      return otherwise;
    }
    // An adder that has waited for the body was given before the sources, so it bypasses them.
    CodeBlock putOff =
        setting.hasBody() ? Code.of("$L != null$W|| ", symbols.running()) : Code.NONE;
    return Code.when(
        symbols.code(
            "$L!#sources.append($S, new @Object[] {$L})", putOff, setting.name(), Code.list(parts)),
        otherwise);
  }

  /**
   * Lays the options of a layered group over what sources gave, or else runs the group's own code.
   */
  CodeBlock addGroup(ValueSetting setting, CodeBlock otherwise) {
    return setting.isBuiltFromSources()
        ? Code.when(symbols.code("!#sources.addGroup($S, #given)", setting.name()), otherwise)
        : otherwise;
  }

  private CodeBlock build(ValueSetting setting) {
    return values.write(
        setting, symbols.code("#sources.build($S, $L)", setting.name(), values.read(setting)));
  }

  List<CodeBlock> buildEarly() {
    CodeBlock caught = symbols.code("@RuntimeException #invalid");
    String comment =
        "// Later sources may complete or replace it, and otherwise the checks throw this.\n";
    return settings().map(each -> Code.attempt(build(each), caught, Code.of(comment))).toList();
  }

  /**
   * After an option method, drops what the sources gave for each value that the method has changed.
   */
  List<CodeBlock> noteChanges() {
    return settings()
        .map(each -> symbols.line("#sources.yieldTo($S, $L)", each.name(), values.read(each)))
        .toList();
  }

  /** Builds the value, or reports its problems and leaves the method. */
  CodeBlock buildOrReject(ValueSetting setting) {
    if (!setting.isBuiltFromSources()) {
      return Code.NONE;
    }
    return Code.all(
        build(setting),
        Code.when(symbols.code("#sources.reportFailure($S)", setting.name()), Code.RETURN));
  }
}
