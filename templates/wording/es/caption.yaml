key_results: Resultados principales, para la línea completa
loads: La línea en carga
checks: Comprobaciones; el margen es la parte del límite que queda libre{% if signed %}. La regulación y la caída,
  en valor absoluto{% endif %}
inputs: La línea y el estudio
conductors: Conductores descritos en el caso
entered_wires: Disposición de los conductores
entered_transposition: Tramos de transposición
entered_circuits: Circuitos con tensión o corriente propias
entered_loads: Cargas
entered_compensation: Compensación
tower: Los conductores en el apoyo, a escala{% if sag %}; los círculos huecos, en el centro del vano{% endif %}. Cables
  y haces se dibujan ampliados
operated: Un conductor de cada tipo, en condiciones de servicio
cross_sections: Secciones transversales, a una misma escala; el acero, en oscuro
positions: Posiciones medias
z_phase: Impedancia serie por fases{% if transposed %}, tras la transposición{% endif %}{% if apart %}, circuito a
  circuito{% endif %}
c_phase: Matriz nodal de capacidades{% if transposed %}, tras la transposición{% endif %}{% if apart %}, circuito
  a circuito{% endif %}
c_partial: Capacidades a tierra (en la diagonal) y entre fases (fuera de ella)
z_sequence: Impedancia serie por secuencias{% if apart %}, con el circuito entre paréntesis y los términos mutuos
  entre circuitos{% endif %}
z_line: Impedancia serie de la línea completa, con los circuitos unidos
c_line: Matriz nodal de capacidades de la línea completa, con los circuitos unidos
z_primitive: Impedancias serie primitivas
p_primitive: Coeficientes de potencial
line_values: Constantes de la línea completa; por unidad en base {{ voltage }} y {{ power }}
apparent: Valores aparentes de cada fase de cada circuito, sin transposición y con corrientes equilibradas. El acoplamiento
  transfiere potencia entre fases, por lo que una resistencia puede ser negativa
distances: 'Distancias entre filas, a la altura media: d al conductor y D a su imagen'
gmd: Comparación de ambos métodos, para la línea completa
scan_table: Constantes de la línea completa según la frecuencia
scan: Resistencia e inductancia según la frecuencia
waves: Propagación en la línea completa
circuit: Circuito π equivalente de la línea sin compensar
models: Los cinco modelos en esta línea; en negrita, el elegido
phasors: Diagrama fasorial de la carga «{{ name }}». Las tensiones son por fase; las dos corrientes comparten una
  escala propia
all_loads: Resultados de cada carga
highest: Valores máximos en cualquier punto de la línea
profiles: Tensión, corriente y potencias a lo largo de la línea
short_circuit: La línea con el extremo receptor en cortocircuito y tensión nominal en el emisor
waves_along: Módulos de las ondas incidente y reflejada, como tensiones de línea. {{ state }}
before_and_after: La línea sin compensación y con ella
power_circle: Círculo de potencia del extremo receptor y curva potencia-ángulo
pv: Curvas PV, con tensión nominal en el extremo emisor
limits: Límites para la longitud de la línea
loadability: Cargabilidad según la longitud, para la línea exacta{% if compensated %} sin compensar; el punto de esta
  línea incluye la compensación{% endif %}{% if st_clair %}. Los puntos de St. Clair son solo comparativos{% endif
  %}
gradients: Carga y gradiente superficial máximo de cada haz o cable
onset: Inicio del efecto corona frente a la tensión más elevada, {{ voltage }}; el dictamen usa la fila en negrita
fields: Campos en el perfil transversal
field_profile: Perfiles de ambos campos en el centro del vano
induced: Corrientes inducidas en los cables puestos a tierra
alternatives: Las mejores alternativas; en negrita, el diseño de esta memoria
