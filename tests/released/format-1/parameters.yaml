line:
  voltage: 400 kV
  frequency: 50 Hz
  length: 400 km
parameters:
  resistance: 0.03 ohm/km
  inductance: 1 mH/km
  capacitance: 11.5 nF/km
method:
  model: lossless
compensation:
  - {type: shunt-reactor, at: receiving, size: 90 %}
