quantity: Magnitud
value: Valor
unit: Unidad
check: Comprobación
limit: Límite
margin: Margen
verdict: Dictamen
load: Carga
power: Potencia
sending: Tensión en el emisor
receiving: Tensión en el receptor
current: Corriente máxima
loss: Pérdidas
regulation: Regulación
drop: Caída
item: Dato
symbol: Símbolo
entered: Tal como se introdujo
conductor: Conductor
row: Fila
rows: Filas
phase: Fase
wire: Cable
diameter: Diámetro
gmr: RMG
temperature: Temperatura
ac_resistance: Resistencia en alterna
x: x
mean_height: Altura media
per_length: Por longitud
in_total: Total
per_unit: Por unidad
apparent_r: Resistencia aparente
apparent_l: Inductancia aparente
direct: d
to_image: D
by_matrix: Método matricial
by_gmd: Método de la DMG
difference: Diferencia
frequency: Frecuencia
loop: Bucle
sequence_1: Secuencia directa
sequence_0: Secuencia homopolar
model: Modelo
size_a: '|A|'
size_b: '|B|'
error_a: Error en A
error_b: Error en B
error_c: Error en C
error_u: Error en tensión
state: Estado
highest_voltage: Tensión
highest_current: Corriente
rejection: Tensión al perder la carga
without: Sin compensar
with: Compensada
in_sil: Veces la potencia natural
charge: Carga eléctrica
gradient: Gradiente
weather: Tiempo
weather_factor: Coeficiente meteorológico
disruptive_gradient: Gradiente disruptivo
disruptive: Tensión crítica disruptiva
visual: Tensión crítica visual
corona: Efecto corona
place: Lugar
electric: E
magnetic: B
induced: Corriente inducida
equation: Ecuación
formula: Fórmula
real: Real
imaginary: Imaginaria
in_the_case: En el caso
dc: Resistencia en continua
family: Familia
