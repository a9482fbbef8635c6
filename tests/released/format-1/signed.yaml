line:
  voltage: 13.2 kV
  frequency: 50 Hz
  length: 4 km
conductors:
  as-operated:
    diameter: 30 mm
    gmr: 12 mm
    resistance: 0.07 ohm/km
    material: aluminium
wires:
  - {phase: b, conductor: as-operated, x: 0 m, height: 9 m}
