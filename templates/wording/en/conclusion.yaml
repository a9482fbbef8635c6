verdict: '{% if not count %}No limits were set, so this memo gives results and no verdict.{% elif failed %}The line
  fails {{ failed }} of {% if count == 1 %}1 check{% else %}the {{ count }} checks{% endif %}.{% elif count == 1 %}The
  line passes the one check made.{% else %}The line passes all {{ count }} checks.{% endif %}'
failure: '{{ check }}: {{ value }} is above the limit of {{ limit }}.'
tightest: 'The smallest margin is {{ margin }}: {{ check }}.'
loadability: The surge impedance loading is {{ sil }} and the loadability {{ limit }}, set by the {{ by }} limit.{%
  if not rated %} The thermal limit was not assessed, and may be lower.{% endif %}
load: The load "{{ name }}", {{ power }}, has {{ sending }} at the sending end and {{ receiving }} at the receiving
  end; the regulation is {{ regulation }}, the losses {{ loss }} and the efficiency {{ efficiency }}.{% if above %}
  This load is above the loadability.{% endif %}
open_end: Energised at nominal voltage, the line's open end stands at {{ voltage }}. Its own capacitance gives {{
  charging }}.
corona: The highest surface gradient, {{ gradient }}, is {% if free %}below{% else %}above{% endif %} the disruptive
  gradient of {{ onset }}.
fields: The fields reach at most {{ e }} and {{ b }} at the height of measurement.
