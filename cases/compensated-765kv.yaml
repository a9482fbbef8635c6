# A long line with a series capacitor, fixed reactors, and a reactor that is switched out at heavy load.
lineconf: 1
memo:
  title: 765 kV compensated line, 550 km
  number: EX-765
  revisions:
    - {id: A, date: 2026-12-20, description: First issue}
line:
  voltage: 765 kV
  frequency: 60 Hz
  length: 550 km
  conductor_temperature: 60 degC
  highest_voltage: 800 kV
  rated_current: 4 kA
wires:
  - {phase: a, conductor: Bittern, x: -14 m, height: 36 m, sag: 18 m, bundle: 4, spacing: 457 mm}
  - {phase: b, conductor: Bittern, x: 0 m, height: 36 m, sag: 18 m, bundle: 4, spacing: 457 mm}
  - {phase: c, conductor: Bittern, x: 14 m, height: 36 m, sag: 18 m, bundle: 4, spacing: 457 mm}
  - {phase: shield, conductor: 7 No. 6, x: -11 m, height: 48 m, sag: 14 m, segmented: true}
  - {phase: shield, conductor: 7 No. 6, x: 11 m, height: 48 m, sag: 14 m, segmented: true}
transposition: full
loads:
  - {name: heavy, power: 1700 MW, power_factor: 1, sending_voltage: 755 kV, out_of_service: [centre]}
  - {name: light, power: 600 MW, power_factor: 0.99 lagging, sending_voltage: 755 kV}
compensation:
  - {name: bank, type: series-capacitor, at: middle, size: 45 %}
  - {name: ends, type: shunt-reactor, at: both-ends, size: 80 %}
  - {name: centre, type: shunt-reactor, at: middle, size: 330 Mvar}
loadability:
  short_circuit_current: 50 kA
criteria:
  max_regulation: 10 %
  max_loss: 3.5 %
  max_no_load_voltage: 830 kV
