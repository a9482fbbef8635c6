more_problems: hay más problemas; corrija primero estos.
empty: el archivo está vacío. `lineconf new` escribe un caso de partida.
not_a_case: 'esto no es un caso: debería tener claves como `line:` y `wires:`. `lineconf new` escribe uno de partida.'
not_text: no es un archivo de texto o contiene caracteres de control. Guárdelo como texto UTF-8.
file_type: un caso es un archivo .yaml, .yml, .xlsx o .lat.
newer_format: este archivo es de un formato posterior al {{ known }}, el último que lee este lineconf. Actualice lineconf
  o, si es una errata, escriba {{ known }}.
too_deep: hay más de {{ most }} niveles de anidamiento, que es el límite.
too_many_values: el archivo supera el límite de {{ values }} valores o {{ aliases }} alias.
too_many_rows: hay {{ count }} entradas y el límite es {{ most }}.
text_too_long: el texto supera el límite de {{ most }} caracteres.
control_character: el texto contiene un carácter de control. Vuelva a escribirlo.
yaml_syntax: no es YAML válido ({{ reason }}). Revise la sangría, los corchetes y las comillas aquí y en la línea
  anterior, y ponga entre comillas todo texto que lleve dos puntos.
yaml_tab: la línea está sangrada con un tabulador. YAML exige espacios.
yaml_conflict: el archivo contiene marcas de un conflicto de git (<<<<<<<). Resuélvalo primero.
yaml_documents: aquí empieza un segundo documento. Ponga un solo caso en cada archivo.
yaml_alias: '*{{ name }} no remite a ningún ancla anterior. Si es texto, póngalo entre comillas.'
yaml_key: aquí se esperaba una clave. Si es un texto que empieza por llave o corchete, póngalo entre comillas.
yaml_hash: 'YAML lee #{{ comment }} como comentario. Ponga todo el valor entre comillas o, si es un comentario, deje
  un espacio tras el #.'
unknown_key: clave desconocida. {% if near %}¿Quería decir {{ near[0] }}?{% else %}Las claves posibles son {{ keys|join(",
  ") }}.{% endif %}
repeated: aparece dos veces{% if first %}, la primera en {{ first }}{% endif %}. Deje solo una.
repeated_name: una fila anterior tiene el mismo. Deben ser distintos.
missing: este dato es obligatorio. Añádalo{% if words or unit %} ({{ chosen(words) or unit }}){% endif %}.
wanted_value: aquí se espera un único valor, no una lista ni más claves. Si es texto, póngalo entre comillas.
wanted_keys: 'aquí se esperan claves, cada una con dos puntos y un espacio: {{ keys|join(", ") }}.'
wanted_names: escriba cada conductor con su nombre, dos puntos y sus claves.
no_name: falta el nombre del conductor.
not_a_number: no es un número legible. Escriba las cifras y después la unidad, como en 84,5 km.
two_readings: puede leerse como {{ small }} o como {{ large }}. Escriba el que corresponda, tal como aparece aquí,
  y use un mismo signo decimal en todo el archivo.
no_unit: falta la unidad. Escriba, por ejemplo, {{ examples|join(" o ") }}.
wrong_unit: '{{ unit }} no es una unidad de {{ wanted|join(" o ") }}. Use una como {{ known|join(", ") }}.'
out_of_range: debe estar entre {{ low }} y {{ high }}{% if unit %} {{ unit }}{% endif %}. Revise el signo y la unidad.
count: debe ser un número entero entre {{ low }} y {{ high }}.
not_a_choice: '{% if near %}¿quería decir {{ chosen(near[0]) }}? Debe{% else %}debe{% endif %} ser uno de estos: {{
  chosen(words) }}.'
date: '{% if readings %}esta fecha puede ser {{ readings|join(" o ") }}{% else %}no es una fecha{% endif %}. Escriba
  año-mes-día, como en 2026-03-01.'
became_date: Excel ha convertido en fecha lo escrito, quizá 1/0 o 26/7. Dé a la celda formato de Texto y vuelva a
  escribirlo.
order: un orden lleva a, b y c una vez cada una, como cab; con varios circuitos, una palabra así por circuito.
order_count: indique una palabra para todos los circuitos, o una para cada uno de los {{ circuits }} circuitos trifásicos.
power_factor_range: un factor de potencia va de 0,01 a 1, como en 0,95 inductivo.
power_factor_sense: 'indique el sentido: {{ number }} inductivo o {{ number }} capacitivo.'
size: escriba el calibre como 4/0 AWG, 2 AWG, 795 kcmil o 240 mm2.
only_with: solo tiene sentido junto con {{ named(other) }}. Añádalo o quite este dato.
not_with: no puede darse a la vez que {{ named(other) }}. Deje solo uno.
one_of: indique {{ named(one) }} o {{ named(other) }}, y solo uno.
needed_by: '{{ chosen(what) }} necesita este dato. Añádalo.'
library: 'no se puede usar la biblioteca. {{ place }}: {{ reason }}'
unknown_conductor: ningún conductor tiene este nombre. {% if near %}¿Quería decir {{ near|join(", ") }}?{% else %}Descríbalo
  en {{ named("conductors") }} o búsquelo con `lineconf conductors`.{% endif %}
ambiguous_conductor: 'varios conductores tienen este nombre. Escriba uno de estos: {{ names|join(", ") }}.'
two_resistances: la resistencia se da de más de una forma ({% for key in keys %}{{ named(key) }}{{ ", " if not loop.last
  }}{% endfor %}). Deje solo una.
no_resistance: se desconoce su resistencia. Indique {{ named("conductors/resistance") }}, {{ named("conductors/resistance_dc")
  }} o {{ named("conductors/resistance_ac") }}; o bien {{ named("conductors/material") }} con {{ named("conductors/size")
  }}, o con {{ named("conductors/strands") }} y {{ named("conductors/strand_diameter") }}.
no_diameter: se desconoce el diámetro del conductor. Indique {{ named("conductors/diameter") }}, o {{ named("conductors/strands")
  }} (1 si es macizo) con {{ named("conductors/size") }} o {{ named("conductors/strand_diameter") }}.
repeated_temperature: dos puntos tienen la misma temperatura. Deje solo uno.
core_too_wide: no cabe dentro del conductor, cuyo diámetro es {{ diameter }} mm.
gmr_over_radius: el RMG no puede superar el radio, {{ radius }} mm; suele ser unas 0,8 veces el radio. Revise ambas
  unidades.
area_over_circle: '{{ area }} mm² de metal no caben en este diámetro. Revise ambos datos.'
size_disagrees: los alambres dan {{ area }} mm², que no es esta sección. Revíselos o quite uno de los datos.
no_lay: ningún cableado concéntrico tiene este número de alambres{% if cored %} sobre esta alma{% endif %}. {% if
  near %}Los más próximos son {{ near|join(", ") }}.{% endif %} Los alambres del alma se cuentan aparte, en {{ named("conductors/core.strands")
  }}.
needs_alpha: la resistencia se conoce a {{ known }} y se necesita a {{ wanted }}. Indique {{ named("conductors/material")
  }} o {{ named("conductors/alpha") }}.
table_negative: prolongada hasta {{ temperature }}, la tabla no da una resistencia positiva. Revise sus valores.
reactance_gmr: da un RMG de {{ gmr }}, imposible en un conductor de radio {{ radius }}. Revise la unidad y la frecuencia.
wires_or_parameters: 'describa la línea por sus conductores, en {{ named("wires") }}, o por sus constantes, en {{
  named("parameters") }}: una de las dos formas.'
no_spacing: un haz necesita la separación entre sus subconductores.
segmented_phase: solo un cable de guarda o un neutro puede estar seccionado.
too_many_wires: las filas 1 a {{ rows }} suman {{ count }} subconductores y el límite es {{ most }}.
too_many_circuits: el límite es de {{ most }} circuitos.
too_many_combinations: resultan {{ count }} combinaciones y el límite es {{ most }}.
below_ground: con una altura de {{ height }} m y una flecha de {{ sag }} m, el conductor toca el suelo en el centro
  del vano.
bundle_touches: los subconductores se tocan. La separación es entre centros; revise su unidad y la del diámetro.
wires_touch: el conductor de la fila {{ row }} toca al de la fila {{ others|join(", ") }}, en el apoyo o en el vano.
  Revise x, {{ named("wires/height") }} y {{ named("wires/sag") }}.
no_phases: no hay ningún conductor de fase. Añada filas para a, b y c, o para ida y retorno.
broken_loop: el circuito {{ circuit }} tiene {{ phases|join(", ") }}. Un circuito monofásico lleva ida y retorno,
  y ninguna de a, b, c.
unlike_circuits: los circuitos en paralelo deben tener las mismas fases, pero tienen {{ found|join("; ") }}. Revise
  {{ named("wires/phase") }} y {{ named("wires/circuit") }} en cada fila, o ponga {{ named("line.circuits") }} en
  {{ chosen("separate") }}.
no_such_circuit: ese circuito no existe en los conductores, solo {{ circuits|join(", ") }}.
line_voltage: este circuito forma parte de la línea y va a su tensión y su ángulo. Quite este dato o ponga {{ named("line.circuits")
  }} en {{ chosen("separate") }}.
nothing_to_transpose: solo se puede transponer un circuito con a, b y c. Escriba {{ chosen("none") }}.
sections_sum: los tramos de las filas 1 a {{ lengths|length }} ({{ lengths[:12]|join(" + ") }}{% if lengths[12:] %}
  + …{% endif %}) suman {{ total }} km, pero la línea mide {{ line }} km.
needs_wires: esto depende de los conductores y de su posición, que una línea dada por sus constantes no indica. Describa
  la línea en {{ named("wires") }} o quite este dato (una corriente admisible conocida va en {{ named("line.rated_current")
  }}).
needs_three_phases: no puede calcularse con las fases que tienen los conductores. De una línea con una o dos de a,
  b, c solo se obtienen las matrices de fase; revise la fase de cada fila o quite este dato.
highest_below_nominal: la tensión más elevada no puede ser menor que {{ named("line.voltage") }}.
unknown_device: ningún equipo tiene este nombre. {% if names %}Los nombres son {{ names|join(", ") }}.{% else %}Dé
  un nombre al equipo en {{ named("compensation") }}.{% endif %}
series_size: 'indique un condensador serie en % o en ohm: sus Mvar dependen de la corriente.'
beyond_the_line: queda más allá del final de la línea, que mide {{ length }} km.
colder_than_air: debe ser mayor que {{ named("thermal/air_temperature") }}.
scan: indique {{ named("scan/frequencies") }}, o bien {{ named("scan/from") }} y un valor mayor en {{ named("scan/to")
  }} (con {{ named("scan/points") }} si lo desea).
field_current: el campo magnético necesita una corriente. Indíquela aquí o dé a la línea una corriente admisible.
criterion_needs: no se puede comprobar sin {{ named(what) }}. Rellénelo o quite este límite.
past_the_nose: la carga «{{ name }}» supera el punto crítico de la curva PV. Con este factor de potencia y {{ voltage
  }} en el extremo {% if sending %}emisor{% else %}receptor{% endif %}, la línea puede entregar como máximo {{ most
  }}. Reduzca la carga o añada compensación.
quarter_wave: la línea está cerca de un cuarto de longitud de onda ({{ quarter }}) o de un múltiplo, donde resuena
  y sus tensiones carecen de sentido práctico. Revise la longitud y la frecuencia, o añada compensación.
shunt_resonance: 'con esta compensación la línea está cerca de la resonancia: |A| vale {{ a }} y el extremo abierto
  superaría diez veces la tensión en el emisor. Revise los tamaños.'
series_resonance: 'esta compensación anula la reactancia de la línea (B vale {{ b }}): la línea está en resonancia
  serie o más allá. Redúzcala; lo habitual en un condensador serie es del 25 al 70 %.'
needs_strand: CIGRE 601 necesita el diámetro de los alambres exteriores de {{ name }}. Indique {{ named("conductors/strand_diameter")
  }} o use {{ chosen("ieee738") }}.
sun_alone: el sol por sí solo calienta {{ name }} por encima de esta temperatura, así que no admite corriente. Revise
  las temperaturas y la irradiancia.
density_material: la tabla de la ITC-LAT 07 necesita la sección total de {{ name }} y que sea de cobre, aluminio o
  aleación. Descríbalo por alambres o por sección, o use {{ chosen("ieee738") }}.
density_section: '{{ name }} tiene {{ section }} y la tabla de la ITC-LAT 07 va de {{ low }} a {{ high }} mm². Use
  {{ chosen("ieee738") }} o {{ chosen("cigre601") }}.'
density_core: la ITC-LAT 07 solo da coeficientes para {{ known|join(", ") }}, y {{ name }} no es de ninguna de esas
  composiciones. Use {{ chosen("ieee738") }} o {{ chosen("cigre601") }}.
point_in_wire: a esta altura, el punto x = {{ x }} queda dentro del conductor de la fila {{ row }} en el centro del
  vano, donde no hay campo que calcular. Elija otra altura.
no_solution: estos valores no tienen solución finita. Revise sus magnitudes y unidades.
lat_short: el archivo termina antes de su último registro, la resistividad del terreno.
lat_number: falta un número o está fuera de sus columnas. Los campos ocupan 8 columnas, salvo IC y NH, que ocupan
  2.
lat_units: la cuarta línea debe ser METRICO, el único sistema que se lee.
lat_phase: la fase debe ser 1, 2 o 3, o 0 para un cable de guarda.
git_revision: el repositorio no tiene la revisión «{{ revision }}». El último commit es HEAD, y `git log --oneline`
  enumera los demás.
git_file: este archivo no está en la revisión «{{ revision }}».
old_workbook: es un .xls u otro formato de libro que no se lee. Ábralo y guárdelo como .xlsx.
logo_unreadable: '{{ reason }}'
logo_format: el logotipo debe ser un archivo PNG, JPEG o SVG en buen estado, de {{ megapixels }} megapíxeles como
  máximo.
no_pango: 'Aquí no se puede generar el PDF: hace falta la biblioteca Pango, que pip no puede instalar. En Windows,
  instale MSYS2 desde msys2.org en su carpeta predeterminada, ejecute `pacman -S mingw-w64-x86_64-pango` en su consola
  y repita. En macOS, `brew install pango`; en Debian o Ubuntu, `sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  libharfbuzz-subset0`. Entretanto, `--format html` escribe la misma memoria para verla e imprimirla en un navegador.'
fetch_refused: 'Una plantilla o el logotipo remite a {{ address }}. La memoria no lee otros archivos ni nada de la
  red: incrústelo como dirección data:.'
no_templates: no existe esa carpeta de plantillas.
template: hay un error en una plantilla ({{ reason }}).
signed_memo: esta memoria está firmada, así que no se sobrescribe y no se ha escrito nada. Muévala o elija otra carpeta
  con -o.
no_alternatives: no hay nada que comparar. Enumere conductores, haces, separaciones, tensiones o longitudes en {{
  named("alternatives") }}.
encrypted_workbook: el libro está cifrado con contraseña. Guarde una copia sin ella.
damaged_workbook: el libro está dañado o no es un archivo .xlsx. Ábralo con Excel o LibreOffice y vuelva a guardarlo
  como .xlsx.
unpacked_size: descomprimido, el libro supera el límite de {{ megabytes }} MB.
too_many_cells: el libro supera el límite de {{ most }} celdas. Elimine las hojas y filas que no use.
sheet_size: esta hoja tiene valores más allá del límite de {{ rows }} filas y {{ columns }} columnas.
is_a_memo: esto es una memoria o una comparación, no un caso. `lineconf convert MEMORIA.pdf CASO.xlsx` recupera el
  caso de una memoria en PDF.
not_our_workbook: ninguna hoja tiene los rótulos de un caso. Parta del libro que escribe `lineconf new linea.xlsx
  --language es`.
unsaved_formula: esta fórmula no tiene resultado guardado. Abra el archivo con Excel o LibreOffice y guárdelo.
cell_error: la fórmula de la celda da error. Corríjala y guarde el archivo.
no_header: falta la fila de encabezados de esta hoja o se ha cambiado. Cópiela del libro que escribe `lineconf new`.
no_label: este valor no tiene rótulo. Ponga un rótulo a su fila o páselo a la columna Notas.
unknown_label: rótulo desconocido. {% if near %}¿Quería decir «{{ near[0] }}»? {% endif %}Sus comentarios van en la
  columna Notas.
unknown_column: columna desconocida. {% if near %}¿Quería decir «{{ near[0] }}»?{% else %}A esta tabla le faltan las
  columnas {{ labels|join(", ") }}.{% endif %} Si es solo una nota, titúlela Notas.
value_in_unit: hay un valor en la columna Unidad. Páselo a la columna Valor.
two_units: el encabezado de la columna dice {{ other }}. Indique la unidad en un solo sitio.
yes_or_no: escriba sí o no.
points_of_nothing: ningún conductor de la hoja Conductores tiene este nombre. Añádalo allí, con su diámetro.
no_match: ningún conductor coincide.{% if near %} Los más parecidos son {{ near|join(", ") }}.{% endif %}
export_three_phases: '{{ program }} solo admite líneas trifásicas. Exporte esta a opendss.'
export_target: una exportación no se escribe sobre un caso o una memoria. Elija otra extensión, como .dss, .json,
  .m o .raw.
not_a_pdf: esto no es un archivo PDF.
pdf_truncated: 'el PDF está truncado: le falta el final. Consiga una copia completa.'
pdf_damaged: el PDF está dañado o ha sido alterado, y no puede leerse entero. Consiga una copia en buen estado.
not_our_pdf: 'este PDF no es una memoria de lineconf: no lleva adjuntos el caso y los resultados. Imprimir una memoria
  a un PDF nuevo los elimina.'
no_field: la memoria no tiene campo de firma para el papel {{ role }}. La plantilla de la portada necesita un elemento
  con id sign-{{ role }}.
role_signed: el papel {{ role }} ya está firmado por {{ name }}. Elija otro.
broken_signature: la memoria ha cambiado desde que la firmó {{ name }}, así que no se firma de nuevo. `lineconf verify`
  da más detalles.
failing_memo: la línea no cumple al menos una comprobación. Para firmar la memoria de todos modos, añada --accept-failing.
changed_meanwhile: el archivo ha cambiado mientras se firmaba, así que no se ha escrito nada. Repita la operación.
no_passphrase: no hay terminal donde pedir la contraseña. Defina LINECONF_PASSPHRASE.
wrong_passphrase: la contraseña es incorrecta, o el archivo no contiene una clave privada con su certificado.
not_a_key: esto no es un archivo PKCS#12 (.p12 o .pfx).
not_a_certificate: esto no es un certificado en formato PEM o DER.
certificate_expired: el certificado caducó el {{ end }}. Firme con uno vigente.
certificate_early: el certificado no es válido hasta el {{ start }}. Revise el reloj de este equipo.
certificate_use: este certificado no sirve para firmar. Use uno cuyo uso de clave incluya firma digital o no repudio.
timestamp: no se ha obtenido un sello de tiempo de esta dirección ({{ reason }}), así que no se ha firmado nada.
field_current_unequal: los circuitos no se reparten por igual la corriente de la línea, así que no hay valor por defecto.
  Indique aquí la corriente, y en {{ named("circuits") }} la de los circuitos que difieran.
contradicts: la celda contigua dice {{ other }}. Deje solo uno.
format_unit: el formato de número de la celda muestra {{ shown }}, pero su unidad es {{ unit }}. Hágalos coincidir.
mixed_encoding: el archivo está en UTF-8, pero esta línea tiene un carácter en otra codificación. Vuelva a escribirlo
  y guarde el archivo como UTF-8.
only_apart: solo tiene sentido si {{ named("line.circuits") }} es {{ chosen("separate") }}. Póngalo así o quite este
  dato.
git_repository: este archivo no está en un repositorio de git, o git no está instalado.
is_a_library: esto es una biblioteca de conductores, no un caso. Indíquela en {{ named("catalogue") }} de un caso
  o consúltela con `lineconf conductors --catalogue`.
