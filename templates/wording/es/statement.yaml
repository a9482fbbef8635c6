carson_label: Término de retorno por tierra de Carson
carson: ΔZ_{ij} = (jωμ_{0}/π) ∫_{0}^{∞} exp(−(h_{i} + h_{j})·u) cos((x_{i} − x_{j})·u) / (u + √(u² + jωμ_{0}/ρ_{e}))
  du
deri_label: Término de retorno por tierra, con la profundidad compleja p
deri: ΔZ_{ij} = j(ωμ_{0}/2π) ln(√((h_{i} + h_{j} + 2p)² + (x_{i} − x_{j})²) / D_{ij});  p = √(ρ_{e}/(jωμ_{0}))
reduction_label: Reducción a las fases
reduction: Z_{abc} = (K^{T} Z^{−1} K)^{−1};  C_{abc} = K^{T} P^{−1} K
sequence_label: Componentes simétricas
sequence: Z_{012} = T^{−1} Z_{abc} T;  T = [1 1 1; 1 a² a; 1 a a²];  a = 1 ∠ 120°
loop_label: Bucle de ida (1) y retorno (2); P es la inversa de C
loop: z = Z_{11} + Z_{22} − 2Z_{12};  C = 1/(P_{11} + P_{22} − 2P_{12})
waves_label: Ondas incidente y reflejada
waves: V_{inc} = (V + Z_{c}·I)/2;  V_{ref} = (V − Z_{c}·I)/2
profile_label: A una distancia s del extremo receptor
profile: V(s) = A(s)·V_{r} + B(s)·I_{r};  I(s) = C(s)·V_{r} + D(s)·I_{r}
heat_balance_label: Balance térmico
heat_balance: R_{ca}·I² + q_{s} = q_{c} + q_{r}
charges_label: Cargas de los conductores
charges: q = P^{−1} V
electric_field_label: Campo eléctrico de cada carga y cada imagen, a una distancia d
electric_field: E_{k} = q_{k}/(2π ε_{0} d_{k});  E = √(|ΣE_{k,x}|² + |ΣE_{k,y}|²)
magnetic_field_label: Campo magnético de cada corriente
magnetic_field: B_{k} = μ_{0} I_{k}/(2π d_{k});  B = √(|ΣB_{k,x}|² + |ΣB_{k,y}|²)
heat_terms_label: Radiación y sol; la convección, según las correlaciones de la norma
heat_terms: q_{r} = π·D·ε·σ·(T_{máx}^{4} − T_{aire}^{4}), en kelvin;  q_{s} = α_{s}·D·E_{sol}
