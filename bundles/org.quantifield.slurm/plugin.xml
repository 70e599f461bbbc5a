<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.executors">
    <executor id="slurm" class="org.quantifield.slurm.internal.SlurmExecutorType"
        settings="options, jobs, maxQueued, arraySize, poll, latency, patience, cancelOnInterrupt, environment"
        description="Job arrays on a Slurm cluster"/>
  </extension>
</plugin>
