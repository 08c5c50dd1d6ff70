"""The order in which a grid's unknowns are eliminated."""

import numpy as np

from checker.solver.fem.cubics import Ints

# A block of no more nodes than this is not worth dividing.
_SMALL_BLOCK = 16


def elimination_order(dofs: Ints, own: Ints) -> Ints:
    """All of `dofs`: first those beyond the panel, then its `own` by nested dissection.

    Both are indexed by line along x, line along y, and unknown of the node. The minimum-degree order that
    serves a mesh takes minutes on a large grid with no torsion, and this one a second.
    """
    beyond = np.setdiff1d(dofs.ravel(), own.ravel(), assume_unique=True)
    return np.concatenate([beyond, *_dissected(own)])


def _dissected(block: Ints) -> list[Ints]:
    """The unknowns of each half of a block of nodes, and then those of the line that parts them."""
    if block.shape[0] * block.shape[1] <= _SMALL_BLOCK:
        return [block.ravel()]
    if block.shape[0] < block.shape[1]:
        block = block.swapaxes(0, 1)
    middle = len(block) // 2
    return [*_dissected(block[:middle]), *_dissected(block[middle + 1 :]), block[middle].ravel()]
