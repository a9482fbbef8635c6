purpose: Objeto
summary: Resumen
inputs: Datos de partida
assumptions: Hipótesis
assumptions_and_warnings: Advertencias e hipótesis
method: Método
conductors: Conductores
conductor: '{{ name }}'
constants: Constantes de la línea
geometry: Posiciones y haces
primitive: Matrices primitivas
phase_matrices: Matrices de fase y de secuencia
line_values: Valores de la línea completa
gmd_check: Comprobación manual por el método de la DMG
gmd_chosen: Método de la DMG
scan: Barrido en frecuencia
two_port: La línea como cuadripolo
waves: Propagación y potencia natural
abcd: Constantes ABCD
equivalents: Circuitos equivalentes
models: Error de los modelos simplificados
compensation: Compensación
operation: Régimen de funcionamiento
load: 'Carga: {{ name }}'
all_loads: Todas las cargas
open_end: Línea en vacío
profiles: A lo largo de la línea
before_and_after: Efecto de la compensación
thermal: Capacidad térmica
loadability: Cargabilidad
power_circle: Círculo de potencia y potencia máxima
limits: Los tres límites
corona: Efecto corona
gradients: Gradientes superficiales
onset: Inicio del efecto corona
corona_loss: Pérdidas con tiempo seco
fields: Campos eléctrico y magnético
alternatives: Alternativas
conclusions: Conclusiones
not_checked: Exclusiones
references: Referencias
traceability: Trazabilidad
matrices: 'Anexo: matrices'
further_loads: 'Anexo: las demás cargas'
