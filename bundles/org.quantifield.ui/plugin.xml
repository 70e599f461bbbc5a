<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.quantifield.ui.internal.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Quantifield" application="org.quantifield.ui.application">
      <property name="appName" value="Quantifield"/>
      <property name="windowImages" value="icons/quantifield.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.quantifield.ui.dark" label="Quantifield Dark" basestylesheeturi="dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.quantifield.ui.internal.app.Startup"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <!-- Another Eclipse has File, Edit and Help menus of its own. -->
    <definition id="org.quantifield.ui.inOwnProduct">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.product" value="org.quantifield.ui.product"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.quantifield.ui.perspective" name="Study" class="org.quantifield.ui.internal.app.StudyPerspective"
        icon="icons/study.svg" editorOnboardingText="Open a study, or make a new one.">
      <editorOnboardingCommand name="New study" commandId="org.quantifield.ui.command.new"/>
      <editorOnboardingCommand name="Open study" commandId="org.quantifield.ui.command.open"/>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.quantifield.ui.studies" name="Studies" icon="icons/studies.svg" class="org.quantifield.ui.internal.views.StudiesView"/>
    <view id="org.quantifield.ui.runs" name="Runs" icon="icons/runs.svg" class="org.quantifield.ui.internal.runs.RunsView"/>
    <view id="org.quantifield.ui.scatter" name="Scatter" icon="icons/scatter.svg" class="org.quantifield.ui.internal.runs.ScatterView"/>
    <view id="org.quantifield.ui.point" name="Point" icon="icons/point.svg" class="org.quantifield.ui.internal.point.PointView"/>
    <view id="org.quantifield.ui.charts" name="Charts" icon="icons/charts.svg" class="org.quantifield.ui.internal.results.ChartsView"/>
    <view id="org.quantifield.ui.whatIf" name="What If" icon="icons/whatif.svg" class="org.quantifield.ui.internal.whatif.WhatIfView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.quantifield.ui.study" name="Study Editor" icon="icons/study.svg" class="org.quantifield.ui.internal.editor.StudyEditor"/>
    <editor id="org.quantifield.ui.results" name="Field Viewer" icon="icons/field.svg" class="org.quantifield.ui.internal.results.ResultEditor"/>
    <editor id="org.quantifield.ui.welcome" name="Welcome" icon="icons/point.svg" class="org.quantifield.ui.internal.start.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.quantifield.ui.input" class="org.quantifield.ui.internal.model.StudyInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.quantifield.ui.command.new" name="New Study…" description="Make a study from an example, a mesh, a command or a table"/>
    <command id="org.quantifield.ui.command.open" name="Open Study…" description="Open a study file from anywhere on disk"/>
    <command id="org.quantifield.ui.command.openResults" name="Open Results Folder…" description="Open the results of a run"/>
    <command id="org.quantifield.ui.command.export" name="Export Picture…" description="Save the field viewer's picture as PNG"/>
    <command id="org.quantifield.ui.command.run" name="Run" description="Save the study and run it"/>
    <command id="org.quantifield.ui.command.cancel" name="Cancel Run" description="Stop the run; finished simulations are kept"/>
    <command id="org.quantifield.ui.command.edit" name="Edit Study" description="Open the study editor"/>
    <command id="org.quantifield.ui.command.showResults" name="Show Results" description="Open the field viewer"/>
    <command id="org.quantifield.ui.command.report" name="Open Report" description="Open the report in a browser"/>
    <command id="org.quantifield.ui.command.refresh" name="Refresh" description="Read the study and its results again"/>
    <command id="org.quantifield.ui.command.useFolder" name="Use Another Results Folder…" description="Keep runs and results elsewhere, as --out does"/>
    <command id="org.quantifield.ui.command.remove" name="Remove from List" description="Close the study; its files stay"/>
    <command id="org.quantifield.ui.command.manual" name="Manual" description="Open the manual in a browser"/>
    <command id="org.quantifield.ui.command.about" name="About Quantifield" description="Show the version"/>
    <command id="org.quantifield.ui.command.welcome" name="Welcome" description="Show the examples"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- Without a parent, so that the IDE's shortcuts stay out. -->
    <scheme id="org.quantifield.ui.keys" name="Quantifield"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+N" commandId="org.quantifield.ui.command.new"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+O" commandId="org.quantifield.ui.command.open"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+E" commandId="org.quantifield.ui.command.export"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+R" commandId="org.quantifield.ui.command.run"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+." commandId="org.quantifield.ui.command.cancel"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+1" commandId="org.quantifield.ui.command.edit"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+2" commandId="org.quantifield.ui.command.showResults"/>
    <key schemeId="org.quantifield.ui.keys" sequence="F1" commandId="org.quantifield.ui.command.manual"/>
    <key schemeId="org.quantifield.ui.keys" sequence="F5" commandId="org.quantifield.ui.command.refresh"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAll"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.quantifield.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.quantifield.ui.menu.file" label="File" mnemonic="F">
        <visibleWhen><reference definitionId="org.quantifield.ui.inOwnProduct"/></visibleWhen>
        <command commandId="org.quantifield.ui.command.new" icon="icons/new.svg"/>
        <command commandId="org.quantifield.ui.command.open" icon="icons/open.svg"/>
        <command commandId="org.quantifield.ui.command.openResults"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close"/>
        <command commandId="org.eclipse.ui.file.save" label="Save"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.quantifield.ui.command.export" icon="icons/export.svg"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit"/>
      </menu>
      <menu id="org.quantifield.ui.menu.edit" label="Edit" mnemonic="E">
        <visibleWhen><reference definitionId="org.quantifield.ui.inOwnProduct"/></visibleWhen>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find in the Source"/>
      </menu>
      <menu id="org.quantifield.ui.menu.study" label="Study" mnemonic="S">
        <command commandId="org.quantifield.ui.command.run" icon="icons/run.svg"/>
        <command commandId="org.quantifield.ui.command.cancel" icon="icons/cancel.svg"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.quantifield.ui.command.edit" icon="icons/study.svg"/>
        <command commandId="org.quantifield.ui.command.showResults" icon="icons/field.svg"/>
        <command commandId="org.quantifield.ui.command.report" icon="icons/report.svg"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.quantifield.ui.command.refresh"/>
        <command commandId="org.quantifield.ui.command.useFolder"/>
        <command commandId="org.quantifield.ui.command.remove"/>
      </menu>
      <menu id="org.quantifield.ui.menu.view" label="View" mnemonic="V">
        <visibleWhen><reference definitionId="org.quantifield.ui.inOwnProduct"/></visibleWhen>
        <command commandId="org.eclipse.ui.views.showView" label="Studies" icon="icons/studies.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.studies"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Runs" icon="icons/runs.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.runs"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Scatter" icon="icons/scatter.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.scatter"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Point" icon="icons/point.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.point"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Charts" icon="icons/charts.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.charts"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="What If" icon="icons/whatif.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.quantifield.ui.whatIf"/>
        </command>
        <separator name="group7" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…"/>
      </menu>
      <menu id="org.quantifield.ui.menu.help" label="Help" mnemonic="H">
        <visibleWhen><reference definitionId="org.quantifield.ui.inOwnProduct"/></visibleWhen>
        <command commandId="org.quantifield.ui.command.manual"/>
        <command commandId="org.quantifield.ui.command.welcome"/>
        <separator name="version" visible="true"/>
        <command commandId="org.quantifield.ui.command.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.quantifield.ui.toolbar" label="Study">
        <command commandId="org.quantifield.ui.command.new" icon="icons/new.svg"/>
        <command commandId="org.quantifield.ui.command.open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="Save"/>
        <separator name="group8" visible="true"/>
        <command commandId="org.quantifield.ui.command.run" icon="icons/run.svg"/>
        <command commandId="org.quantifield.ui.command.cancel" icon="icons/cancel.svg"/>
        <separator name="group9" visible="true"/>
        <command commandId="org.quantifield.ui.command.edit" icon="icons/study.svg"/>
        <command commandId="org.quantifield.ui.command.showResults" icon="icons/field.svg"/>
        <command commandId="org.quantifield.ui.command.report" icon="icons/report.svg"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.quantifield.ui.studies">
      <command commandId="org.quantifield.ui.command.edit" icon="icons/study.svg"/>
      <command commandId="org.quantifield.ui.command.showResults" icon="icons/field.svg"/>
      <command commandId="org.quantifield.ui.command.report" icon="icons/report.svg"/>
      <separator name="group10" visible="true"/>
      <command commandId="org.quantifield.ui.command.run" icon="icons/run.svg"/>
      <command commandId="org.quantifield.ui.command.cancel" icon="icons/cancel.svg"/>
      <separator name="group11" visible="true"/>
      <command commandId="org.quantifield.ui.command.refresh"/>
      <command commandId="org.quantifield.ui.command.useFolder"/>
      <command commandId="org.quantifield.ui.command.remove"/>
    </menuContribution>
  </extension>
</plugin>
