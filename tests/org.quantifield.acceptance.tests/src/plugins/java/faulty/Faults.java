package faulty;

import java.nio.file.Path;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Dataset;
import org.quantifield.metamodel.RbfKernel;

/** Extensions that fail, each at another moment. */
public final class Faults {
  private Faults() {}

  /** Works. */
  public static class Sound implements RbfKernel {
    @Override
    public double value(double distance, double shape) {
      return distance;
    }
  }

  /** Fails when it is made. */
  public static final class Constructor extends Sound {
    public Constructor() {
      throw new IllegalStateException("no licence");
    }
  }

  /** Fails when it is loaded. */
  public static final class Initialiser extends Sound {
    static final int SIZE = Integer.parseInt("many");
  }

  /** Fails with the bundle. */
  public static final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
      throw new IllegalStateException("no dongle");
    }

    @Override
    public void stop(BundleContext context) {}
  }

  /** Fails whenever any file is read. */
  public static final class Format implements ResultFormat {
    @Override
    public boolean recognizes(byte[] start) {
      throw new NoClassDefFoundError("a/Library");
    }

    @Override
    public Dataset read(Path file) {
      throw new NoClassDefFoundError("a/Library");
    }
  }
}
