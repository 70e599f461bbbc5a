package org.quantifield.numerics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** EJML's decompositions for arrays of rows. */
public final class Decompositions {
  /** Eigenvalues, largest first, and their unit eigenvectors as rows. */
  public record Eigen(double[] values, double[][] vectors) {}

  /** The thin form {@code left diag(values) right}, largest value first. */
  public record Svd(double[][] left, double[] values, double[][] right) {
    /** The number of values above a fraction of the largest. */
    public int rank(double fraction) {
      return (int) Arrays.stream(values).filter(value -> value > fraction * values[0]).count();
    }

    /** The pseudo-inverse from the {@code rank} largest values. */
    public double[][] inverse(int rank) {
      double[][] scaled = Dense.transpose(left, rank);
      Arrays.setAll(scaled, k -> Dense.scaled(1 / values[k], scaled[k]));
      return Dense.multiply(Dense.transpose(right), scaled, left.length);
    }
  }

  private Decompositions() {}

  /** The eigensystem of a symmetric matrix. */
  public static Eigen eigen(double[][] symmetric) {
    int size = symmetric.length;
    if (size == 0) {
      return new Eigen(new double[0], new double[0][]);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(new DMatrixRMaj(symmetric))) {
      throw new ArithmeticException("No eigensystem found for a matrix of order " + size);
    }
    int[] order = descending(size, k -> eigen.getEigenvalue(k).real);
    double[] values = new double[size];
    double[][] vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      values[k] = eigen.getEigenvalue(order[k]).real;
      vectors[k] = Objects.requireNonNull(eigen.getEigenVector(order[k])).data.clone();
    }
    return new Eigen(values, vectors);
  }

  /** The singular value decomposition of a small matrix that is not empty. */
  public static Svd svd(double[][] a) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(new DMatrixRMaj(a))) {
      throw new ArithmeticException("No singular values found for " + a.length + " rows");
    }
    DMatrixRMaj left = svd.getU(new DMatrixRMaj(1, 1), false);
    DMatrixRMaj right = svd.getV(new DMatrixRMaj(1, 1), true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    SingularOps_DDRM.descendingOrder(left, false, values, values.length, right, true);
    return new Svd(left.get2DData(), values, right.get2DData());
  }

  /** A matrix R with RᵀR = aᵀa and no more rows than columns. */
  public static double[][] root(double[][] a) {
    if (Dense.columns(a) == 0) {
      return new double[0][];
    }
    if (a.length <= Dense.columns(a)) {
      return a;
    }
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(a.length, a[0].length);
    qr.decompose(new DMatrixRMaj(a)); // It reports dependent columns, which do no harm here.
    return qr.getR(new DMatrixRMaj(1, 1), true).get2DData();
  }

  /** The solution X of A X = B for a square A; empty if A is singular. */
  public static Optional<double[][]> solve(double[][] a, double[][] b) {
    if (Dense.columns(b) == 0) {
      return Optional.of(b);
    }
    DMatrixRMaj x = new DMatrixRMaj(a.length, b[0].length);
    boolean solved = CommonOps_DDRM.solve(new DMatrixRMaj(a), new DMatrixRMaj(b), x);
    return solved && Arrays.stream(x.data).allMatch(Double::isFinite)
        ? Optional.of(x.get2DData())
        : Optional.empty();
  }

  /** The indices below a count by falling key; equal keys keep their order. */
  public static int[] descending(int count, IntToDoubleFunction key) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -key.applyAsDouble(index)))
        .mapToInt(index -> index)
        .toArray();
  }
}
