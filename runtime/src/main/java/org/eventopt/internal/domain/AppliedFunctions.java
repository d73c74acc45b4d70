package org.eventopt.internal.domain;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eventopt.spi.form.Domains;

/**
 * The functions of the design that was last applied to a root. A field has room for one number, so
 * they are kept here for as long as the root lives. Each counts until its field is given another
 * value.
 */
public final class AppliedFunctions {
  private static final List<AppliedFunctions> ALL = new ArrayList<>();

  private final WeakReference<Object> root;
  private final Domains.Stage stage;
  private final double[] design;
  private final double[] fields;

  private AppliedFunctions(Object root, Domains.Stage stage, double[] design, double[] fields) {
    this.root = new WeakReference<>(root);
    this.stage = stage;
    this.design = design;
    this.fields = fields;
  }

  /** Keeps a design, with what the fields hold in its places. */
  public static synchronized void keep(
      Object root, Domains.Stage stage, double[] design, double[] fields) {
    ALL.removeIf(each -> each.root.refersTo(null) || each.root.refersTo(root));
    ALL.add(new AppliedFunctions(root, stage, design, fields));
  }

  /** Writes the root's functions over what its fields hold. */
  public static synchronized void overlay(Object root, Domains.Stage stage, double[] fields) {
    ALL.removeIf(each -> each.root.refersTo(null));
    for (AppliedFunctions applied : ALL) {
      if (applied.root.refersTo(root)) {
        Interpolation.HELD.carry(
            applied.stage,
            applied.design,
            stage,
            fields,
            (then, now) ->
                Arrays.equals(
                    applied.fields,
                    then.first(),
                    then.first() + then.width(),
                    fields,
                    now.first(),
                    now.first() + now.width()));
      }
    }
  }
}
