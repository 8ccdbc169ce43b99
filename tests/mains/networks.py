"""Small mains built in code. Lengths and levels are in m, bores in mm and flows in l/s."""

import normcheck

_UNITS = {
    "m": ("elevation", "head", "head_max", "length", "rated_head", "equivalent_length"),
    "mm": ("inner_diameter", "roughness"),
    "l/s": ("demand", "flow", "rated_flow", "required_flow"),
    "mca": ("setting", "supply_pressure", "equipment_loss", "head_loss"),
}
HAZEN = {"friction": "hazen-williams", "local_losses": "0 %"}


def row(id, **fields):
    units = {name: unit for unit, names in _UNITS.items() for name in names}
    written = {name: value for name, value in fields.items() if value is not None}
    return {"id": id} | {
        name: f"{value:.10f} {units[name]}" if name in units and not isinstance(value, str) else value
        for name, value in written.items()
    }


def node(id, elevation=0, **fields):
    return row(id, elevation=elevation, **fields)


def link(id, **fields):
    """`AB` runs from A to B, and so does `A-B`."""
    start, end = id.split("-")[:2] if "-" in id else id[:2]
    return row(id, **{"from": start, "to": end}, **fields)


def pipe(id, bore=100, length=100, **fields):
    return link(id, inner_diameter=bore, length=length, **{"hazen_c": 140} | fields)


def solve(nodes, pipes, hydraulics=HAZEN, rules=("mains-practice",), **more):
    project = normcheck.Project(rules=list(rules), hydraulics=hydraulics, nodes=nodes, pipes=pipes, **more)
    return normcheck.check(project)


def column(result, kind, request):
    name = request.partition(":")[0]
    return {id: fields[name] for id, fields in result.values(kind, request).items()}


def flows(result):
    return column(result, "pipe", "flow:l/s")


def pressures(result, field="pressure_min"):
    return column(result, "node", f"{field}:mca")


def hazen(flow, bore=100, length=100, c=140):
    """The loss in m, by hand."""
    return 10.679 * length * (flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87
