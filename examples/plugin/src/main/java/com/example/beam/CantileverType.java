package com.example.beam;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** Reads a {@link Cantilever} from a study. Errors made by a setting give its file and line. */
public final class CantileverType implements SimulatorType {
  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    settings.allow("length", "width", "height", "cells");
    List<String> names = declared.stream().map(Parameter::name).toList();
    if (!names.containsAll(List.of("load", "modulus"))) {
      throw settings.error(
          "a cantilever needs the parameters load and modulus", "Add them under 'parameters'.");
    }
    return new Cantilever(
        declared,
        settings.get("length").asPositive(),
        settings.get("width").asPositive(),
        settings.get("height").asPositive(),
        settings.get("cells").asInt(1, 100_000, 40));
  }
}
