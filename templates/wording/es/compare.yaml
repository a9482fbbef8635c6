rank: Puesto
outcome: Resultado
failed: Comprobaciones que no cumple
own: Diseño del caso
conductor: Conductor
bundle: Haz
spacing: Separación
voltage: Tensión
length: Longitud
resistance: r
reactance: x
susceptance: b
sil: Potencia natural
loss: Pérdidas
regulation: Regulación
loadability: Cargabilidad
gradient: Gradiente superficial
mass: Masa de conductor
by_mass: menor masa de conductor
by_loss: menores pérdidas
by_loadability: mayor cargabilidad
by_regulation: menor regulación
passes: Cumple
fails: No cumple
refusal_past_the_nose: No admite la carga
refusal_wires_touch: 'Inviable: los conductores se tocan'
refusal_below_ground: 'Inviable: un conductor toca el suelo'
refusal_no_spacing: 'Inviable: el haz no tiene separación'
refusal_too_many_wires: Demasiados subconductores
refusal_beyond_the_line: 'Inviable: un equipo queda fuera de la línea'
refusal_quarter_wave: Cerca de un cuarto de onda
refusal_shunt_resonance: Cerca de la resonancia
refusal_series_resonance: En resonancia serie
refusal_point_in_wire: Un punto de campo queda dentro de un conductor
refusal_rating: Los datos del conductor no dan resistencia o capacidad térmica con este método
sheet: Alternativas
summary: '{{ count }} diseños, de los que {{ passing }} cumplen todas las comprobaciones; ordenados por incumplimientos
  y después por {{ by }}. La flecha señala el del caso. Las pérdidas y la regulación son las peores de todas las cargas.'
fixed_rating: line.rated_current se aplica a todos los diseños, sean cuales sean sus conductores. Use `thermal` para
  calcular la de cada uno.
best: Primer puesto
short_gradient: Gradiente
short_mass: Masa
short_sil: P. natural
refusal_field_current_unequal: Los campos necesitan una corriente, pues el reparto es desigual
