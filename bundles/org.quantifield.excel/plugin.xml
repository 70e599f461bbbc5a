<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="xlsx" class="org.quantifield.excel.internal.XlsxFormat" endings="xlsx xlsm"
        description="An Excel workbook, read as a table"/>
  </extension>
</plugin>
