<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="command" class="org.quantifield.external.internal.command.CommandType"
        settings="command, outputs, templates, files, links, stdin, environment, delimiters, numberFormat, timeout, exitCodes, mesh, revision"
        description="Any program, with input templates and result files"/>
    <simulator id="dakota" class="org.quantifield.external.internal.dakota.DakotaType"
        settings="command, responses, parametersFormat, parametersFile, resultsFile, fileTag, verbatim, labeled, constants, analysisComponents, templates, files, links, stdin, environment, delimiters, numberFormat, timeout, exitCodes, mesh, revision"
        description="An analysis driver written for Dakota"/>
    <simulator id="umbridge" class="org.quantifield.external.internal.umbridge.UmbridgeType"
        settings="url, model, config, outputs, mesh, timeout, patience, revision"
        description="A model server that speaks UM-Bridge 1.0"/>
  </extension>
</plugin>
