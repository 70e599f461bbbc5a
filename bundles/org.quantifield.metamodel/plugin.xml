<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="rbfKernels" name="RBF Kernels" schema="schema/rbfKernels.exsd"/>
  <extension point="org.quantifield.metamodel.rbfKernels">
    <kernel id="multiquadric" class="org.quantifield.metamodel.internal.Kernels$Multiquadric"
        description="sqrt(r^2 + c^2)"/>
    <kernel id="inverse-multiquadric" class="org.quantifield.metamodel.internal.Kernels$InverseMultiquadric"
        description="1 / sqrt(r^2 + c^2)"/>
    <kernel id="gaussian" class="org.quantifield.metamodel.internal.Kernels$Gaussian"
        description="exp(-(r/c)^2)"/>
    <kernel id="linear" class="org.quantifield.metamodel.internal.Kernels$Linear"
        description="r"/>
    <kernel id="thin-plate" class="org.quantifield.metamodel.internal.Kernels$ThinPlate"
        description="r^2 log r"/>
    <kernel id="triharmonic" class="org.quantifield.metamodel.internal.Kernels$Triharmonic"
        description="r^3"/>
    <kernel id="matern" class="org.quantifield.metamodel.internal.Kernels$Matern"
        description="Matern 5/2: (1 + s + s^2/3) exp(-s) with s = r/c"/>
    <kernel id="matern-rough" class="org.quantifield.metamodel.internal.Kernels$RoughMatern"
        description="Matern 3/2: (1 + s) exp(-s) with s = r/c"/>
  </extension>
</plugin>
