"""An imported design: its data, with `--set` put in, and what it still lacks."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.model.norm_names import norm_id
from checker.model.terms import Lang
from checker.model.words import Message, Words
from checker.reading import size_limits, synonyms
from checker.reading.context import Reading
from checker.reading.designs import FORMAT
from checker.reading.editing.transcribing import transcribe
from checker.reading.importing.places import doubts_before_a_use, use_doubts
from checker.reading.importing.survey import LayerRole, Stroke
from checker.reading.keys import DESIGN, SLAB
from checker.reading.nodes import PlainData
from checker.reading.quantity_shapes import QuantityShape
from checker.reading.settings import settings_node
from checker.reading.spelling import fold, tidy

# What a check needs and a submission may not state. Without the last, cover and class are unchecked.
NEEDED = ("norm", "use", "fck", "cover")
ASKED = (*NEEDED, "exposure")
# What is said once, under `defaults`, where all slabs agree.
_MATERIALS = ("fck", "aggregate", "aggregate_size", "water_cement", "steel", "exposure", "cover", "cover_top")
_COMMON = (*_MATERIALS, "use", "live", "finishes", "extra")
# cm. For a slab whose floor shows no thickness at all; a doubt says so.
_STAND_IN_THICKNESS = 10


@dataclass(frozen=True, slots=True)
class Imported:
    """A design as plain data in English keys and bare units.

    Each slab's `confirm` holds words, not text. Its `places` wait for its use, and are in no design file.
    """

    data: PlainData
    notes: list[Words]
    # The file's own lines, by the floor that they lie under.
    strokes: dict[str, list[Stroke]] = field(default_factory=dict)
    # All the storeys of the file, whether or not they were taken.
    storeys: list[str] = field(default_factory=list)
    scale: float | None = None
    layers: dict[str, tuple[LayerRole, ...]] = field(default_factory=dict)
    # The point of the file that is the design's origin.
    origin: tuple[float, float] = (0, 0)

    @property
    def doubts(self) -> list[Words]:
        """Each doubt once."""
        return list(dict.fromkeys(doubt for slab in self.data["slabs"] for doubt in slab["confirm"]))

    def lacking(self) -> dict[str, list[str]]:
        """The keys of `ASKED` that are missing, each with the slabs that lack it; with none if all do."""
        found: dict[str, list[str]] = {} if "norm" in self.data else {"norm": []}
        slabs = self.data["slabs"]
        for key in ASKED[1:]:
            without = [slab["id"] for slab in slabs if key not in slab]
            if without and key not in self.data.get("defaults", {}):
                found[key] = without if len(without) < len(slabs) else []
        return found

    def with_settings(self, settings: Mapping[str, str]) -> "Imported":
        """The design with values for what it lacks. Raises InputError.

        Every slab has a thickness, and a doubt if the file names its place for a heavier use than its own.
        """
        supplied = _as_data(settings)
        for_slabs = supplied.pop("defaults", {})
        notes = list(self.notes)
        slabs = [dict(slab) for slab in self.data["slabs"]]
        _supply_thickness(slabs, for_slabs)
        if isinstance(bars := for_slabs.pop("bars", None), dict):
            _supply_bars(slabs, bars)
        elif bars is not None:
            notes.append(Message("importing.bars_not_designed"))
        defaults = dict(self.data.get("defaults", {}))
        for key, value in for_slabs.items():
            own = [slab[key] for slab in slabs if key in slab]
            if len(own) < len(slabs) or isinstance(value, dict):
                defaults[key] = value
            elif any(each != value for each in own):
                notes.append(Message("reading.set_overruled", key=key))
        is_one_of_several = len({slab.get("floor") for slab in slabs}) > 1
        for slab in slabs:
            places = slab.pop("places", {})
            doubts = use_doubts(places, defaults.get("use"))
            if not (doubts or "use" in defaults):
                doubts = doubts_before_a_use(places, slab.get("floor", ""), is_one_of_several)
            slab["confirm"] = [*slab["confirm"], *doubts]
        # A project's name in a model is seldom the one for the report.
        data = {**self.data, **supplied, "defaults": defaults, "slabs": slabs}
        return replace(self, data=data, notes=notes)

    def written(self, lang: Lang) -> PlainData:
        """The data of its file: doubts as text, what all slabs share said once, and keys in order."""
        slabs = [dict(slab) for slab in self.data["slabs"]]
        defaults = dict(self.data.get("defaults", {}))
        shared = []
        if len(slabs) > 1:
            for key in _COMMON:
                if all(key in slab and slab[key] == slabs[0][key] for slab in slabs):
                    for slab in slabs:
                        defaults[key] = slab.pop(key)
            shared = [
                doubt for doubt in slabs[0]["confirm"] if all(doubt in slab["confirm"] for slab in slabs)
            ]
        for slab in slabs:
            slab["confirm"] = _texts([doubt for doubt in slab["confirm"] if doubt not in shared], lang)
        stated = defaults.get("confirm")
        defaults["confirm"] = [*_texts(shared, lang), *([stated] if stated else [])]
        data = {
            "format": FORMAT,
            **self.data,
            "defaults": _in_order(defaults),
            "slabs": list(map(_in_order, slabs)),
        }
        return {key: data[key] for key in DESIGN.shapes if data.get(key)}


def doubt_text(doubt: Words, lang: Lang) -> str:
    """A doubt as its file has it."""
    return tidy(doubt.text(lang))[: size_limits.TEXT].strip()


def _texts(doubts: Sequence[Words], lang: Lang) -> list[str]:
    return [doubt_text(doubt, lang) for doubt in doubts[: size_limits.WALLS]]


def _in_order(slab: PlainData) -> PlainData:
    return {key: _whole(slab[key]) for key in SLAB.shapes if key in slab and slab[key] != []}


def _whole(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _as_data(settings: Mapping[str, str]) -> PlainData:
    """The values of `--set` under English keys, with quantities as bare numbers. Raises InputError."""
    reading = Reading("--set")
    root = reading.root = settings_node(settings, reading)
    top = DESIGN.read_each(root, reading, ())
    values = SLAB.read_each(top["defaults"], reading, ("defaults",)) if "defaults" in top else {}
    reading.finish()
    data: PlainData = transcribe(root)
    for key, value in values.items():
        shape = SLAB.shapes[key]
        if isinstance(shape, QuantityShape) and isinstance(value, float):
            data["defaults"][key] = shape.dump(value)
    for key in ("norm", "loads_norm"):
        if key in data:
            data[key] = norm_id(data[key], of_loads=key == "loads_norm")
    return data


def _supply_thickness(slabs: Sequence[PlainData], supplied: PlainData) -> None:
    """Gives a slab with no thickness that of `--set`, or else its floor's commonest, in doubt."""
    without = [slab for slab in slabs if "h" not in slab]
    given = supplied.pop("h", None) if without else None
    usual = {}
    for floor in {slab.get("floor") for slab in without}:
        counts = Counter(slab["h"] for slab in slabs if "h" in slab and slab.get("floor") == floor)
        usual[floor] = counts.most_common(1)[0][0] if counts else _STAND_IN_THICKNESS
    for slab in without:
        slab["h"] = given or usual[slab.get("floor")]
        if given is None:
            slab["confirm"] = [*slab["confirm"], Message("importing.no_thickness", h=slab["h"])]


def _supply_bars(slabs: Sequence[PlainData], bars: PlainData) -> None:
    """Stated bars take the place of unknown ones. `auto` does not, since nobody submitted those."""
    stated = {place: callout for place, callout in bars.items() if not _is_auto(callout)}
    for slab in slabs:
        own = slab["bars"] if isinstance(slab["bars"], dict) else {}
        known = {place: callout for place, callout in own.items() if callout != "unknown"}
        faces = [face for face in ("bottom", "top") if not own or face in own]
        slab["bars"] = {**dict.fromkeys(faces, "unknown"), **stated, **known}


def _is_auto(callout: object) -> bool:
    return fold(str(callout)) in synonyms.AUTO
