package dev.optgen.processor.read.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** The errors and warnings from reading one origin, and whether it waits for a later round. */
public final class Report {

  private final List<Finding> findings = new ArrayList<>();
  private final List<Finding> ifStillMissing = new ArrayList<>();
  private boolean waiting;
  private boolean failed;

  public void add(Finding finding) {
    findings.add(finding);
    failed |= finding.isError();
  }

  /** Notes that the source mentions something that a later round may bring. */
  public void await() {
    waiting = true;
  }

  /**
   * Waits for something that the compiler will not report as missing. The finding is printed if it
   * never comes.
   */
  public void await(Finding otherwise) {
    await();
    ifStillMissing.add(otherwise);
  }

  public boolean isWaiting() {
    return waiting;
  }

  public boolean isClean() {
    return !waiting && !failed;
  }

  /**
   * The findings to print. While a type is missing, other errors may only follow from that, so they
   * are held back.
   */
  public List<Finding> findings() {
    return List.copyOf(waiting ? ifStillMissing : findings);
  }
}
