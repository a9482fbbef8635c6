lineconf: No lo cambie.
memo.title: Aparece en la portada y en todas las páginas.
memo.number: Su referencia para la memoria.
memo.project: Aparece en la portada.
memo.client: Aparece en la portada.
memo.company: Quien emite la memoria.
memo.logo: Un archivo PNG, JPEG o SVG, con ruta relativa a este.
memo.purpose: Sustituye al párrafo inicial estándar.
memo.notes: Se imprimen tras las conclusiones.
memo.language: De la memoria y de los mensajes.
memo.units: Para los resultados; los datos admiten cualquier unidad.
memo.paper: Tamaño de página de la memoria.
memo.revisions.id: A, B o 1.0; la última fila es la vigente.
memo.revisions.date: Año-mes-día.
memo.revisions.description: Qué ha cambiado.
memo.signatures.prepared.name: Se imprime en el cuadro de firmas.
memo.signatures.prepared.title: Cargo o titulación.
memo.signatures.prepared.licence: Número de matrícula o de colegiado.
memo.signatures.checked.name: Se imprime en el cuadro de firmas.
memo.signatures.checked.title: Cargo o titulación.
memo.signatures.checked.licence: Número de matrícula o de colegiado.
memo.signatures.approved.name: Se imprime en el cuadro de firmas.
memo.signatures.approved.title: Cargo o titulación.
memo.signatures.approved.licence: Número de matrícula o de colegiado.
line.voltage: Entre fases.
line.frequency: Normalmente 50 o 60 Hz.
line.length: De la traza.
line.earth_resistivity: Influye sobre todo en la secuencia homopolar.
line.conductor_temperature: A la que se calcula la resistencia de las fases.
line.shield_temperature: Para cables de guarda y neutros.
line.shunt_conductance: Perditancia de toda la línea, por fase.
line.circuits: 'En paralelo: unidos en ambos extremos. Independientes: solo uno es la línea.'
line.studied_circuit: Cuál es la línea, si son independientes.
line.rated_current: Por fase, línea completa. Prevalece sobre la calculada.
line.highest_voltage: Para corona y campos. En blanco, la nominal.
line.altitude: Sobre el nivel del mar, para la densidad del aire.
line.base_power: Para valores por unidad y exportaciones.
catalogue: Su archivo YAML o Excel de conductores, con ruta relativa a este.
conductors: Con el que se citará en el apoyo.
conductors.diameter: 'Exterior. En blanco: según los alambres.'
conductors.gmr: 'Radio medio geométrico. En blanco: se calcula.'
conductors.resistance: Valor en alterna, usado tal cual.
conductors.material: 'De los alambres conductores: en un LA o ACSR, aluminio.'
conductors.resistance_dc: Se corrige por temperatura y efecto pelicular.
conductors.resistance_temperature: A la que se da la resistencia en continua.
conductors.alpha: A 20 °C; en lugar del material.
conductors.core_diameter: Del alma de acero o del hueco.
conductors.reactance_1ft: A la frecuencia de la línea; en lugar del RMG.
conductors.resistance_ac.temperature: Una fila por cada punto de la tabla.
conductors.resistance_ac.value: A la frecuencia de la línea.
conductors.size: 4/0 AWG, 795 kcmil o 240 mm2.
conductors.strands: Sin contar el alma; 1 si es macizo.
conductors.strand_diameter: De los alambres exteriores.
conductors.core.material: Normalmente acero.
conductors.core.strands: 1, 7 o 19.
conductors.core.strand_diameter: De un alambre del alma.
conductors.stranding_increment: 'En blanco: según la composición.'
conductors.mass: Solo para comparar alternativas.
wires.phase: a, b, c, guarda o neutro; ida y retorno si es monofásica.
wires.circuit: 1, 2, etc.
wires.conductor: De la lista o uno propio.
wires.x: Desde el eje del apoyo; negativa a la izquierda.
wires.height: Del punto de sujeción, sobre el suelo.
wires.sag: En el centro del vano.
wires.bundle: Número de subconductores.
wires.spacing: Entre subconductores contiguos.
wires.rotation: Del haz, antihorario.
wires.segmented: Cable de guarda que no lleva corriente.
circuits.circuit: Según la numeración del apoyo.
circuits.voltage: La más elevada, entre fases; 0 si está a tierra.
circuits.current: Negativa si circula en sentido contrario.
circuits.angle: Adelanto respecto de la línea.
parameters.resistance: Secuencia directa, línea completa.
parameters.reactance: O indique la inductancia.
parameters.inductance: En lugar de la reactancia.
parameters.susceptance: O indique la capacidad.
parameters.capacitance: En lugar de la susceptancia.
transposition: Para tramos desiguales, déjelo en blanco y rellene su hoja.
transposition.length: Entre todos suman la longitud de la línea.
transposition.order: 'cab: las posiciones a, b, c llevan las fases c, a, b.'
method.parameters: DMG es el método manual de los libros de texto.
method.earth: Carson es exacto; los demás reproducen programas antiguos.
method.bundles: Cada subconductor, o un conductor equivalente.
method.model: La línea larga es exacta para cualquier longitud.
loads.name: Cada fila es un estado de carga distinto.
loads.power: En el extremo receptor, en MW o MVA.
loads.power_factor: De 0 a 1.
loads.receiving_voltage: 'En blanco: la nominal.'
loads.sending_voltage: En lugar de la tensión en el receptor.
loads.out_of_service: Nombres de equipos, uno por línea o separados por punto y coma.
compensation.name: Para que una carga pueda dejarlo fuera de servicio.
compensation.type: Elija de la lista.
compensation.at: De la lista, o una distancia desde el emisor.
compensation.size: '% de lo propio de la línea, Mvar u ohm; escriba la unidad junto al número.'
loadability.max_drop: Entre ambos extremos.
loadability.max_angle: En blanco, 35°, o 45° si hay corriente de cortocircuito.
loadability.power_factor: Indique inductivo o capacitivo salvo que sea 1.
loadability.short_circuit_current: Igual en ambos. En blanco, se suponen de potencia infinita.
thermal.method: La ITC-LAT 07 no necesita datos meteorológicos.
thermal.max_temperature: En servicio continuo.
thermal.air_temperature: La de un día caluroso.
thermal.wind_speed: Es habitual 0,6 m/s.
thermal.wind_angle: Respecto del eje del conductor.
thermal.solar_irradiance: Sobre el conductor; 1000 W/m² es pleno sol.
thermal.emissivity: De 0 a 1.
thermal.absorptivity: De 0 a 1.
corona: Sí añade el apartado de corona. No lo omite, haya lo que haya debajo.
corona.surface_factor: 1 para un hilo pulido.
corona.weather_factor: 1 comprueba con tiempo seco; 0,8, con tiempo húmedo.
corona.air_temperature: Para la densidad del aire.
corona.air_pressure: En blanco, según la altitud.
fields.current: En cada circuito. En blanco, la admisible.
fields.height: Sobre el suelo.
fields.right_of_way: Su ancho total, centrado en x = 0.
fields.at: Su x. Copie la fila para cada punto adicional.
scan.frequencies: Copie la fila para cada una, o indique abajo un intervalo.
scan.from: La frecuencia más baja del intervalo.
scan.to: La frecuencia más alta del intervalo.
scan.points: Con espaciado logarítmico.
criteria.max_regulation: Se comprueba para cada carga.
criteria.max_drop: Respecto de la tensión en el emisor, para cada carga.
criteria.max_loss: Respecto de la potencia enviada, para cada carga.
criteria.max_no_load_voltage: En cualquier punto, al energizar la línea y al perder cada carga.
criteria.max_unbalance: Secuencia inversa respecto de la directa.
criteria.max_surface_gradient: En cualquier fase, valor eficaz.
criteria.max_electric_field: En cualquier punto del perfil.
criteria.max_magnetic_field: En cualquier punto del perfil.
criteria.max_edge_electric_field: De la franja de servidumbre.
criteria.max_edge_magnetic_field: De la franja de servidumbre.
alternatives.conductor: Un nombre o una familia, como ACSR. Copie la fila para añadir más.
alternatives.bundle: Número de subconductores. Copie la fila para añadir más.
alternatives.spacing: Copie la fila para añadir más.
alternatives.voltage: Las demás tensiones del caso varían en proporción.
alternatives.length: Copie la fila para añadir más.
alternatives.rank_by: Primero van las que cumplen todas las comprobaciones.
fields: Sí añade el apartado de campos. No lo omite, haya lo que haya debajo.
