angular_frequency: Pulsación
gauge: Número AWG
gauge_diameter: Diámetro del calibre macizo
strands: Número de alambres
core_strands: Alambres del alma
layers: Número de capas
strand_area: Sección conductora
core_area: Sección del alma
total_area: Sección total
strand_diameter: Diámetro del alambre
core_strand_diameter: Diámetro del alambre del alma
core_diameter: Diámetro del alma
overall_diameter: Diámetro exterior
three_wire_diameter: Diámetro de tres alambres
radius: Radio
fill_factor: Factor de llenado
resistivity: Resistividad a 20 °C
core_resistivity: Resistividad del alma
stranding_increment: Incremento por cableado
dc_resistance: Resistencia en continua a 20 °C
dc_resistance_with_core: Resistencia en continua a 20 °C
given_dc_resistance: Resistencia en continua dada
resistance_temperature: Temperatura de referencia
alpha: Coeficiente de temperatura
temperature_constant: Constante de temperatura
resistance_at_temperature: Resistencia en continua en caliente
skin_factor: Efecto pelicular del tubo, por funciones de Bessel
ac_resistance: Resistencia en alterna
operated_resistance: Resistencia en alterna dada
table_resistance: Resistencia en alterna de tabla
interpolated_resistance: Resistencia en alterna
gmr: Radio medio geométrico
strand_gmr: RMG, sobre todos los pares de alambres
reactance_1ft: Reactancia a 1 ft
permeability: Permeabilidad supuesta
internal_reactance: Reactancia interna del tubo, por funciones de Bessel
mean_height: Altura media
bundle_radius: Radio del haz
equivalent_radius: Radio equivalente
equivalent_gmr: RMG equivalente
equivalent_resistance: Resistencia equivalente
wire_x: Posición
wire_height: Altura
wire_distance: Distancia entre conductores
image_distance: Distancia a la imagen del otro
own_image_distance: Distancia a su propia imagen
earth_return_depth: Profundidad del retorno por tierra
earth_term: Término de retorno por tierra
self_impedance: Impedancia propia
mutual_impedance: Impedancia mutua
own_potential: Coeficiente de potencial propio
potential_coefficient: Coeficiente de potencial mutuo
z_1: Impedancia directa
z_0: Impedancia homopolar
z_loop: Impedancia del bucle
c_1: Capacidad directa
c_0: Capacidad homopolar
c_loop: Capacidad del bucle
c_circuit: Capacidad de un circuito, al neutro
z21: Acoplamiento de la directa a la inversa
unbalance: Desequilibrio de impedancias
resistance: Resistencia
reactance: Reactancia
inductance: Inductancia
susceptance: Susceptancia
series_impedance: Impedancia serie
shunt_admittance: Admitancia en derivación
base_impedance: Impedancia base
total: Valor para toda la longitud
per_unit: Por unidad
phase_distance: Distancia media entre fases
gmd: Distancia media geométrica
phase_gmr: RMG de una fase
phase_radius: Radio medio de una fase
line_gmr: RMG, media de las fases
line_radius: Radio, media de las fases
image_mean: Distancia media a las imágenes
other_images: Distancia media a las imágenes de las otras fases
own_images: Distancia media a las imágenes propias
gmd_inductance: Inductancia
gmd_capacitance: Capacidad, sin efecto del suelo
gmd_capacitance_with_earth: Capacidad, con efecto del suelo
phase_resistance: Resistencia de una fase
line_resistance: Resistencia
difference: Diferencia
propagation_constant: Constante de propagación
characteristic_impedance: Impedancia característica
zc_size: Impedancia característica, módulo
zc_angle: Impedancia característica, argumento
attenuation: Constante de atenuación
phase_constant: Constante de fase
lossless_phase_constant: Constante de fase sin pérdidas
wavelength: Longitud de onda
velocity: Velocidad de propagación
surge_impedance: Impedancia de onda
surge_impedance_loading: Potencia natural
charging_power: Potencia capacitiva
charging_current: Corriente capacitiva
total_impedance: Impedancia serie total
total_admittance: Admitancia total
gamma_length: Propagación en toda la longitud
beta_length: Longitud eléctrica
abcd_a: Constante A
abcd_b: Constante B
abcd_c: Constante C
abcd_d: Constante D
magnitude: Módulo
argument: Argumento
series_correction: Primer factor de corrección
shunt_correction: Segundo factor de corrección
pi_z: Rama serie del π
pi_y: Admitancia total del π
t_z: Impedancia total del T
t_y: Rama en derivación del T
model_error: Error del modelo
piece_length: Longitud del tramo
capacitor_reactance: Reactancia
degree_of_compensation: Grado de compensación
device_impedance: Impedancia
device_susceptance: Susceptancia
device_rating: Potencia a tensión nominal
device_admittance: Admitancia
lagging_angle: Ángulo de la carga, en atraso
leading_angle: Ángulo de la carga, en adelanto
apparent_power: Potencia aparente
active_power: Potencia activa recibida
reactive_power: Potencia reactiva recibida
receiving_voltage: Tensión en el receptor
transfer_angle: Ángulo auxiliar
quadratic_term: Término de la ecuación
nose_power: Potencia crítica, con esta tensión en el emisor
phase_voltage: Tensión en el receptor, fasor
load_current: Corriente en el receptor, fasor
sending_phasor: Tensión en el emisor, fasor
sending_current_phasor: Corriente en el emisor, fasor
voltage_phasor: Fasor de tensión
current_phasor: Fasor de corriente
sending_voltage: Tensión en el emisor
line_angle: Ángulo entre extremos
sending_current: Corriente en el emisor
receiving_current: Corriente en el receptor
complex_power: Potencia enviada
sending_active: Potencia activa enviada
sending_reactive: Potencia reactiva enviada
loss: Pérdidas
loss_share: Pérdidas, respecto de lo enviado
efficiency: Rendimiento
no_load_voltage: Tensión en el receptor al perder la carga
regulation: Regulación
drop: Caída de tensión
estimated_drop: Caída según la fórmula aproximada
voltage_difference: Caída calculada
circle_radius: Radio del círculo de potencia
circle_offset: Distancia a su centro
angle_for_power: Ángulo que transmite la carga
received_power: Potencia activa recibida
received_reactive_power: Potencia reactiva que entrega la línea
receiving_support: Compensación reactiva necesaria
open_end_voltage: Tensión del extremo abierto
ferranti_rise: Elevación por efecto Ferranti
reactor_term: Término auxiliar
open_end_shortfall: Déficit de |A|²
open_end_reactor: Reactor necesario
short_circuit_current: Corriente en el receptor en cortocircuito
share_of_length: Muestra
distance_back: Distancia al final del tramo
position: Distancia al extremo emisor
voltage_along: Tensión a lo largo de la línea
current_along: Corriente a lo largo de la línea
active_along: Potencia activa a lo largo de la línea
reactive_along: Potencia reactiva a lo largo de la línea
incident_wave: Onda incidente
reflected_wave: Onda reflejada
highest_voltage_along: Tensión máxima en la línea
highest_current_along: Corriente máxima en la línea
rejection_voltage: Tensión máxima al perder la carga
convection: Enfriamiento por convección
radiation: Enfriamiento por radiación
sun: Calentamiento solar
ampacity: Corriente admisible de un conductor
table_density: Densidad de corriente de tabla
table_section: Sección de tabla
current_density: Densidad de corriente
core_factor: Coeficiente por composición
conductors_per_phase: Conductores por fase
current_share: Parte de la corriente de fase en un conductor de la fila
rated_current: Corriente admisible por fase
rated_power: Potencia admisible
maximum_power: Máximo teórico a tensiones nominales
thermal_limit: Límite térmico
lowest_voltage: Tensión mínima admitida
nose_voltage: Tensión crítica de la curva PV
limit_voltage: Tensión en el receptor en el límite
voltage_limit: Límite de tensión
terminal_reactance: Reactancia de la red
limit_angle: Ángulo en el límite
stability_limit: Límite de estabilidad
reactive_support: Apoyo de reactiva que requiere
loadability: Cargabilidad
curve_length: Longitud
in_sil: Veces la potencia natural
st_clair: Puntos de St. Clair
loading: Grado de carga, 1 en el punto crítico
charge: Carga del haz o del cable
bundle_factor: Factor del haz
surface_gradient: Gradiente superficial
highest_gradient: Gradiente superficial máximo
standard_pressure: Presión atmosférica a esa altitud
air_density: Densidad relativa del aire
disruptive_gradient: Gradiente disruptivo
onset_voltage: Tensión crítica disruptiva
visual_factor: Factor de corona visible
visual_voltage: Tensión crítica visual
peek_loss: Pérdidas de una fase
corona_loss: Pérdidas de la línea completa
across: Distancia al eje
electric_field: Campo eléctrico
magnetic_field: Campo magnético
highest_electric_field: Campo eléctrico máximo
highest_magnetic_field: Campo magnético máximo
induced_current: Corriente inducida
margin: Margen
