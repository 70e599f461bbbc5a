<?xml version="1.0" encoding="UTF-8"?>
<!-- For any Eclipse: a feature pins the versions of what it lists, so it lists only our own bundles. -->
<feature id="org.quantifield.feature" label="Quantifield Engine" version="0.2.0.qualifier" provider-name="Quantifield">
  <description>Uncertainty quantification over a mesh: the methods, the simulators and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. NOTICE.md in the repository names the libraries and their licences.</license>
  <plugin id="org.quantifield.core" version="0.0.0"/>
  <plugin id="org.quantifield.numerics" version="0.0.0"/>
  <plugin id="org.quantifield.distributions" version="0.0.0"/>
  <plugin id="org.quantifield.mesh" version="0.0.0"/>
  <plugin id="org.quantifield.formats" version="0.0.0"/>
  <plugin id="org.quantifield.openfoam" version="0.0.0"/>
  <plugin id="org.quantifield.cae" version="0.0.0"/>
  <plugin id="org.quantifield.hdf" version="0.0.0"/>
  <plugin id="org.quantifield.excel" version="0.0.0"/>
  <plugin id="org.quantifield.simulation" version="0.0.0"/>
  <plugin id="org.quantifield.fem" version="0.0.0"/>
  <plugin id="org.quantifield.recorded" version="0.0.0"/>
  <plugin id="org.quantifield.external" version="0.0.0"/>
  <plugin id="org.quantifield.slurm" version="0.0.0"/>
  <plugin id="org.quantifield.surrogate" version="0.0.0"/>
  <plugin id="org.quantifield.screening" version="0.0.0"/>
  <plugin id="org.quantifield.collocation" version="0.0.0"/>
  <plugin id="org.quantifield.metamodel" version="0.0.0"/>
  <plugin id="org.quantifield.statistics" version="0.0.0"/>
  <plugin id="org.quantifield.reliability" version="0.0.0"/>
  <plugin id="org.quantifield.results" version="0.0.0"/>
  <plugin id="org.quantifield.study" version="0.0.0"/>
  <plugin id="org.quantifield.report" version="0.0.0"/>
  <plugin id="org.quantifield.cli" version="0.0.0"/>
</feature>
