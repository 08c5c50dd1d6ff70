"""Parts of an answer that the page already holds are sent as their stamps alone."""

import hashlib
import json
from collections.abc import Collection, Iterable
from functools import partial

from checker.model.memory import itself, recalled
from checker.web.exchange import Data


def stamped(parts: Iterable[Data], held: Collection[str]) -> list[Data | str]:
    """Each part with a `stamp` of its content, or just that stamp if it is among the `held` ones."""
    sent: list[Data | str] = []
    for part in parts:
        stamp = recalled(("stamp", id(part)), partial(itself, part), partial(_stamp_of, part))
        sent.append(stamp if stamp in held else {**part, "stamp": stamp})
    return sent


def _stamp_of(part: Data) -> str:
    return hashlib.blake2b(json.dumps(part).encode("ascii"), digest_size=9).hexdigest()
