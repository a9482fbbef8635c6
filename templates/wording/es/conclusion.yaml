verdict: '{% if not count %}No se han fijado límites, por lo que esta memoria da resultados sin dictamen.{% elif failed
  %}La línea NO CUMPLE {% if count == 1 %}su única comprobación{% else %}{{ failed }} de las {{ count }} comprobaciones{%
  endif %}.{% elif count == 1 %}La línea cumple su única comprobación.{% else %}La línea cumple las {{ count }} comprobaciones.{%
  endif %}'
failure: '{{ check }}: {{ value }} supera el límite de {{ limit }}.'
tightest: 'El menor margen es del {{ margin }}: {{ check }}.'
loadability: La potencia natural es de {{ sil }}. La cargabilidad{% if compensated %}, con todos los equipos en servicio,{%
  endif %} es de {{ limit }} ({{ terms }}).{% if not rated %} No se ha evaluado el límite térmico, que podría ser
  menor.{% endif %}
load: La carga «{{ name }}», de {{ power }}, tiene {{ sending }} en el extremo emisor y {{ receiving }} en el receptor;
  la regulación es del {{ regulation }}, las pérdidas de {{ loss }} y el rendimiento del {{ efficiency }}.{% if above
  %} Esta carga supera la cargabilidad.{% endif %}
open_end: Energizada a tensión nominal, la línea tiene {{ voltage }} en el extremo abierto{% if highest %} y {{ highest
  }} en su punto de mayor tensión{% endif %}. Genera {{ charging }}.
corona: El gradiente superficial máximo, {{ gradient }}, {% if free %}no alcanza{% else %}supera{% endif %} el gradiente
  disruptivo de {{ onset }}.
fields: Los campos alcanzan como máximo {{ e }} y {{ b }} a la altura de medida.
