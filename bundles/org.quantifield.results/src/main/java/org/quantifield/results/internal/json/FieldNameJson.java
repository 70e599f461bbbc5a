package org.quantifield.results.internal.json;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.internal.Json;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;

/** The JSON form of a list of fields. */
final class FieldNameJson {
  private FieldNameJson() {}

  static List<Json> write(List<FieldName> maps) {
    return maps.stream()
        .map(
            map ->
                new Json()
                    .put("name", map.name())
                    .put("output", map.output())
                    .put("statistic", map.statistic().kind().key())
                    .put("argument", map.statistic().argument())
                    .put("part", map.part().key()))
        .toList();
  }

  /** Leaves out what a later version has added, so that such fields are shown under their names. */
  static List<FieldName> read(JsonValue list) {
    List<FieldName> maps = new ArrayList<>();
    for (JsonValue item : list.items()) {
      FieldName map =
          new FieldName(
              item.text("output"),
              item.choice("statistic", Statistic.Kind.OTHER, kind -> kind.key())
                  .of(item.text("argument")),
              item.choice("part", FieldName.Part.VALUE, part -> part.key()));
      if (map.name().equals(item.text("name"))) {
        maps.add(map);
      }
    }
    return maps;
  }
}
