purpose: Esta memoria recoge el cálculo eléctrico de una línea aérea de {{ voltage }} y {{ frequency }}, de {{ length
  }} de longitud. En ella se calculan {{ topics[:-1]|join(", ") }}{% if topics[1:] %} y {% endif %}{{ topics[-1] }}.{%
  if checks %} Los resultados se comparan con los límites fijados para la línea.{% endif %}
topic_constants: las constantes de la línea
topic_two_port: la potencia natural; la cargabilidad
topic_loads: la regulación; las pérdidas
topic_rating: la capacidad térmica
topic_corona: los gradientes superficiales
topic_fields: los campos cerca del suelo
summary_warnings: '{% if count == 1 %}Hay una advertencia{% else %}Hay {{ count }} advertencias{% endif %}; véase
  el apartado 4.'
summary_lateral: La línea tiene menos de tres fases y carece de conductor de retorno, por lo que sus resultados son
  las matrices de fase del apartado Constantes de la línea.
inputs: Los valores figuran con las cifras y unidades con que se introdujeron. El apartado 4 recoge los valores por
  defecto.
method_wires: Se calculan las impedancias serie y los coeficientes de potencial de cada par de conductores, con {{
  earth }}. {% if bundles == "exact" %}Cada subconductor de un haz se trata por separado. {% elif bundles %}Cada haz
  se sustituye por un conductor equivalente. {% endif %}Después, las matrices se reducen a las fases {{ source }}.
earth_carson: el retorno por tierra según la integral completa de Carson {{ source }}
earth_carson_simplified: el retorno por tierra según los primeros términos de la serie de Carson {{ source }}
earth_deri: el retorno por tierra según la profundidad compleja de Deri {{ source }}
earth_perfect: el terreno como conductor perfecto
method_matrix: Los resultados se basan en estas matrices. Como comprobación manual se desarrolla además el método
  de la distancia media geométrica {{ source }}.
method_gmd: El comportamiento de la línea se basa en el método de la distancia media geométrica {{ source }}. Las
  matrices dan la secuencia homopolar y el desequilibrio, y sirven de comprobación.
method_given: Las constantes por unidad de longitud se toman tal como se dan.
method_model: La línea se resuelve como cuadripolo {{ source }}, {% if exact %}con las ecuaciones exactas de constantes
  distribuidas{% else %}con el modelo «{{ model }}»{% endif %}. La cargabilidad es el menor de los límites térmico,
  de tensión y de estabilidad.
method_whole: Las tensiones U son entre fases y las V, entre fase y neutro. Las corrientes son por fase y las potencias,
  trifásicas, de la línea completa{% if circuits > 1 %}, con sus {{ circuits }} circuitos en paralelo{% endif %}.
  Todos los valores son eficaces; s indica el extremo emisor y r, el receptor.
method_loop: 'La línea es monofásica: las tensiones son entre ida y retorno, y las constantes son las del bucle. Todos
  los valores son eficaces; s indica el extremo emisor y r, el receptor.'
method_reading: Cada paso numerado muestra la fórmula, la misma con sus valores y el resultado. Los números se reproducen
  con una calculadora tal como están; el cálculo en sí no se redondea. Una línea sin número es un dato, un valor de
  tabla o el resultado de una solución numérica. |A| y θ se leen en la forma polar de un resultado complejo, y * indica
  el conjugado.
from_catalogue: 'Del catálogo: {{ name }} ({{ family }}{% if standard %}, {{ standard }}{% endif %}). Fuente, no contrastada
  con la propia norma: {{ source }}.'
lay: '{{ strands }} alambres de {{ material }}, dispuestos en {{ layers|join(" + ") }}{% if core_strands %}, sobre
  un alma de {{ core_strands }} de {{ core_material }}{% endif %}.'
mean_height: 'La altura media de un conductor en el vano queda dos tercios de la flecha por debajo de la sujeción.
  Para la fila {{ row }}:'
no_sag: No se indica flecha, por lo que la altura media de cada conductor es la introducida.
bundle: 'El haz de {% if rows[1:] %}las filas{% else %}la fila{% endif %} {{ rows|join(", ") }} y su conductor equivalente:'
primitive: El apoyo tiene {{ count }} conductor{% if count > 1 %}es{% endif %}{% if printed %}, cuyas matrices Z y
  P figuran en el anexo A{% else %}, demasiados para imprimir sus matrices Z y P{% endif %}. Cada uno lleva el número
  de su fila{% if split %} y, tras el punto, el del subconductor{% endif %}. Aquí se desarrollan los elementos del
  conductor i = {{ wires[0] }}{% if wires[1:] %} y los mutuos con el conductor j = {{ wires[1] }}{% endif %}.
primitive_labels: Cada conductor lleva el número de su fila{% if split %} y, tras el punto, el del subconductor{%
  endif %}. Las dos matrices primitivas son simétricas, por lo que solo se muestra su mitad inferior.
reduction: Los cables puestos a tierra están a tensión nula y los conductores de una fase comparten tensión. K es
  la matriz de unos y ceros que asigna cada conductor a su fase.{% if segmented %} Un cable seccionado no lleva corriente,
  por lo que se excluye de Z y se mantiene en P.{% endif %}
transposition_full: Las matrices reducidas se promedian sobre tres tramos iguales, con los órdenes abc, cab y bca.
transposition_sections: Las matrices reducidas de los tramos de transposición se promedian según su longitud.
see_appendix: Las matrices de fase y de secuencia figuran en el anexo A.
joined: Los {{ circuits }} circuitos están unidos en ambos extremos, así que se reducen de nuevo, del mismo modo,
  a un único juego de fases.
studied: La línea es solo el circuito {{ circuit }}; en adelante todos los valores son de ese circuito.
diagonal: Los valores de secuencia son la diagonal de las matrices de impedancia y de capacidad de la línea en componentes
  simétricas.
gmd: Este método prescinde del terreno y de los cables a tierra, y supone la línea totalmente transpuesta, con corrientes
  iguales en los conductores de una fase. Cada media es la media geométrica de todas las distancias entre dos fases,
  o dentro de una. La última capacidad corrige el efecto del suelo mediante imágenes.
compared_r: Resistencia
compared_x: Reactancia
compared_c: Capacidad, DMG sin efecto del suelo
compared_c_with_earth: Capacidad, DMG con efecto del suelo
scan: El efecto pelicular y el retorno por tierra se recalculan para cada frecuencia, por el método matricial.{% if
  not all %} La tabla muestra algunas frecuencias; el archivo de resultados las contiene todas.{% endif %}
abcd: Para la línea{% if compensated %} sin su compensación{% endif %}, con el modelo «{{ model }}». Es simétrica,
  por lo que D es igual a A.
equivalents: Estos circuitos son exactos en los extremos de la línea. El π lleva la mitad de su admitancia en cada
  extremo, y el T, la mitad de su impedancia a cada lado.
length_class: Con {{ length }}, la línea se clasifica como {{ name }} (corta por debajo de 80 km, larga por encima
  de 240 km).
class_short: corta
class_medium: de longitud media
class_long: larga
models: Cada modelo se aplica a la línea sin compensar, {% if load %}con la tensión y la corriente en el receptor
  de la carga «{{ load }}»{% else %}cargada con su potencia natural{% endif %}. Los errores son respecto del modelo
  de línea larga, que es exacto; los de A, B y C, de sus valores complejos.
device: '{{ type }} «{{ name }}»'
device_values: 'El {{ device }}{% if halves %}, con la mitad en cada extremo; los valores son los de cada mitad{%
  endif %}:'
piece: '{% if number %}tramo {{ number }} de la línea{% else %}la línea{% endif %}'
cascade: 'Desde el extremo emisor, la cascada es: {{ chain|join("; ") }}. Sus matrices se multiplican en ese orden.
  El subíndice c indica la línea compensada, y un número entre paréntesis, cuántos elementos lleva un producto parcial.'
load: '{% if sending %}Se da la tensión en el emisor; la del receptor es la raíz mayor de una ecuación de segundo
  grado y{% else %}Se da la tensión en el receptor, que{% endif %} sirve de origen de ángulos.{% if absent %} Fuera
  de servicio: {{ absent|join(", ") }}.{% endif %}'
support: La potencia reactiva que hay que añadir en el extremo receptor para mantener {{ sending }} en el emisor y
  {{ receiving }} en el receptor se obtiene del círculo de potencia. Positiva es capacitiva; negativa, inductiva.
no_support: 'Con esta carga, ninguna potencia reactiva en el extremo receptor permite mantener {{ sending }} en el
  emisor y {{ receiving }} en el receptor: queda fuera del círculo de potencia.'
all_loads: Las demás cargas se desarrollan del mismo modo en el último anexo.
open_end: 'Con tensión nominal en el extremo emisor{% if compensated %}, todos los equipos en servicio{% endif %}
  y el receptor abierto (efecto Ferranti):'
reactor: 'El reactor {% if compensated %}adicional {% endif %}que, en el extremo abierto, mantiene ese extremo a no
  más de {{ limit }} al energizar, referido a la tensión nominal:'
profiles: Cada tramo de línea se recorre en 50 pasos iguales, y las comprobaciones de corriente y de tensión en vacío
  usan los valores máximos hallados. Con la potencia natural, el receptor está a tensión nominal. Al perder una carga
  se mantienen su tensión en el emisor y sus equipos.
at_no_load: En vacío
at_sil: Con la potencia natural
at_load: 'Carga: {{ name }}'
at_short_circuit: Receptor en cortocircuito
cannot_carry: no la admite
axis_position: Distancia al extremo emisor
axis_voltage: Tensión
axis_current: Corriente
axis_active: P
axis_reactive: Q
axis_angle: Ángulo entre extremos
axis_real: Parte real
axis_imaginary: Parte imaginaria
wave_voltage: Tensión
wave_incident: Onda incidente
wave_reflected: Onda reflejada
thermal_ieee738: La corriente admisible es aquella con la que el conductor se estabiliza a su temperatura máxima.
  Los términos de calor son los de IEEE 738 {{ source }} para un vano a nivel, calculados con la biblioteca linerate.
thermal_cigre601: La corriente admisible es aquella con la que el conductor se estabiliza a su temperatura máxima.
  Los términos de calor son los de CIGRE 601 {{ source }} para un vano a nivel, calculados con la biblioteca linerate,
  que no considera viento más allá de un número de Reynolds de 4000.
thermal_itc_lat_07: La corriente admisible es la densidad máxima de corriente de la ITC-LAT 07 {{ source }}, interpolada
  para la sección total, multiplicada por esa sección y, si hay alma de acero, por el coeficiente de su composición.
one_conductor: 'Para un conductor {{ name }}:'
rated_given: 'Con la corriente admisible indicada en el caso, para la línea completa:'
rated_computed: 'Para la línea completa:'
power_circle: Con tensión nominal en ambos extremos, la potencia recibida describe un círculo. Es máxima cuando el
  ángulo entre extremos iguala al argumento de B.
nominal_ends: Extremos a tensión nominal
the_loads: Cargas
pv_label: fdp {{ factor }}{% if not unity %} {{ sense }}{% endif %}
limit_thermal: El límite térmico es la potencia admisible con el factor de potencia elegido para la cargabilidad.
limit_voltage: El límite de tensión es la mayor carga que, sin apoyo de reactiva, mantiene la caída dentro de lo admitido
  y queda por encima del punto crítico de la curva PV.
limit_stability: El límite de estabilidad es la potencia recibida con la tensión mínima y el ángulo máximo admitidos{%
  if terminals %}, con la reactancia de la red en serie en cada extremo{% endif %}. Requiere apoyo de reactiva en
  el extremo receptor.
this_line: Esta línea
gradients: Las cargas son las de la disposición sin transponer, a la altura media y a {{ voltage }}. El gradiente
  se obtiene según Markt y Mengele; la fila {{ row }} tiene el mayor de las fases.
onset: Según las fórmulas de Peek {{ source }}. {% if voltages %}Las tensiones usan la carga de la capacidad media
  de la línea, por lo que se comprueba también el gradiente de la fase más desfavorable.{% endif %}
weather_fair: Seco
weather_wet: Húmedo
weather_given: El indicado
corona_loss: La fórmula de Peek se ajustó con conductores simples muy por encima de la tensión crítica. Da cero por
  debajo de ella, donde las líneas reales aún tienen pequeñas pérdidas, y para haces es solo orientativa. No cubre
  la lluvia, con la que las pérdidas son muchas veces mayores.
fields: Los campos son resultantes eficaces a {{ height }} sobre el suelo, con los conductores en el centro del vano,
  a {{ voltage }} y con {{ current }} en cada circuito{% if own %}, salvo en los que tienen valores propios{% endif
  %}. El campo magnético incluye las corrientes inducidas en los cables continuos puestos a tierra.
highest_electric: Campo eléctrico máximo
highest_magnetic: Campo magnético máximo
edge_left: Borde izquierdo de la franja de servidumbre
edge_right: Borde derecho de la franja de servidumbre
point: Punto {{ number }}
field_curve: Perfil
the_edges: Bordes de la franja
the_points: Puntos de cálculo
alternatives: De los {{ count }} diseños calculados, {{ passing }} cumplen todas las comprobaciones. Se ordenan por
  comprobaciones incumplidas y después por {{ by }}; el diseño de esta memoria es el número {{ rank }}.
notes: 'Observaciones:'
not_checked: 'Esta memoria no abarca:'
unchecked_mechanical: 'El cálculo mecánico: tracciones, flechas, distancias de seguridad, apoyos y cimentaciones.'
unchecked_insulation: La coordinación de aislamiento, el comportamiento frente al rayo y las puestas a tierra.
unchecked_short_circuit: La capacidad de los conductores y cables de guarda para soportar cortocircuitos.
unchecked_dynamics: La estabilidad transitoria, las sobretensiones de maniobra, la resonancia subsíncrona, las radiointerferencias
  y el ruido audible.
unchecked_thermal: El límite térmico.
unchecked_corona: La aparición del efecto corona.
unchecked_fields: Los campos eléctrico y magnético.
program: Programa
fingerprint: Huella del caso
last_commit: Último commit
commit: '{{ file }}, commit {{ id }} del {{ date }}. {% if changed %}El archivo HA CAMBIADO desde entonces.{% else
  %}El archivo no ha cambiado desde entonces.{% endif %}'
attachments: La huella es el SHA-256 de los datos de partida. El PDF lleva adjuntos el caso y sus resultados, que
  la orden «lineconf verify» vuelve a calcular.
maximum_curve: Máximo teórico
no_reactor: Al energizar no hace falta ningún reactor {% if compensated %}adicional {% endif %}para mantener el extremo
  abierto a no más de {{ limit }}.
