package faulty;

import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** A kernel and a simulator that load well and fail when they are used. */
public final class InUse implements RbfKernel, SimulatorType {
  @Override
  public double value(double distance, double shape) {
    throw new ArithmeticException("too far");
  }

  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    return new Simulator() {
      @Override
      public List<Parameter> parameters() {
        return declared;
      }

      @Override
      public String definition() {
        return "in-use";
      }

      @Override
      public Dataset simulate(Run run) {
        throw new NoSuchMethodError("an.old.Library");
      }
    };
  }
}
