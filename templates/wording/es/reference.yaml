carson: J. R. Carson, "Wave propagation in overhead wires with ground return", Bell System Technical Journal, 1926.
deri: A. Deri, G. Tevan, A. Semlyen, A. Castanheira, "The complex ground return plane", IEEE Transactions on Power
  Apparatus and Systems, 1981.
dommel: H. W. Dommel, EMTP Theory Book.
stevenson: W. D. Stevenson, Elements of Power System Analysis.
glover: J. D. Glover, M. S. Sarma, T. J. Overbye, Power System Analysis and Design.
st_clair: H. P. St. Clair, "Practical concepts in capability and performance of transmission lines", AIEE Transactions,
  1953.
peek: F. W. Peek, Dielectric Phenomena in High Voltage Engineering.
ieee738: IEEE Std 738, sobre la relación corriente-temperatura de los conductores aéreos desnudos.
cigre601: CIGRE, folleto técnico 601, sobre el cálculo de la capacidad térmica de líneas aéreas.
itc_lat_07: Real Decreto 223/2008 (España), ITC-LAT 07, tabla 11.
