package org.quantifield.hdf.internal.exodus;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;

/**
 * Classic netCDF in its versions 1, 2 (64-bit offsets) and 5 (64-bit counts), after Unidata's file
 * format specification. Variables along the unlimited axis are stored one record at a time.
 */
final class ClassicNetCdf implements NetCdf {
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.INT8,
          NumberType.UINT8,
          NumberType.INT16,
          NumberType.INT32,
          NumberType.FLOAT32,
          NumberType.FLOAT64,
          NumberType.UINT8,
          NumberType.UINT16,
          NumberType.UINT32,
          NumberType.INT64,
          NumberType.UINT64);

  private record Variable(
      int[] shape,
      boolean inRecords,
      NumberType type,
      double start,
      Map<String, String> attributes) {
    /** The number of values at one index of the first axis. */
    double rowSize() {
      return Arrays.stream(shape).skip(1).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    double rowBytes() {
      return rowSize() * type.bytes();
    }

    int rows() {
      return shape.length == 0 ? 1 : shape[0];
    }
  }

  private final FileCursor source;
  private final NumberType countType;
  private final Map<String, Variable> variables = new HashMap<>();
  private final double recordBytes;

  ClassicNetCdf(FileCursor source) {
    this.source = source;
    source.skip(3);
    double version = source.number(NumberType.UINT8);
    if (!source.matches(0, "CDF") || version != 1 && version != 2 && version != 5) {
      throw source.error(
          "this is no Exodus II file: it is neither netCDF nor HDF5",
          "Check that it is the right file, or give the key format.");
    }
    countType = version == 5 ? NumberType.INT64 : NumberType.INT32;
    int records = count("records");
    double[] axes = new double[listSize("dimensions")];
    for (int k = 0; k < axes.length; k++) {
      text(count("letters"));
      axes[k] = source.number(countType);
    }
    attributes();
    for (int left = listSize("variables"); left > 0; left--) {
      String name = text(count("letters"));
      int[] shape = new int[count("axes")];
      Arrays.setAll(shape, k -> length(axes));
      boolean inRecords = shape.length > 0 && shape[0] == 0;
      if (inRecords) {
        shape[0] = records;
      }
      Map<String, String> attributes = attributes();
      NumberType type = type();
      source.number(countType); // The size, which overflows for a large variable.
      variables.put(
          name,
          new Variable(
              shape,
              inRecords,
              type,
              source.number(version == 1 ? NumberType.INT32 : NumberType.INT64),
              attributes));
    }
    List<Variable> inRecords = variables.values().stream().filter(Variable::inRecords).toList();
    recordBytes =
        inRecords.stream()
            .mapToDouble(
                variable ->
                    inRecords.size() == 1 ? variable.rowBytes() : padded(variable.rowBytes()))
            .sum();
    variables.forEach(
        (name, variable) -> {
          if (variable.rows() > 0
              && !(variable.start >= 0
                  && start(variable, variable.rows() - 1) + variable.rowBytes()
                      <= source.bytes().limit())) {
            throw source.error("the file ends before the variable " + Names.quote(name) + " does");
          }
        });
  }

  private int count(String what) {
    return source.count(source.number(countType), 1, what);
  }

  private int listSize(String what) {
    source.number(NumberType.INT32); // Says which list this is, which its place does too.
    return source.count(source.number(countType), 8, what);
  }

  private int length(double[] axes) {
    double axis = source.number(countType);
    if (axis < 0
        || axis >= axes.length
        || axes[(int) axis] < 0
        || axes[(int) axis] > Integer.MAX_VALUE) {
      throw source.error("a variable has an axis that does not exist");
    }
    return (int) axes[(int) axis];
  }

  private NumberType type() {
    double code = source.number(NumberType.INT32);
    if (code < 1 || code > TYPES.size()) {
      throw source.error("the header names an unknown type of number");
    }
    return TYPES.get((int) code - 1);
  }

  private static double padded(double bytes) {
    return 4 * Math.ceil(bytes / 4);
  }

  private String text(double bytes) {
    int start = source.bytes().position();
    source.skip((long) padded(bytes));
    return StandardCharsets.UTF_8.decode(source.bytes().slice(start, (int) bytes)).toString();
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int left = listSize("attributes"); left > 0; left--) {
      String name = text(count("letters"));
      attributes.put(name, text((double) type().bytes() * count("values")).split("\0", 2)[0]);
    }
    return attributes;
  }

  private double start(Variable variable, int row) {
    return variable.start + row * (variable.inRecords ? recordBytes : variable.rowBytes());
  }

  private Variable variable(String name) {
    if (!has(name)) {
      throw source.error("there is no variable " + Names.quote(name));
    }
    return variables.get(name);
  }

  private double[] rows(Variable variable, int from, int count, FileCursor budget) {
    double[] values = new double[budget.claim(count * variable.rowSize(), Double.BYTES, "values")];
    ByteBuffer bytes = source.bytes().duplicate();
    int size = (int) variable.rowSize();
    for (int i = 0; i < values.length; i++) {
      if (i == 0 || variable.inRecords && i % size == 0) {
        bytes.position((int) start(variable, from + i / size));
      }
      values[i] = variable.type.read(bytes);
    }
    return values;
  }

  @Override
  public boolean has(String name) {
    return variables.containsKey(name);
  }

  @Override
  public int[] shape(String name) {
    return variable(name).shape;
  }

  @Override
  public double[] numbers(String name, FileCursor budget) {
    return rows(variable(name), 0, variable(name).rows(), budget);
  }

  @Override
  public double[] row(String name, int index, FileCursor budget) {
    if (index >= variable(name).rows()) {
      throw source.error("the variable " + Names.quote(name) + " lacks a step");
    }
    return rows(variable(name), index, 1, budget);
  }

  @Override
  public String letters(String name) {
    return Arrays.stream(numbers(name, source.fork()))
        .mapToObj(code -> String.valueOf((char) code))
        .collect(Collectors.joining());
  }

  @Override
  public String attribute(String name, String attribute) {
    return variable(name).attributes.getOrDefault(attribute, "");
  }
}
