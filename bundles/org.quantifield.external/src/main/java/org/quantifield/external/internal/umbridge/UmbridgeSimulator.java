package org.quantifield.external.internal.umbridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.external.internal.outputs.GivenMesh;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.external.internal.outputs.Series;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.simulation.internal.execution.Limits;
import org.quantifield.simulation.internal.execution.Outage;
import org.quantifield.simulation.internal.execution.RemoteSimulator;

/**
 * The parameters fill the model's input vectors in their order, and each output vector becomes an
 * output. The server is first contacted when a run is needed.
 */
final class UmbridgeSimulator implements RemoteSimulator {
  /** Long enough for a server or its container to be restarted. */
  private static final int PATIENCE_SECONDS = 60;

  private final Setting settings;
  private final List<Parameter> parameters;
  private final String url;
  private final String name;
  private final Json config = new Json();
  private final GivenMesh given;
  private final List<Series> outputs;
  private final double timeout;
  private final ModelServer server;
  private Optional<ServedModel> model = Optional.empty();

  private record ServedModel(String name, int[] inputSizes, int[] outputSizes) {}

  UmbridgeSimulator(Setting settings, List<Parameter> declared) {
    this.settings = settings;
    parameters = declared;
    ServerAddress address = ServerAddress.of(settings.get("url"));
    url = address.url();
    name = settings.get("model").asText("");
    settings.get("config").asMap().forEach((key, value) -> config.put(key, plain(value)));
    given = GivenMesh.of(settings);
    outputs = Series.list(settings.get("outputs"), given.mesh(), 0);
    timeout = Limits.timeout(settings);
    server = new ModelServer(address, Outage.patience(settings, PATIENCE_SECONDS));
  }

  /**
   * A setting as JSON has it. A setting does not know whether it was quoted, so a string that looks
   * like a number is written '"12"'.
   */
  private static Object plain(Setting value) {
    if (value.isMap()) {
      Json map = new Json();
      value.asMap().forEach((key, item) -> map.put(key, plain(item)));
      return map;
    }
    if (value.isList()) {
      return value.asList().stream().map(UmbridgeSimulator::plain).toList();
    }
    if (!value.isPresent()) {
      return Double.NaN; // Written as null.
    }
    String text = value.asText();
    if (text.matches("-?(0|[1-9]\\d{0,17})")) {
      return Long.valueOf(text);
    }
    if (text.matches("(?i)true|false")) {
      return Boolean.valueOf(text);
    }
    return value.isNumber() && !text.matches("0\\d+")
        ? value.asNumber()
        : text.replaceFirst("(?s)^\"(.*)\"$", "$1");
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public String definition() {
    Fingerprint fingerprint =
        new Fingerprint()
            .add("umbridge")
            .add(url)
            .add(name)
            .add(settings.get("config"))
            .add(settings.get("revision"));
    parameters.forEach(parameter -> fingerprint.add(parameter.name()));
    return fingerprint.finish();
  }

  @Override
  public String reading() {
    Fingerprint fingerprint = new Fingerprint().add(given.digest());
    outputs.forEach(output -> output.addTo(fingerprint));
    return fingerprint.finish();
  }

  @Override
  public Optional<Mesh> mesh() {
    return given.mesh();
  }

  @Override
  public Dataset fetch(double[] point, double executorTimeout, Progress progress)
      throws SimulationException {
    ModelServer.Conversation conversation =
        server.converse(Math.min(timeout, executorTimeout), progress);
    ServedModel known = model(conversation);
    List<List<Object>> input = new ArrayList<>();
    int from = 0;
    for (int size : known.inputSizes()) {
      input.add(
          IntStream.range(from, from + size)
              .mapToObj(j -> ParameterValues.number(parameters.get(j), point[j]))
              .toList());
      from += size;
    }
    List<LenientJson> vectors =
        conversation.evaluate(body(known.name()).put("input", input)).get("output").items();
    int[] sizes =
        vectors.stream()
            .mapToInt(vector -> vector.items().isEmpty() ? vector.numbers().length : -1)
            .toArray();
    if (!Arrays.equals(sizes, known.outputSizes())) {
      throw new SimulationException(
          "the reply is not lists of "
              + Arrays.toString(known.outputSizes())
              + " numbers, as the model declares");
    }
    List<Field> fields = new ArrayList<>();
    for (LenientJson vector : vectors) {
      String label = sizes.length == 1 ? "output" : "output" + (fields.size() + 1);
      fields.add(new Field(label, Location.GLOBAL, vector.numbers()));
    }
    return new Dataset(Optional.empty(), fields);
  }

  @Override
  public Dataset interpret(Dataset reply) throws SimulationException {
    if (outputs.isEmpty()) {
      return new Dataset(given.mesh(), reply.fields());
    }
    List<double[]> parts = split(reply.fields().stream().map(Field::values).toList());
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      fields.add(outputs.get(i).field(parts.get(i)));
    }
    return new Dataset(given.mesh(), fields);
  }

  /** One output for each vector; or else the outputs share out all numbers, one each by default. */
  private List<double[]> split(List<double[]> vectors) throws SimulationException {
    if (vectors.size() == outputs.size()) {
      return vectors;
    }
    double[] all = vectors.stream().flatMapToDouble(Arrays::stream).toArray();
    if (outputs.stream().mapToLong(output -> Math.max(1, output.size())).sum() != all.length) {
      throw SimulationException.setupFault(
          "the model gives vectors of "
              + vectors.stream().map(vector -> vector.length).toList()
              + " values. Name one output for each vector, or outputs whose sizes add up to "
              + all.length
              + ".");
    }
    List<double[]> parts = new ArrayList<>();
    int from = 0;
    for (Series output : outputs) {
      int to = from + Math.max(1, output.size());
      parts.add(Arrays.copyOfRange(all, from, to));
      from = to;
    }
    return parts;
  }

  private Json body(String modelName) {
    return new Json().put("name", modelName).put("config", config);
  }

  private synchronized ServedModel model(ModelServer.Conversation conversation)
      throws SimulationException {
    if (model.isEmpty()) {
      model = Optional.of(handshake(conversation));
    }
    return model.get();
  }

  private ServedModel handshake(ModelServer.Conversation conversation) throws SimulationException {
    LenientJson info = conversation.info();
    String version = info.get("protocolVersion").text();
    if (Numbers.parse(version).orElse(0) != 1) {
      throw settings
          .get("url")
          .error(
              "the server's protocol is " + Names.quote(version) + ", not 1.0",
              "Check that it is a UM-Bridge server.");
    }
    List<String> models = info.get("models").items().stream().map(LenientJson::text).toList();
    String chosen = name.isEmpty() && models.size() == 1 ? models.get(0) : name;
    if (!models.contains(chosen)) {
      throw settings
          .get("model")
          .error(
              name.isEmpty() ? "this is missing" : "the server has no model " + Names.quote(name),
              Names.suggest(name, models));
    }
    if (!conversation
        .ask("/ModelInfo", new Json().put("name", chosen))
        .get("support")
        .get("Evaluate")
        .text()
        .equals("true")) {
      throw settings
          .get("model")
          .error(Names.quote(chosen) + " does not support Evaluate", "Choose another model.");
    }
    int[] inputs = sizes(conversation.ask("/InputSizes", body(chosen)).get("inputSizes"));
    if (Arrays.stream(inputs).asLongStream().sum() != parameters.size()) {
      throw settings.error(
          "the model takes vectors of "
              + Arrays.toString(inputs)
              + " values, and the study has "
              + parameters.size()
              + " parameters",
          "Declare one parameter for each value, in the model's order.");
    }
    return new ServedModel(
        chosen, inputs, sizes(conversation.ask("/OutputSizes", body(chosen)).get("outputSizes")));
  }

  private static int[] sizes(LenientJson list) {
    return Arrays.stream(list.numbers()).mapToInt(size -> (int) Math.max(0, size)).toArray();
  }
}
