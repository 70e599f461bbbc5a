<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="quantifield" label="Quantifield"/>
  <feature id="org.quantifield.feature"><category name="quantifield"/></feature>
  <feature id="org.quantifield.ui.feature"><category name="quantifield"/></feature>
</site>
