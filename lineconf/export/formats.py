from lineconf.export.branches import export_matpower, export_psse
from lineconf.export.opendss import export_opendss
from lineconf.export.pandapower import export_pandapower

EXPORTERS = {
    "opendss": export_opendss,
    "pandapower": export_pandapower,
    "matpower": export_matpower,
    "psse": export_psse,
}
