conductors:
  as-operated:
    diameter: 30 mm
    gmr: 12 mm
    resistance: 0.07 ohm/km
    material: aluminium
  from-dc:
    diameter: 25.4 mm
    resistance_dc: 0.0857 ohm/km
    resistance_temperature: 25 degC
    alpha: 0.004 1/K
    core_diameter: 8.46 mm
  from-table:
    diameter: 1.108 in
    reactance_1ft: 0.399 ohm/mi
    resistance_ac:
      - {temperature: 25 degC, value: 0.0728 ohm/km}
      - {temperature: 75 degC, value: 0.0869 ohm/km}
  by-strands:
    material: aluminium
    strands: 30
    strand_diameter: 3.50 mm
    core:
      material: aluminium-alloy
      strands: 7
      strand_diameter: 3.50 mm
    stranding_increment: 2.1 %
    mass: 980 kg/km
  by-size:
    material: copper
    size: 4/0 AWG
    strands: 12
