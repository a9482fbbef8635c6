line:
  voltage: 220 kV
  frequency: 50 Hz
  length: 120 km
catalogue: library.xlsx
wires:
  - {phase: a, conductor: from-table, x: -7 m, height: 15 m}
  - {phase: b, conductor: from-dc, x: 0 m, height: 15 m}
  - {phase: c, conductor: by-strands, x: 7 m, height: 15 m}
transposition: full
loads:
  - {name: peak, power: 180 MW, power_factor: 0.95 lagging}
