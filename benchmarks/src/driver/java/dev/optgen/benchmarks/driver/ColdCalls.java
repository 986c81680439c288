package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.util.List;

/** Measures the first call, each in a new JVM with default flags. */
final class ColdCalls {
  /** A row of the table. Its command is a main class of the subjects, with any argument. */
  record Subject(String label, String command) {}

  static final Subject LOMBOK = new Subject("Lombok", "FirstCall Lombok");
  static final List<Subject> SUBJECTS =
      List.of(
          new Subject("optgen, private members", "OptgenFirstCall"),
          new Subject("the last release, private members", "release.OptgenFirstCall"),
          new Subject("optgen, portable, private members", "portable.OptgenFirstCall"),
          new Subject("optgen, package-private members", "open.OptgenFirstCall"),
          new Subject("optgen, portable, package-private members", "portable_open.OptgenFirstCall"),
          new Subject("optgen, interface", "abstract_type.OptgenFirstCall"),
          new Subject("the last release, interface", "release_abstract_type.OptgenFirstCall"),
          new Subject("optgen, portable, interface", "portable_abstract_type.OptgenFirstCall"),
          new Subject("optgen, record", "FirstCall OptgenRecord"),
          new Subject("constructor", "FirstCall Plain"),
          LOMBOK,
          new Subject("Jilt", "FirstCall Jilt"));

  private ColdCalls() {}

  static void measure(boolean quick, Results results) throws IOException {
    System.out.println("cold: first calls");
    for (int round = 0; round < (quick ? 1 : 45); round++) {
      for (Jdk jdk : Jdk.values()) {
        for (Subject subject : SUBJECTS) {
          String output =
              new Command(jdk.tool("java"), "-cp", Subjects.CLASSES)
                  .withAll(List.of((Subjects.PACKAGE + "." + subject.command()).split(" ")))
                  .run()
                  .strip();
          results.add(
              "cold", jdk, subject.command(), "ns", output.substring(output.lastIndexOf('\n') + 1));
        }
      }
    }
  }
}
