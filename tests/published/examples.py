"""Figures from the literature, converted to the units of our results. Each is (key, figure, tolerance in percent).

A tolerance reflects the digits that the source prints, or a stated difference of method.
"""

from dataclasses import dataclass

from support import GROSS, flat, wire


@dataclass(frozen=True)
class Example:
    name: str
    source: str
    case: object
    figures: list
    remark: str = ""


def line(voltage, frequency, length, **more):
    return {"voltage": voltage, "frequency": f"{frequency} Hz", "length": length, **more}


def operated(diameter, gmr, resistance):
    return {"diameter": diameter, "gmr": gmr, "resistance": resistance}


def one_conductor(described, frequency=50, temperature=20, **parts):
    own = isinstance(described, dict)
    about = line("132 kV", frequency, "40 km", conductor_temperature=f"{temperature} degC")
    return {
        "line": about,
        "conductors": {"it": described} if own else {},
        "wires": flat("it" if own else described, 4, 16),
        **parts,
    }


def z(row, column):
    return f"parameters.z_phase_ohm_per_km.{row}.{column}"


def c(row, column):
    return f"parameters.c_phase_nf_per_km.{row}.{column}"


DOMMEL = "H. W. Dommel, EMTP Theory Book"
STEVENSON = "W. D. Stevenson, Elements of Power System Analysis"
KERSTING = "IEEE PES radial distribution test feeders (W. H. Kersting)"
ATP = "ATP/EMTP benchmark DC-59, LINE CONSTANTS"
COLD = {"conductor_temperature": "20 degC", "shield_temperature": "20 degC"}
ATP_SHIELD = {"diameter": "0.386 in", "resistance_dc": "2.61 ohm/mi"}
QUAD = {
    "line": line("500 kV", 60, "100 mi"),
    "conductors": {"sub": operated("0.9 in", "0.3672 in", "0.1686 ohm/mi")},
    "wires": flat("sub", 40, 50, "ft", bundle=4, spacing="18 in"),
    "transposition": "full",
}
DRAKE = {
    "diameter": "28.14 mm",
    "strand_diameter": "4.4 mm",
    "gmr": "11.4 mm",
    "resistance_ac": [{"temperature": f"{t} degC", "value": f"{r} ohm/km"} for t, r in ((25, 0.07283), (75, 0.08688))],
}
HOT_DAY = {"max_temperature": "100 degC", "air_temperature": "40 degC", "wind_speed": "0.61 m/s"}

CONDUCTORS = [
    Example(
        "Solid 4/0 AWG copper",
        "The definition of the AWG, and annealed copper at 0.017241 Ω·mm²/m",
        one_conductor({"material": "copper", "size": "4/0 AWG", "strands": 1}),
        [
            ("conductors.it.diameter_mm", 11.684, 0.01),
            ("conductors.it.area_mm2", 107.219, 0.01),
            ("conductors.it.r_dc20_ohm_per_km", 0.160802, 0.02),
            ("conductors.it.gmr_mm", 4.54975, 0.02),
        ],
    ),
    Example(
        "795 kcmil aluminium by its size",
        "Vendors' sheets of AAC Arbutus",
        one_conductor({"material": "aluminium", "size": "795 kcmil", "strands": 37}),
        [
            ("conductors.it.area_mm2", 402.83, 0.02),
            ("conductors.it.diameter_mm", 26.06, 0.2),
            ("conductors.it.r_dc20_ohm_per_km", 0.071194, 1),
        ],
    ),
    Example(
        "28-AL1 by its strands",
        "UNE-EN 50182; the GMR of seven strands is 0.726 of the radius",
        one_conductor({"material": "aluminium", "strands": 7, "strand_diameter": "2.25 mm"}),
        [("conductors.it.r_dc20_ohm_per_km", 1.0268, 0.05), ("conductors.it.gmr_mm", 2.45025, 0.15)],
    ),
    Example(
        "LA-280 by its strands",
        "UNE-EN 50182; GMR from vendors' sheets of ACSR Hawk",
        one_conductor(
            {
                "material": "aluminium",
                "strands": 26,
                "strand_diameter": "3.44 mm",
                "core": {"material": "steel", "strands": 7, "strand_diameter": "2.68 mm"},
            }
        ),
        [
            ("conductors.it.r_dc20_ohm_per_km", 0.1195, 0.1),
            ("conductors.it.diameter_mm", 21.8, 0.1),
            ("conductors.it.area_mm2", 241.6, 0.1),
            ("conductors.it.gmr_mm", 8.7935, 1.5),
        ],
    ),
    Example(
        "Drake from the catalogue, 60 Hz and 75 °C",
        "Vendors' sheets of ACSR Drake",
        one_conductor("Drake", 60, 75),
        [("conductors.Drake.gmr_mm", 11.3386, 1), ("conductors.Drake.r_ac_ohm_per_km", 0.085958, 1.5)],
    ),
    Example(
        "Skin effect of a tube at 60 Hz",
        f"{DOMMEL}, table 4.1",
        one_conductor({"diameter": "50 mm", "core_diameter": "11.29 mm", "resistance_dc": "0.0398 ohm/mi"}, 60),
        [("conductors.it.r_ac_ohm_per_km", 0.0280618, 0.02)],
    ),
]

CONSTANTS = [
    Example(
        "500 kV line with triple bundles",
        "C. Gross, Power System Analysis, as run through PARALAT in the power systems course of UTN FRSF",
        GROSS,
        [
            ("parameters.z1_ohm_per_km", 0.0237667 + 0.347703j, 0.1),
            ("parameters.z0_ohm_per_km", 0.31961 + 1.203543j, 0.1),
            ("parameters.b1_us_per_km", 4.749426, 0.1),
            ("parameters.b0_us_per_km", 2.964776, 0.1),
            ("two_port.zc_ohm", 270.73 - 9.242j, 0.1),
            ("two_port.gamma_length", 0.01317 + 0.38574j, 0.1),
            ("two_port.a abs", 0.92661, 0.02),
            ("two_port.a deg", 0.3064, 0.2),
            ("two_port.b_ohm", 6.78094 + 101.75801j, 0.1),
            ("two_port.c_us abs", 1390, 0.4),
        ],
    ),
    Example(
        "Four-wire feeder, configuration 601",
        KERSTING,
        {
            "line": line("4.16 kV", 60, "2000 ft"),
            "conductors": {
                "p": operated("0.927 in", "0.0313 ft", "0.1859 ohm/mi"),
                "n": operated("0.563 in", "0.00814 ft", "0.592 ohm/mi"),
            },
            "wires": [
                *(wire(p, "p", x, 28, "ft") for p, x in (("b", 0), ("a", 2.5), ("c", 7))),
                wire("neutral", "n", 4, 24, "ft"),
            ],
            "method": {"earth": "carson-simplified"},
        },
        [
            (z(0, 0), 0.215305 + 0.632494j, 0.06),
            (z(0, 1), 0.096934 + 0.311742j, 0.06),
            (z(0, 2), 0.098177 + 0.263213j, 0.06),
            (z(1, 1), 0.209713 + 0.651073j, 0.06),
            (z(1, 2), 0.095380 + 0.239166j, 0.06),
            (z(2, 2), 0.212136 + 0.642995j, 0.06),
            (c(0, 0), 10.38357, 0.15),
            (c(0, 1), -3.28955, 0.15),
            (c(0, 2), -2.07596, 0.15),
            (c(1, 1), 9.82301, 0.15),
            (c(1, 2), -1.22250, 0.15),
            (c(2, 2), 9.29376, 0.15),
        ],
    ),
    Example(
        "Two-phase lateral, configuration 603",
        KERSTING,
        {
            "line": line("4.16 kV", 60, "2000 ft"),
            "conductors": {"w": operated("0.398 in", "0.00446 ft", "1.12 ohm/mi")},
            "wires": [wire("b", "w", 7, 28, "ft"), wire("c", "w", 0, 28, "ft"), wire("neutral", "w", 4, 24, "ft")],
            "method": {"earth": "carson-simplified"},
        },
        [
            (z(0, 0), 0.826051 + 0.837049j, 0.06),
            (z(0, 1), 0.128375 + 0.285272j, 0.06),
            (z(1, 1), 0.822571 + 0.843139j, 0.06),
            (c(0, 0), 7.76271, 0.15),
            (c(0, 1), -1.48325, 0.15),
        ],
    ),
    Example(
        "Segmented shield wires",
        ATP,
        {
            "line": line("500 kV", 60, "138 mi", **COLD),
            "conductors": {
                "p": {"diameter": "1.602 in", "core_diameter": "0.437026 in", "resistance_dc": "0.05215 ohm/mi"},
                "s": ATP_SHIELD,
            },
            "wires": [
                *(
                    wire(p, "p", x, h, "ft", bundle=2, spacing="1.5 ft")
                    for p, x, h in (("a", -20, 50), ("b", 0, 77.5), ("c", 20, 50))
                ),
                *(wire("shield", "s", x, 98.5, "ft", segmented=True) for x in (-12.9, 12.9)),
            ],
        },
        [
            (z(0, 0), 0.0744320 + 0.695233j, 0.002),
            (z(0, 1), 0.0564689 + 0.335258j, 0.002),
            (z(0, 2), 0.0570112 + 0.322443j, 0.002),
            (z(1, 1), 0.0733294 + 0.696494j, 0.002),
            ("two_port.surge_impedance_ohm", 283.6, 0.02),
        ],
    ),
    Example(
        "Two circuits, each sub-conductor placed",
        ATP,
        {
            "line": line("500 kV", 60, "100 mi", circuits="separate", **COLD),
            "conductors": {
                "p": {"diameter": "1.302 in", "core_diameter": "0.3255 in", "resistance_dc": "0.0776 ohm/mi"},
                "s": ATP_SHIELD,
            },
            "wires": [
                *(
                    wire(phase, "p", round(axis + x + dx, 2), round(h + dh, 2), "ft", circuit=circuit)
                    for circuit, axis in ((1, 0), (2, 125))
                    for phase, x, h in (("a", -22, 50), ("b", 0, 78.1), ("c", 22, 50))
                    for dx, dh in ((-0.83, 1.04), (0, 0), (0.83, 1.04))
                ),
                *(wire("shield", "s", x, 101.4, "ft") for x in (-12.9, 12.9, 112.1, 137.9)),
            ],
        },
        [
            (z(0, 0), 0.117730 + 0.557127j, 0.002),
            (z(1, 0), 0.110911 + 0.214062j, 0.002),
            (z(1, 1), 0.140040 + 0.529298j, 0.002),
            (z(3, 0), 0.0985486 + 0.131098j, 0.002),
            (z(3, 2), 0.102133 + 0.159294j, 0.002),
            (z(3, 3), 0.121684 + 0.549779j, 0.002),
        ],
    ),
    Example(
        "Quadruple bundles at 60 Hz",
        f"{DOMMEL}, tables 4.2 to 4.4",
        QUAD,
        [
            ("parameters.z1_ohm_per_km", 0.0262362 + 0.331775j, 0.02),
            ("parameters.z0_ohm_per_km", 0.197223 + 1.246781j, 0.02),
            ("parameters.b1_us_per_km", 5.01275, 0.02),
            ("parameters.b0_us_per_km", 3.15209, 0.02),
        ],
    ),
    Example(
        "The same line at 10 Hz, 1 kHz and 100 kHz",
        f"{DOMMEL}, tables 4.2 to 4.4",
        QUAD | {"method": {"bundles": "equivalent"}, "scan": {"from": "10 Hz", "to": "100 kHz", "points": 3}},
        [
            ("scan.0.z1_ohm_per_km", 0.0261908 + 0.0552833j, 0.1),
            ("scan.0.z0_ohm_per_km", 0.0553331 + 0.240889j, 0.1),
            ("scan.1.z1_ohm_per_km", 0.0310872 + 5.52833j, 0.1),
            ("scan.1.z0_ohm_per_km", 2.59050 + 15.8198j, 0.1),
            ("scan.2.z1_ohm_per_km", 3.87052 + 546.977j, 0.1),
            ("scan.2.z0_ohm_per_km", 114.332 + 1002.60j, 0.1),
        ],
    ),
    Example(
        "Double circuit by the GMD method",
        f"{STEVENSON}, examples 3.6 and 4.4",
        {
            "line": line("138 kV", 60, "50 mi"),
            "conductors": {"w": operated("0.68 in", "0.0229 ft", "0.3372 ohm/mi")},
            "wires": [
                wire(phase, "w", side * x, 110 + side * dh, "ft", circuit=circuit)
                for circuit, side in ((1, -1), (2, 1))
                for phase, x, dh in (("a", 9, -10), ("b", 10.5, 0), ("c", 9, 10))
            ],
            "transposition": "full",
            "method": {"parameters": "gmd"},
        },
        [
            ("parameters.gmd_method.gmd_m", 4.9073, 0.3),
            ("parameters.gmd_method.gmr_m", 0.22951, 0.1),
            ("parameters.z1_ohm_per_km.1", 0.23115, 0.15),
            ("parameters.b1_us_per_km", 7.0898, 0.1),
        ],
    ),
]

PERFORMANCE = [
    Example(
        "765 kV line, 300 km",
        "J. D. Glover, M. S. Sarma and T. J. Overbye, Power System Analysis and Design, examples 5.2 to 5.6",
        {
            "line": line("765 kV", 60, "300 km"),
            "parameters": {"resistance": "0.0165 ohm/km", "reactance": "0.3306 ohm/km", "susceptance": "4.674 uS/km"},
        },
        [
            ("two_port.zc_ohm abs", 266.1, 0.05),
            ("two_port.zc_ohm deg", -1.43, 0.5),
            ("two_port.a abs", 0.9313, 0.02),
            ("two_port.a deg", 0.209, 0.5),
            ("two_port.b_ohm abs", 97.02, 0.02),
            ("two_port.b_ohm deg", 87.21, 0.02),
            ("two_port.sil_mw", 2199, 0.1),
            ("two_port.max_power_mw", 5738, 0.05),
            ("loadability.stability_limit_mw", 3246.8, 0.1),
        ],
    ),
    Example(
        "215 kV line, 230 miles",
        f"{STEVENSON}, examples 5.1 and 5.3",
        {
            "line": line("215 kV", 60, "230 mi"),
            "parameters": {
                "resistance": "0.1603 ohm/mi",
                "reactance": "0.8277 ohm/mi",
                "susceptance": "5.107252 uS/mi",
            },
            "loads": [{"power": "125 MW", "power_factor": 1}],
        },
        [
            ("loads.0.sending_kv", 238.749, 0.02),
            ("loads.0.angle_deg", 27.77, 0.05),
            ("loads.0.sending_a", 332.28, 0.02),
            ("loads.0.sending_mw", 137.362, 0.02),
            ("loads.0.regulation_percent", 24.7, 0.2),
            ("two_port.wavelength_km", 4895.6, 0.05),
            ("two_port.pi_y_us abs", 1198, 0.15),
        ],
    ),
    Example(
        "Drake by IEEE 738",
        "IEEE 738, sample calculation",
        one_conductor(DRAKE, 60, 75, thermal=HOT_DAY | {"method": "ieee738", "solar_irradiance": "996.8 W/m2"}),
        [("thermal.ampacity_a", 1025, 0.3)],
        "The irradiance is derived from the sample's solar gain of 22.44 W/m.",
    ),
    Example(
        "Drake by CIGRE 601",
        "CIGRE Technical Brochure 601, annex E, example A",
        one_conductor(
            DRAKE,
            60,
            75,
            thermal=HOT_DAY | {"method": "cigre601", "wind_angle": "60 deg", "solar_irradiance": "1210 W/m2"},
        ),
        [("thermal.ampacity_a", 976, 0.3)],
    ),
    Example(
        "LA-280 by current density",
        "Real Decreto 223/2008, ITC-LAT 07, table 11, interpolated linearly",
        one_conductor("LA-280", thermal={"method": "itc-lat-07"}),
        [("thermal.ampacity_a", 581, 0.3)],
    ),
]

ENVIRONMENT = [
    Example(
        "Corona on a 345 kV line",
        "T. Gönen, Electric Power Transmission System Engineering, examples 8.1 and 8.2",
        {
            "line": line("345 kV", 60, "50 mi"),
            "conductors": {"w": operated("3 cm", "1.2 cm", "0.06 ohm/km")},
            "wires": [wire("a", "w", -2.75, 30), wire("b", "w", 0, 34.763), wire("c", "w", 2.75, 30)],
            "transposition": "full",
            "corona": {"surface_factor": 0.9, "air_temperature": "10 degC", "air_pressure": "74 cmHg"},
        },
        [
            ("corona.disruptive_kv", 298.7, 0.2),
            ("corona.visual_kv", 370.9, 0.2),
            ("corona.fair_weather_loss_kw", 1811.2, 1.5),
        ],
        "The loss goes with the square of a small difference of voltages, which magnifies the difference in onset.",
    ),
    Example(
        "Gradients and fields of a 500 kV double circuit",
        "ENVIRO (EMF Workstation), sample 1",
        {
            "line": line("500 kV", 60, "100 mi"),
            "conductors": {
                "p": operated("1.525 in", "0.048981 ft", "0.0585 ohm/mi"),
                "s": operated("1.01 in", "0.0054698 ft", "0.2327 ohm/mi"),
            },
            "wires": [
                *(
                    wire(p, "p", x, h, "ft", bundle=2, spacing="18 in")
                    for p, x, h in (("a", -46.6, 35), ("b", -18.6, 35), ("c", -18.6, 73))
                ),
                *(
                    wire(p, "p", round(x + dx, 3), round(h + dh, 3), "ft", circuit=2)
                    for p, x, h in (("a", 46.6, 35.5), ("b", 18.6, 73.5), ("c", 18.6, 35.5))
                    for dx, dh in ((0, 0), (-0.417, -0.833), (0.417, -0.833))
                ),
                *(wire("shield", "s", x, 85, "ft") for x in (-12, 12)),
            ],
            "corona": {},
            "fields": {"current": "500 A", "height": "3.28 ft", "at": ["-200 ft", "-55 ft", "5 ft", "100 ft"]},
        },
        [
            *((f"corona.surface_gradient_kv_per_cm.{n}", e, 0.5) for n, e in enumerate((17.86, 18.30, 17.68))),
            *((f"fields.points.{n}.e_kv_per_m", e, 2) for n, e in enumerate((0.10124, 6.4863, 4.6160, 1.6713))),
            *((f"fields.points.{n}.b_ut", b, 1.5) for n, b in enumerate((0.51, 5.422, 7.692, 2.014))),
        ],
    ),
    Example(
        "Electric field of a flat 525 kV line",
        "Test values of the package mpewsey/emf",
        {
            "line": line("525 kV", 60, "100 km"),
            "conductors": {"w": operated("33 mm", "13.3 mm", "0.05 ohm/km")},
            "wires": flat("w", 10, 10.6, bundle=3, spacing="0.45 m"),
            "method": {"bundles": "equivalent"},
            "fields": {"current": "1000 A", "height": "2 m", "at": ["20 m"]},
        },
        [("fields.points.0.e_kv_per_m", 4.877, 0.2)],
    ),
]

TOPICS = {
    "Conductors": CONDUCTORS,
    "Line constants": CONSTANTS,
    "Performance": PERFORMANCE,
    "Corona and fields": ENVIRONMENT,
}
