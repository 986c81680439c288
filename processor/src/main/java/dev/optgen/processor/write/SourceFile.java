package dev.optgen.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.provenance.Provenance;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * The source of a generated class.
 *
 * @param text all in ASCII, so that no encoding can change it
 * @param digest stands for all that goes into its class files, and so leaves out the Javadoc
 */
public record SourceFile(ClassName name, String text, String digest) {
  static final ClassName GENERATED = ClassName.get("dev.optgen", "Generated");

  private static final String BLANK_DIGEST = "digest = \"\"";

  /** The annotation of a top-level class, in which {@link #of} fills in the rest. */
  static AnnotationSpec.Builder annotation(Provenance provenance) {
    return AnnotationSpec.builder(GENERATED)
        .addMember("origin", "$S", provenance.origin())
        .addMember("digest", "$S", "");
  }

  static SourceFile of(ClassName name, TypeSpec spec, Provenance provenance) {
    String text =
        ascii(
            JavaFile.builder(name.packageName(), spec)
                .skipJavaLangImports(true)
                .build()
                .toString());
    String digest = digest(text, provenance.signatures());
    int blank = text.indexOf(BLANK_DIGEST);
    String filled = "digest = \"" + digest + "\"" + reads(provenance, name.packageName());
    return new SourceFile(
        name,
        text.substring(0, blank) + filled + text.substring(blank + BLANK_DIGEST.length()),
        digest);
  }

  /**
   * The attribute {@code reads}, which ecj does not get. It stays out of the digest and the
   * imports, so that a class has the same digest on each compiler.
   */
  private static String reads(Provenance provenance, String packageName) {
    StringJoiner reads =
        new StringJoiner(".class, ", ",\n    reads = {", ".class}").setEmptyValue("");
    for (ClassName each : provenance.reads()) {
      reads.add(
          each.packageName().equals(packageName)
              ? String.join(".", each.simpleNames())
              : each.canonicalName());
    }
    return ascii(reads.toString());
  }

  private static String digest(String text, List<String> signatures) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    StringBuilder digest = new StringBuilder();
    // Two 32-bit sums with different polynomials, which cost far less than a cryptographic hash.
    for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
      int code = 0;
      // No literal holds a line end, and Javadoc escapes its own end mark.
      for (int doc = text.indexOf("/**\n"); doc >= 0; doc = text.indexOf("/**\n", code)) {
        int lineStart = text.lastIndexOf('\n', doc) + 1;
        sum.update(bytes, code, Math.max(0, lineStart - code));
        code = text.indexOf("*/\n", doc) + "*/\n".length();
      }
      sum.update(bytes, code, bytes.length - code);
      sum.update(String.join("\n", signatures).getBytes(StandardCharsets.UTF_8));
      digest.append(Long.toHexString(1L << Integer.SIZE | sum.getValue()).substring(1));
    }
    return digest.toString();
  }

  /** Java and JSON have the same escape for other characters. */
  static String ascii(String text) {
    StringBuilder ascii = new StringBuilder();
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each >= 0x7f) {
        ascii.append(text, done, i).append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
        done = i + 1;
      }
    }
    return done == 0 ? text : ascii.append(text, done, text.length()).toString();
  }
}
