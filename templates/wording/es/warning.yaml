unusual: queda fuera del intervalo habitual, de {{ low }} a {{ high }}{% if unit %} {{ unit }}{% endif %}. Revise
  la unidad.
diameter_disagrees: los alambres dan un diámetro de {{ diameter }} mm. Revise ambos datos.
resistance_falls: la resistencia baja al subir la temperatura. Revise la tabla.
resistance_for_diameter: esta resistencia es inverosímil para un diámetro de {{ diameter }} mm. Revise ambas unidades.
small_gmr: solo un cable de acero tiene un RMG tan pequeño; suele ser unas 0,8 veces el radio. Revise la unidad.
low_wire: el conductor queda a solo {{ clearance }} m del suelo en el centro del vano. Revise las unidades.
close_wires: solo {{ gap }} m de aire separan este conductor del de la fila {{ other }}, demasiado poco para la tensión.
  Revise las unidades.
tiny_load: esta carga es minúscula para una línea de esta tensión. Revise la unidad.
far_from_nominal: se aleja mucho de los {{ nominal }} kV de la línea. Las tensiones son entre fases.
lat_sag: El archivo indica flecha, así que cada altura se toma como la del punto de sujeción. Compruebe que no sea
  una altura media.
reactance_frequency: La reactancia a 1 ft de {{ name }} se toma como valor a {{ hz }} Hz, pero las tablas suelen darla
  a 60 Hz. Indicar el RMG evita la duda.
core_loss: '{{ name }} tiene un número impar de capas ({{ layers }}) sobre alma de acero. {% if scan %}Fuera de los
  60 Hz, la resistencia del barrido en frecuencia{% else %}Su resistencia en alterna calculada{% endif %} no incluye
  las pérdidas magnéticas del alma y resulta algo baja con corrientes altas.'
operated_rating: '{{ name }} se da en condiciones de servicio y sin material, de modo que su corriente admisible usa
  esa resistencia también a {{ hot }} y resulta algo alta. Indique el material para corregirlo.'
scan_operated: '{{ name }} se da en condiciones de servicio, por lo que el barrido mantiene su resistencia y su RMG
  en todas las frecuencias.'
past_quarter_wave: La línea supera un cuarto de longitud de onda ({{ quarter }}). La regulación y la cargabilidad
  no tienen su significado habitual.
above_highest: Con la carga «{{ name }}» la línea alcanza {{ voltage }}, por encima de su tensión más elevada, {{
  limit }}.
model_error: El modelo elegido da una tensión en el emisor que difiere {{ error }} de la exacta. Use el modelo de
  línea larga.
wet_corona: 'Cabe esperar efecto corona con tiempo húmedo: el gradiente máximo, {{ gradient }}, supera el disruptivo,
  {{ onset }}.'
shield_corona: El cable a tierra de la fila {{ row }} supera el gradiente disruptivo.
outside_right_of_way: Un conductor queda fuera de la franja de servidumbre, que está centrada en x = 0.
ignored_column: esta columna no tiene un rótulo conocido, así que no se lee. Si es solo una nota, titúlela Notas.
old_pdf: este PDF es de una ejecución anterior y puede no coincidir ya con los archivos que lo acompañan.
scattered_phase: la fila {{ other }}, lejos de esta, tiene el mismo circuito y la misma fase, así que ambas se toman
  como una sola fase. Revise la letra o dé a esta fila su propio circuito.
blank_limit: este límite está en blanco, así que no se comprueba.
wave_speed: La reactancia y la susceptancia dan una velocidad de propagación de {{ speed }}, cuando en una línea aérea
  es algo menor que la de la luz. Revise sus unidades y la frecuencia.
gmd_differs: 'El método de la DMG da {{ by_hand }} donde las matrices dan {{ by_matrix }}: sus hipótesis no se cumplen
  en este apoyo. Use el método matricial.'
large_reactor: El reactor de la fila {{ row }}, de {{ rating }}, equivale a varias veces la potencia capacitiva de
  la línea. Revise su tamaño.
reactance_gmr: La reactancia a 1 ft de {{ name }} da un RMG de {{ gmr }}, propio solo de un cable de acero. Revise
  su unidad.
no_overrides: ningún archivo de esta carpeta sustituye a uno de los nuestros, así que no cambia nada. Los nombres
  son {{ names|join(", ") }}.
stray_template: nada lee este archivo. Dele uno de los nombres {{ names|join(", ") }}, o inclúyalo desde uno de ellos.
stray_wording: nuestros textos no tienen esa entrada o ese archivo, así que no sustituye nada.{% if near %} ¿Quería
  decir {{ near[0] }}?{% endif %}
