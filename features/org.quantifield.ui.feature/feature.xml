<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quantifield.ui.feature" label="Quantifield Editors and Views" version="0.2.0.qualifier" provider-name="Quantifield">
  <description>The study editor, the field viewer and their perspective.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. NOTICE.md in the repository names the libraries and their licences.</license>
  <includes id="org.quantifield.feature" version="0.0.0"/>
  <plugin id="org.quantifield.ui" version="0.0.0"/>
</feature>
