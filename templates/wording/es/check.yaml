max_regulation: Regulación
max_drop: Caída de tensión
max_loss: Pérdidas
max_no_load_voltage: Tensión máxima en vacío
energised: al energizar
max_unbalance: Desequilibrio de impedancias
max_surface_gradient: Gradiente superficial
max_electric_field: Campo eléctrico
max_magnetic_field: Campo magnético
max_edge_electric_field: Campo eléctrico en el borde
max_edge_magnetic_field: Campo magnético en el borde
thermal: Corriente frente a la admisible
corona_voltage: Tensión frente a la crítica de corona
corona_gradient: Gradiente frente al crítico de corona
rejected: al perder {{ name }}
