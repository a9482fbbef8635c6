lineconf: Versión del formato
memo.title: Título
memo.number: Número de documento
memo.project: Proyecto
memo.client: Cliente
memo.company: Empresa
memo.logo: Logotipo
memo.purpose: Objeto
memo.notes: Observaciones
memo.language: Idioma
memo.units: Unidades de la memoria
memo.paper: Papel
memo.revisions.id: Revisión
memo.revisions.date: Fecha
memo.revisions.description: Descripción
memo.signatures.prepared.name: 'Elaborado por: nombre'
memo.signatures.prepared.title: 'Elaborado por: cargo'
memo.signatures.prepared.licence: 'Elaborado por: matrícula'
memo.signatures.checked.name: 'Revisado por: nombre'
memo.signatures.checked.title: 'Revisado por: cargo'
memo.signatures.checked.licence: 'Revisado por: matrícula'
memo.signatures.approved.name: 'Aprobado por: nombre'
memo.signatures.approved.title: 'Aprobado por: cargo'
memo.signatures.approved.licence: 'Aprobado por: matrícula'
line.voltage: Tensión nominal
line.frequency: Frecuencia
line.length: Longitud
line.earth_resistivity: Resistividad del terreno
line.conductor_temperature: Temperatura del conductor
line.shield_temperature: Temperatura del cable de guarda
line.shunt_conductance: Conductancia en derivación
line.circuits: Conexión de los circuitos
line.studied_circuit: Circuito estudiado
line.rated_current: Corriente admisible
line.highest_voltage: Tensión más elevada
line.altitude: Altitud
line.base_power: Potencia base
catalogue: Biblioteca de conductores
conductors: Nombre del conductor
conductors.diameter: Diámetro
conductors.gmr: RMG
conductors.resistance: Resistencia en servicio
conductors.material: Material
conductors.resistance_dc: Resistencia en continua
conductors.resistance_temperature: Temperatura de la resistencia
conductors.alpha: Coeficiente de temperatura
conductors.core_diameter: Diámetro del alma
conductors.reactance_1ft: Reactancia a 1 ft
conductors.resistance_ac.temperature: Temperatura
conductors.resistance_ac.value: Resistencia en alterna
conductors.size: Calibre
conductors.strands: Alambres
conductors.strand_diameter: Diámetro del alambre
conductors.core.material: Material del alma
conductors.core.strands: Alambres del alma
conductors.core.strand_diameter: Diámetro del alambre del alma
conductors.stranding_increment: Incremento por cableado
conductors.mass: Masa
wires.phase: Fase
wires.circuit: Circuito
wires.conductor: Conductor
wires.x: x
wires.height: Altura
wires.sag: Flecha
wires.bundle: Haz
wires.spacing: Separación
wires.rotation: Giro
wires.segmented: Seccionado
circuits.circuit: Circuito
circuits.voltage: Tensión del circuito
circuits.current: Corriente del circuito
circuits.angle: Desfase
parameters.resistance: Resistencia serie
parameters.reactance: Reactancia serie
parameters.inductance: Inductancia serie
parameters.susceptance: Susceptancia en derivación
parameters.capacitance: Capacidad en derivación
transposition: Transposición
transposition.length: Longitud del tramo
transposition.order: Orden de fases
method.parameters: Método para las constantes
method.earth: Modelo del terreno
method.bundles: Tratamiento de los haces
method.model: Modelo de línea
loads.name: Nombre de la carga
loads.power: Potencia
loads.power_factor: Factor de potencia
loads.receiving_voltage: Tensión en el receptor
loads.sending_voltage: Tensión en el emisor
loads.out_of_service: Fuera de servicio
compensation.name: Nombre del equipo
compensation.type: Tipo
compensation.at: Ubicación
compensation.size: Valor del equipo
loadability.max_drop: Caída en el límite de tensión
loadability.max_angle: Ángulo en el límite de estabilidad
loadability.power_factor: Factor de potencia para la cargabilidad
loadability.short_circuit_current: Corriente de cortocircuito en los extremos
thermal.method: Método de capacidad térmica
thermal.max_temperature: Temperatura máxima del conductor
thermal.air_temperature: Temperatura del aire para la capacidad térmica
thermal.wind_speed: Velocidad del viento
thermal.wind_angle: Ángulo del viento
thermal.solar_irradiance: Irradiancia solar
thermal.emissivity: Emisividad
thermal.absorptivity: Absortividad
corona: Comprobar el efecto corona
corona.surface_factor: Coeficiente de rugosidad
corona.weather_factor: Coeficiente meteorológico
corona.air_temperature: Temperatura del aire para el efecto corona
corona.air_pressure: Presión atmosférica
fields.current: Corriente para los campos
fields.height: Altura de medida
fields.right_of_way: Franja de servidumbre
fields.at: Punto de cálculo
scan.frequencies: Frecuencia del barrido
scan.from: Barrido desde
scan.to: Barrido hasta
scan.points: Puntos del barrido
criteria.max_regulation: Límite de regulación
criteria.max_drop: Límite de caída de tensión
criteria.max_loss: Límite de pérdidas
criteria.max_no_load_voltage: Límite de tensión en vacío
criteria.max_unbalance: Límite de desequilibrio
criteria.max_surface_gradient: Límite de gradiente superficial
criteria.max_electric_field: Límite de campo eléctrico
criteria.max_magnetic_field: Límite de campo magnético
criteria.max_edge_electric_field: Límite de campo eléctrico en el borde
criteria.max_edge_magnetic_field: Límite de campo magnético en el borde
alternatives.conductor: Conductor alternativo
alternatives.bundle: Haz alternativo
alternatives.spacing: Separación alternativa
alternatives.voltage: Tensión alternativa
alternatives.length: Longitud alternativa
alternatives.rank_by: Ordenar las alternativas por
fields: Calcular los campos
