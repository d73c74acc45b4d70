package org.eventopt.spi.form;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's meshes, and where the values over them stand.
 *
 * @param series the uncertain ones, whose places are columns of a sample
 */
public record Domains(List<Mesh> meshes, Stage design, Stage recourse, List<Curve> series)
    implements Serializable {
  public static final Domains NONE =
      new Domains(
          List.of(), new Stage(List.of(), List.of()), new Stage(List.of(), List.of()), List.of());

  /**
   * One number, boolean or enum at each point of a grid. An enum has a place for each constant.
   *
   * @param name such as {@code Tank[2].level}
   * @param first its place at the first point, counted from the start of the design, the recourse
   *     or the sample
   * @param stride how much further on it is at each next point
   */
  public record Curve(String name, Class<?> type, Grid grid, int first, int stride)
      implements Serializable {
    public int place(int point) {
      return first + point * stride;
    }

    public int width() {
      return type.isEnum() ? type.getEnumConstants().length : 1;
    }
  }

  /**
   * A variable that no user has declared: a derivative that its scheme leaves open, or an integral.
   *
   * @param field its name without the point
   * @param of the curve of which it is a derivative; null for an integral
   */
  public record Auxiliary(String name, String field, int place, @Nullable Curve of, int point)
      implements Serializable {}

  /** What the design, or one sample's recourse, has over the domains. */
  public record Stage(List<Curve> curves, List<Auxiliary> auxiliaries) implements Serializable {
    /** The places of all of these. */
    public BitSet places() {
      BitSet places = new BitSet();
      for (Curve curve : curves) {
        for (int point = 0; point < curve.grid().size(); point++) {
          places.set(curve.place(point), curve.place(point) + curve.width());
        }
      }
      auxiliaries.forEach(auxiliary -> places.set(auxiliary.place()));
      return places;
    }
  }

  public boolean isNone() {
    return meshes.isEmpty();
  }
}
