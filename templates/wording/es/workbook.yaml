title: Caso de lineconf
item: Dato
value: Valor
unit: Unidad
help: Ayuda
notes: Notas
row: Fila
sense: Inductivo o capacitivo
help_sense: Necesario salvo que el factor de potencia sea 1.
if_blank: 'En blanco: {{ value }}.'
chart: Los conductores en el apoyo
sheet_line: Línea
sheet_wires: Apoyo
sheet_loads: Cargas
sheet_studies: Estudios
sheet_memo: Memoria
sheet_revisions: Revisiones
sheet_conductors: Conductores
sheet_resistance_ac: Resistencia CA
sheet_compensation: Compensación
sheet_transposition: Transposición
sheet_circuits: Circuitos
sheet_lists: Listas
title_line: La línea
title_wires: Los conductores en el apoyo
title_loads: Cargas (opcional)
title_studies: Límites y otros estudios (opcional)
title_memo: Portada y formato de la memoria (opcional)
title_revisions: Revisiones de la memoria (opcional)
title_conductors: Conductores propios (opcional)
title_resistance_ac: Tablas de resistencia en alterna (opcional)
title_compensation: Equipos de compensación (opcional)
title_transposition: Tramos de transposición (opcional)
title_circuits: Circuitos distintos, para corona y campos (opcional)
about_line: 'Rellene las celdas amarillas; * indica lo obligatorio. Después guarde y ejecute: lineconf run ARCHIVO.xlsx.
  Las hojas con pestaña gris pueden dejarse como están.'
about_wires: Una fila por cable o haz, en cualquier orden. Una unidad escrita junto al número prevalece sobre la de
  su columna. El gráfico de abajo sigue a la tabla.
about_loads: Cada fila se resuelve y se comprueba por separado.
about_studies: 'Un grupo con todos sus valores en blanco se omite. No hay límites por defecto: los fija el titular.'
about_memo: Lo que quede en blanco no aparece en la portada.
about_revisions: La memoria toma su fecha de la última fila.
about_conductors: Solo para conductores que no estén en el catálogo. Indique el diámetro y una resistencia (en servicio,
  en continua o una tabla en la hoja siguiente); o bien el material y los alambres, con el calibre o el diámetro del
  alambre.
about_resistance_ac: Para un conductor de la hoja Conductores que no tenga otra resistencia.
about_compensation: Los equipos de un mismo punto quedan en este orden desde el emisor, y en el inverso en el receptor.
about_transposition: Para tramos de cualquier longitud y orden. Deje en blanco Transposición en la hoja Línea.
about_circuits: Solo para un circuito con tensión o corriente distintas de las de la línea.
group_line: Datos generales
group_method: Transposición y métodos (opcional)
group_library: Biblioteca (opcional)
group_parameters: Constantes, en lugar de la hoja Apoyo (opcional)
group_criteria: Límites que comprobar
group_thermal: Capacidad térmica
group_loadability: Cargabilidad
group_corona: Efecto corona
group_fields: Campos eléctrico y magnético
group_scan: Barrido en frecuencia
group_alternatives: Alternativas, para lineconf compare
group_memo: Portada y formato
group_format: Este archivo
the_sheet: la hoja {{ name }}
quoted: «{{ label }}»
