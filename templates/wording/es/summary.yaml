title: Línea aérea de {{ voltage }}
r: Resistencia, {% if loop %}del bucle{% else %}secuencia directa{% endif %}
x: Reactancia, {% if loop %}del bucle{% else %}secuencia directa{% endif %}
b: Susceptancia, {% if loop %}del bucle{% else %}secuencia directa{% endif %}
r0: Resistencia, homopolar
x0: Reactancia, homopolar
b0: Susceptancia, homopolar
surge_impedance: Impedancia de onda
sil: Potencia natural
charging: Potencia capacitiva
open_end: Tensión del extremo abierto
rated_current: Corriente admisible por fase
gradient: Gradiente superficial máximo
electric: Campo eléctrico máximo
magnetic: Campo magnético máximo
loadability: Cargabilidad
governed_by: Límite que determina la cargabilidad
limit_thermal: térmico
limit_voltage: de tensión
limit_stability: de estabilidad
at_factor: Factor de potencia al que se da la cargabilidad
at_drop: Caída de tensión admitida para la cargabilidad
terms: límite {{ by }}; factor de potencia {{ factor }}{% if sense %} {{ sense }}{% endif %}, caída del {{ drop }}
