"""Models in the conventions of each exporter. `python -m tests.reading.ifc.models` writes the example."""

import math

from checker.model.resources import EXAMPLES
from checker.reading.importing.survey import ImportOptions
from tests.reading.ifc.builder import Builder, Length, rectangle, steps

# Two bays, 4 × 5 m and 3 × 5 m between the axes of 20 cm beams.
XS, YS = (0, 4, 7), (0, 5)
WEST, EAST = rectangle(0.1, 0.1, 3.9, 4.9), rectangle(4.1, 0.1, 6.9, 4.9)


def survey(model, progress=lambda done, total: None):
    # It needs the extra, without which the builder skips these tests.
    from checker.reading.ifc import survey_of

    data = model if isinstance(model, bytes) else model.data()
    return survey_of(data, "model.ifc", ImportOptions(), progress)


def slabs_of(model):
    return {slab.id: slab for storey in survey(model).storeys for slab in storey.slabs}


def doubts_of(slab):
    """The names of a slab's doubts, each of which can be put into words."""
    assert all(doubt.text("en") and doubt.text("pt") for doubt in slab.doubts)
    return {doubt.key.removeprefix("ifc.") for doubt in slab.doubts}


def one_bay(**options):
    """The west bay's frame, with no slab yet."""
    model = Builder(**options)
    model.storey("Tipo", 3.0)
    model.frame(XS[:2], YS)
    return model


def eberick_sets(kind="Maciça", h=0.12, **loads):
    loads = {"Revestimento (G2)": 120, "Adicional (G2)": 0, "Acidental (Q)": 150, "Água (A)": 0} | loads
    return {
        "AltoQi_Eberick_Elemento": {"Tipo": kind, "Espessura": Length(h)},
        "Pset_ConcreteElementGeneral": {
            "StrengthClass": "C-30",
            "ConcreteCover": Length(0.025),
            "ExposureClass": "2",
        },
        "AltoQi_Eberick_Cargas": loads,
    }


def eberick(**options):
    """Slabs to the beams' faces. L1 has an opening, and L2 is of lattice joists along x, in many solids."""
    model = Builder(**{"unit": "cm"} | options)
    model.storey("Térreo", 0.0)
    model.element("IfcFooting", "S1", [model.prism(rectangle(-0.5, -0.5, 0.5, 0.5), -0.4, 0)])
    model.storey("Cobertura", 3.0)
    model.frame(XS, YS)
    model.opening(model.slab("L1", WEST, sets=eberick_sets()), rectangle(1, 1, 1.6, 1.8))
    solids = [model.prism(EAST, -0.04, 0)]
    for y in steps(0.4, 4.7, 0.42):
        solids.append(model.prism(rectangle(4.1, y - 0.06, 6.9, y + 0.06), -0.16, -0.04))
        if y < 4.5:
            solids += [
                model.prism(rectangle(x, y + 0.06, x + 1.4, y + 0.36), -0.16, -0.04) for x in (4.1, 5.5)
            ]
    model.element("IfcSlab", "L2", solids, eberick_sets("Treliçada 1D", 0.16))
    return model


def revit(**options):
    """Slabs to the axes, named by type and tag, over beams that they are cut out of; a raft; hooked bars."""
    model = Builder(**options)
    model.storey("Térreo", 0.0)
    model.slab(
        "Foundation Slab:h=30cm:100", rectangle(-1, -1, 8, 6), 0.3, Tag="100", PredefinedType="BASESLAB"
    )
    model.storey("Cobertura", 3.0)
    model.frame(XS, YS, depth=0.28, top=-0.12)
    model.slab("Floor:h=12cm:101", rectangle(0, 0, 4, 5), Tag="101", PredefinedType="ROOF")
    model.slab("Floor:h=12cm:102", rectangle(4, 0, 7, 5), Tag="102", PredefinedType="ROOF")
    model.bars("x", (0.025, 3.975), steps(0.025, 4.975, 0.165), -0.095, 10, hook=0.07)
    model.bars("y", (0.025, 4.975), steps(0.1, 3.9, 0.2), -0.086, 8, hook=0.06)
    # A beam's own bars and stirrups, at the slab's level.
    model.bars("y", (0, 5), (3.95, 4.05), -0.04, 16)
    for y in (1, 1.2, 1.4):
        corners = [(3.93, y, -0.03), (4.07, y, -0.03), (4.07, y, -0.37), (3.93, y, -0.37), (3.93, y, -0.03)]
        model.element("IfcReinforcingBar", "E1", [model.disk(corners, 5)])
    return model


def tqs(**options):
    """Two floors with the same names. Bars belong to the storey, and the top ones come in faceted pieces."""
    model = Builder(**{"schema": "IFC2X3", "unit": "cm"} | options)
    for name, level in (("Piso 1", 3.0), ("Piso 2", 6.0)):
        model.storey(name, level)
        model.frame(XS, YS)
        for title, corners, drop in (("L1", WEST, 0.0), ("L2", EAST, 0.05 * (level > 3))):
            sets = {
                "TQS_Padrao": {"Titulo": title, "Material": "Concreto C25"},
                "TQS_Geometria": {
                    "Tipo": "Maciça",
                    "Altura": 12,
                    "Rebaixo": drop * 100,
                    "Carga_distribuida": 0.25,
                },
                "TQS_Armaduras": {"Cobrimento": 2},
            }
            lower, upper = ([(x, y, z - drop) for x, y in corners] for z in (-0.12, 0))
            model.element("IfcSlab", "Laje", [model.faces(lower, upper)], sets)
        if level == 3:
            model.bars("x", (-0.08, 4.08), steps(0.2, 4.8, 0.2), -0.096, 8, name="1 P11 Ø8.00 C=0.00")
            for y in steps(0.25, 4.75, 0.3):
                for ends in ((3.0, 4.4), (4.4, 5.0)):
                    turns = [math.radians(45 + 90 * corner) for corner in range(4)]
                    rims = [
                        [(x, y + 0.005 * math.cos(a), -0.025 + 0.005 * math.sin(a)) for a in turns]
                        for x in ends
                    ]
                    model.element(
                        "IfcReinforcingBar", "1 P2 Ø10.00 C=200.00", [model.faces(*rims, "surface")]
                    )
    return model


def tekla(**options):
    """One slab over both bays, as a Boolean result, with its bars as mapped items."""
    model = Builder(**{"schema": "IFC2X3", "unit": "mm"} | options)
    model.storey("Level 1", 3.0)
    model.frame(XS, YS)
    whole = model.prism(rectangle(-0.1, -0.1, 7.1, 5.1), -0.15, 0)
    cut = model.less(whole, model.prism(rectangle(5, 2, 5.1, 2.1), -0.3, 0.1))
    model.element("IfcSlab", "S1", [cut], material="CONCRETE/C30/37")
    model.bars("x", (-0.07, 7.07), steps(0.2, 4.8, 0.2), -0.12, 10, mapped=True)
    model.bars("y", (-0.07, 5.07), steps(0.15, 6.85, 0.15), -0.11, 10, mapped=True)
    model.bars("x", (3, 5), steps(0.2, 4.8, 0.125), -0.03, 10, hook=-0.08, mapped=True)
    return model


def example():
    """Two solid slabs with their bars. The top bars over the middle beam are too few."""
    model = Builder(unit="cm")
    model.storey("1º Pavimento", 3.0)
    model.frame(XS, YS)
    model.slab("L1", WEST, sets=eberick_sets())
    model.slab("L2", EAST, sets=eberick_sets())
    for west, east in ((0, 4), (4, 7)):
        model.bars("x", (west - 0.07, east + 0.07), steps(0.175, 4.825, 0.15), -0.091, 8, mapped=True)
        model.bars("y", (-0.07, 5.07), steps(west + 0.15, east - 0.15, 0.15), -0.08385, 6.3, mapped=True)
    model.bars("x", (2.9, 5.1), steps(0.2, 4.8, 0.2), -0.02815, 6.3, hook=-0.06, mapped=True)
    return model


if __name__ == "__main__":
    (EXAMPLES / "floor-model.ifc").write_bytes(example().data())
