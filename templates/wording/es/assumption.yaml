default: '{{ what }}{% if where %} ({% if rows %}fila{% if where[1:] %}s{% endif %} {% endif %}{{ where|join(", ")
  }}){% endif %}: {{ value }}, por defecto.'
receiving_nominal: 'Tensión en el receptor ({{ names|join(", ") }}): la nominal, {{ voltage }}, por defecto.'
highest_nominal: 'Tensión más elevada: la nominal, {{ voltage }}, por defecto.'
standard_pressure: 'Presión atmosférica: la de la atmósfera tipo a la altitud de la línea, por defecto.'
field_current: 'Corriente para los campos: la admisible, {{ current }} por circuito, por defecto.'
uniform: 'La línea es uniforme: un único apoyo tipo sobre terreno llano y homogéneo, con cada conductor a su altura
  media.'
proximity: Se desprecia el efecto de proximidad.
as_operated: Una resistencia dada en condiciones de servicio se usa tal cual, sin corregir por temperatura ni por
  efecto pelicular.
separate: Para las constantes de la línea, los demás circuitos no llevan corriente y están a potencial de tierra.
others_alike: Para corona y campos, un circuito sin tensión o corriente propias va a las de la línea y en fase con
  ella.
balanced: La línea opera en régimen permanente equilibrado, por lo que su comportamiento se obtiene de la secuencia
  directa.
balanced_loop: La línea opera en régimen permanente y toda su corriente vuelve por el conductor de retorno.
right_of_way: La franja de servidumbre está centrada en x = 0.
no_rating: No se indica corriente admisible, por lo que no se ha evaluado el límite térmico.
rating_given: La corriente admisible indicada en el caso prevalece sobre la calculada.
unequal_sharing: Los circuitos o conductores de una fase se reparten la corriente de forma desigual, según sus impedancias,
  y el primero en alcanzar su límite fija la corriente admisible.
steel_core: '{{ name }}: se supone que el alma de acero no conduce.'
increment_tabled: '{{ name }}: el cableado aumenta la resistencia un {{ percent }} %, como corresponde a esta composición
  en EN 50182.'
increment_usual: '{{ name }}: se supone que el cableado aumenta la resistencia un {{ percent }} %.'
extrapolated: '{{ name }}: su tabla de resistencia en alterna se prolonga linealmente hasta {{ at }} °C.'
gmr_magnetic: '{{ name }}: a falta de un RMG publicado, se supone una permeabilidad relativa de {{ permeability }}.'
gmr_strands: '{{ name }}: el RMG se calcula a partir de la posición de sus alambres.'
gmr_tube: '{{ name }}: el RMG se calcula como el de un tubo o una varilla no magnéticos.'
remark.single_layer: '{{ name }} tiene una sola capa sobre acero, por lo que su RMG y su resistencia en alterna dependen
  de la corriente; el catálogo recoge los valores de un fabricante, y otros difieren.'
remark.two_vendors: '{{ name }}: las resistencias en alterna a 25 °C y a 75 °C proceden de dos fabricantes.'
remark.alpha_assumed: '{{ name }}: se supone que el aluminio recocido tiene el coeficiente de temperatura del aluminio
  duro.'
remark.copper_temperature: '{{ name }}: sus fuentes no indican las condiciones de la resistencia en alterna; 60 Hz
  y 50 °C se deducen de los valores.'
remark.ehs_a: '{{ name }}: la resistencia a 60 Hz es la publicada para 100 A, tomada a 25 °C; sus siete alambres se
  deducen de la sección.'
remark.ehs_c: '{{ name }}: la resistencia a 60 Hz es la última de tres publicadas, interpretada para 70 A y 25 °C;
  sus siete alambres se deducen de la sección.'
remark.clad_current: '{{ name }}: la resistencia a 60 Hz y 25 °C es para corrientes pequeñas, y la de 75 °C para unas
  tres cuartas partes de su corriente admisible.'
remark.opgw: '{{ name }} es un ejemplo de un fabricante, tratado como si fuera todo del metal de su capa exterior;
  use la ficha del cable que se vaya a instalar.'
remark.temperature_assumed: '{{ name }}: su fuente no indica la temperatura de la resistencia; se suponen 20 °C.'
steel_loss: '{{ name }}: {% if scan %}fuera de los 60 Hz, el barrido en frecuencia{% else %}la resistencia en alterna
  calculada{% endif %} no incluye las pérdidas magnéticas de su acero.'
equal_sharing: Para la capacidad térmica, los conductores de una fase llevan corrientes iguales{% if circuits > 1
  %}; según sus impedancias, ningún circuito supera su parte en más del {{ percent }} %{% endif %}.
