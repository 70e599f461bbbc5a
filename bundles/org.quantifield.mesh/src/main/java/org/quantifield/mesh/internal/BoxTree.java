package org.quantifield.mesh.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A bounding volume hierarchy that splits a branch only when a search first enters it, so that many
 * searches cost a logarithm each. The first few scan the items instead, which is cheaper than the
 * first splits. Not thread-safe.
 */
final class BoxTree {
  /** A branch with at most so many items is not split. */
  private static final int LEAF = 8;

  /** So many searches scan all items before the tree is built. */
  private static final int MAX_SCANS = 32;

  private final int[] items;
  private final float[] boxes;
  private @Nullable Branch root;
  private int scans;

  /** Gives an item's least (sides 0 to 2) and greatest (3 to 5) x, y and z. */
  interface Extent {
    void fill(int item, double[] sides);
  }

  /** Takes over the array of items. */
  BoxTree(int[] items, Extent extent) {
    this.items = items;
    boxes = new float[6 * items.length];
    double[] sides = new double[6];
    for (int i = 0; i < items.length; i++) {
      extent.fill(items[i], sides);
      store(sides, i);
    }
  }

  private void store(double[] sides, int i) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[6 * i + axis] = Math.nextDown((float) sides[axis]);
      boxes[6 * i + axis + 3] = Math.nextUp((float) sides[axis + 3]);
    }
  }

  private Branch root() {
    Branch known = root;
    if (known == null) {
      known = new Branch(0, items.length);
      root = known;
    }
    return known;
  }

  private void scan(int from, int to, double[] point, double radius, IntConsumer found) {
    for (int i = from; i < to; i++) {
      if (touches(boxes, 6 * i, point, radius)) {
        found.accept(items[i]);
      }
    }
  }

  /** A tree of points, given as x, y and z of each in turn. */
  static BoxTree ofPoints(int count, IntToDoubleFunction coordinates) {
    return new BoxTree(
        IntStream.range(0, count).toArray(),
        (item, sides) -> Arrays.setAll(sides, s -> coordinates.applyAsDouble(3 * item + s % 3)));
  }

  /** The items, in ascending order, whose box comes within the radius along every axis. */
  int[] near(double[] point, double radius) {
    IntStream.Builder found = IntStream.builder();
    if (scans < MAX_SCANS) {
      scans++;
      scan(0, items.length, point, radius, found);
    } else {
      root().search(point, radius, found);
    }
    int[] sorted = found.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The item whose box is nearest to a point. There must be one. */
  int closest(double[] point) {
    double[] best = {Double.POSITIVE_INFINITY, items[0]};
    root().closest(point, best);
    return (int) best[1];
  }

  private static double squaredGap(float[] box, int at, double[] point) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap =
          Math.max(0, Math.max(box[at + axis] - point[axis], point[axis] - box[at + axis + 3]));
      sum += gap * gap;
    }
    return sum;
  }

  private static boolean touches(float[] box, int at, double[] point, double radius) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(box[at + axis] <= point[axis] + radius && point[axis] - radius <= box[at + axis + 3])) {
        return false;
      }
    }
    return true;
  }

  private final class Branch {
    private final int from;
    private final int to;
    private final float[] box = new float[6];
    private Branch @Nullable [] children;

    Branch(int from, int to) {
      this.from = from;
      this.to = to;
      Arrays.fill(box, 0, 3, Float.POSITIVE_INFINITY);
      Arrays.fill(box, 3, 6, Float.NEGATIVE_INFINITY);
      for (int i = from; i < to; i++) {
        for (int axis = 0; axis < 3; axis++) {
          box[axis] = Math.min(box[axis], boxes[6 * i + axis]);
          box[axis + 3] = Math.max(box[axis + 3], boxes[6 * i + axis + 3]);
        }
      }
    }

    void search(double[] point, double radius, IntConsumer found) {
      if (!touches(box, 0, point, radius)) {
        return;
      }
      Branch[] parts = parts();
      for (Branch part : parts) {
        part.search(point, radius, found);
      }
      if (parts.length == 0) {
        scan(from, to, point, radius, found);
      }
    }

    /** Improves on the least squared gap so far and its item. */
    void closest(double[] point, double[] best) {
      if (squaredGap(box, 0, point) >= best[0]) {
        return;
      }
      Branch[] parts = parts();
      if (parts.length > 0) {
        int first =
            squaredGap(parts[0].box, 0, point) <= squaredGap(parts[1].box, 0, point) ? 0 : 1;
        parts[first].closest(point, best);
        parts[1 - first].closest(point, best);
        return;
      }
      for (int i = from; i < to; i++) {
        double gap = squaredGap(boxes, 6 * i, point);
        if (gap < best[0]) {
          best[0] = gap;
          best[1] = items[i];
        }
      }
    }

    private Branch[] parts() {
      Branch[] parts = children;
      if (parts == null) {
        parts = split();
        children = parts;
      }
      return parts;
    }

    /** Splits at the mean centre, along the axis where the centres spread most. */
    private Branch[] split() {
      if (to - from <= LEAF) {
        return new Branch[0];
      }
      int widest = 0;
      double widestSpread = 0;
      double cut = 0;
      for (int axis = 0; axis < 3; axis++) {
        double first = centre(from, axis);
        double sum = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
          double offset = centre(i, axis) - first;
          sum += offset;
          squares += offset * offset;
        }
        double spread = squares - sum * sum / (to - from);
        if (spread > widestSpread) {
          widest = axis;
          widestSpread = spread;
          cut = first + sum / (to - from);
        }
      }
      int middle = from;
      for (int i = from; i < to; i++) {
        if (centre(i, widest) < cut) {
          swap(i, middle++);
        }
      }
      return middle == from || middle == to
          ? new Branch[0]
          : new Branch[] {new Branch(from, middle), new Branch(middle, to)};
    }

    private double centre(int i, int axis) {
      return boxes[6 * i + axis] / 2.0 + boxes[6 * i + axis + 3] / 2.0;
    }

    private void swap(int i, int j) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
      for (int side = 0; side < 6; side++) {
        float value = boxes[6 * i + side];
        boxes[6 * i + side] = boxes[6 * j + side];
        boxes[6 * j + side] = value;
      }
    }
  }
}
