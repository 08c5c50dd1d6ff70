"""Parts of an answer that the page already holds are sent as their stamps alone."""

import hashlib
import json
from collections.abc import Collection, Iterable

from checker.web.exchange import Data


def stamped(parts: Iterable[Data], held: Collection[str]) -> list[Data | str]:
    """Each part with a `stamp` of its content, or just that stamp if it is among the `held` ones."""
    sent: list[Data | str] = []
    for part in parts:
        stamp = hashlib.blake2b(json.dumps(part).encode("ascii"), digest_size=9).hexdigest()
        sent.append(stamp if stamp in held else {**part, "stamp": stamp})
    return sent
