<?xml version="1.0" encoding="utf-8"?>
<UnitLibrary xmlns="urn:example:units" xmlns:xsi="urn:example:instance" xsi:schemaLocation="units.xsd">
  <!-- Units may come before those that define them. -->
  <DerivedUnit Name="Metres per second" Abbr="mps">
    <UnitPart Unit="m" Exponent="1"/>
    <UnitPart Unit="s" Exponent="-1"/>
  </DerivedUnit>
  <ScaledShiftedUnit Name="Fahrenheit" Abbr="°F" Factor="5/9" Offset="-160/9" UnderlayingUnit="°C"/>
  <ScaledShiftedUnit Name="Celsius" Abbr="°C" Factor="1" Offset="273.15" UnderlayingUnit="K"/>
  <BaseUnit Name="Kelvin" Abbr="K"/>
  <BaseUnit Name="Metre" Abbr="m"/>
  <BaseUnit Name="Second" Abbr="s"/>
</UnitLibrary>
