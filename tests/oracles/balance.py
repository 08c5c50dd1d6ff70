"""Free bodies that the JSON result's reactions and moments must keep in equilibrium with the loads."""

from tests.oracles.slabs import AXIS_ACROSS, EDGES, ENDS, OPPOSITE, find_joints, read_slabs

TOLERANCE = 0.01
LEAST_MOMENT = 0.05  # kN·m/m


def imbalances(design, result):
    """What does not balance, each as `kind: sentence`. Slabs that were not solved are left out."""
    slabs = read_slabs(design)
    joints = find_joints(slabs)
    reported = {slab["id"]: slab for slab in result["slabs"] if _was_solved(slab)}
    solved = [slab for slab in slabs if slab.id in reported]
    found = []
    for slab in solved:
        found += _vertical(slab.id, [slab], reported)
        found += _root(slab, reported[slab.id])
        found += _span(slab, joints, reported[slab.id])
    found += _vertical("the floor", solved, reported)
    for joint in joints:
        if joint.slab.id in reported and joint.other.id in reported:
            found += _support(joint, reported)
    return found


def _was_solved(reported):
    return any("reaction" in place for place in reported["places"].values())


def _figure(reported, edge, key):
    return reported["places"].get(edge, {}).get(key) or 0.0


def _total(slab):
    return sum(load.permanent + load.live for load in slab.loads())


def _moment_about(slab, edge):
    """The moment of a slab's vertical loads about an edge, for each metre of that edge."""
    moment = 0.0
    for load in slab.loads():
        centre = sum(load.extent[AXIS_ACROSS[edge]]) / 2
        moment += (load.permanent + load.live) * abs(centre - slab.position(edge))
    return moment / slab.length(edge)


def _vertical(name, slabs, reported):
    load = sum(_total(slab) for slab in slabs)
    reactions = 0.0
    for slab in slabs:
        reactions += sum(_figure(reported[slab.id], edge, "reaction") * slab.length(edge) for edge in EDGES)
    if abs(reactions - load) <= TOLERANCE * load:
        return []
    return [f"reactions: {name} has {reactions:.2f} kN under a load of {load:.2f}"]


def _support(joint, reported):
    """A slab must take the moment of each neighbour that it wholly backs, so matching edges agree."""
    if not joint.is_whole_edge:
        return []
    own = _figure(reported[joint.slab.id], joint.edge, "Mk")
    behind = _figure(reported[joint.other.id], OPPOSITE[joint.edge], "Mk")
    if own - behind <= max(TOLERANCE * own, LEAST_MOMENT):
        return []
    return [f"support: {joint.slab.id} {joint.edge} has Mk {own:.2f}, and {joint.other.id} {behind:.2f}"]


def _root(slab, reported):
    """A cantilever's root moment is no less than that of its loads. The most loaded band may have more."""
    if len(slab.supported) != 1:
        return []
    (root,) = slab.supported
    static = _moment_about(slab, root) + slab.railing_moment(OPPOSITE[root])
    moment = _figure(reported, root, "Mk")
    if moment >= (1 - TOLERANCE) * static:
        return []
    return [f"root: {slab.id} has Mk {moment:.2f} against {static:.2f} by statics"]


def _span(slab, joints, reported):
    """A slab that rests on two opposite edges alone has the reactions of a beam, with M/l."""
    carrying = tuple(edge for edge in slab.supported if slab.bends_along(AXIS_ACROSS[edge]))
    if carrying not in ENDS:
        return []
    first, second = carrying
    moments = [_figure(reported, edge, "Mk") for edge in carrying]
    if any(moments) and not _has_even_end_moments(slab, carrying, joints, reported):
        return []
    span = slab.size[AXIS_ACROSS[first]]
    static = (_moment_about(slab, second) + moments[0] - moments[1]) / span
    reaction = _figure(reported, first, "reaction")
    slack = TOLERANCE * _total(slab) / slab.length(first)
    if any("Mk_pattern" in place for place in reported["places"].values()):
        # Mk may then be an envelope, which half of a span's live load can move by up to q·l²/16.
        row = {each.id: each for joint in joints for each in (joint.slab, joint.other)} | {slab.id: slab}
        axis = AXIS_ACROSS[first]
        slack += max(each.data["live"] * each.size[axis] ** 2 for each in row.values()) / 16 / span
    if abs(reaction - static) <= slack:
        return []
    return [f"span: {slab.id} {first} has a reaction of {reaction:.2f} kN/m against {static:.2f} by statics"]


def _has_even_end_moments(slab, ends, joints, reported):
    """Whether Mk, which is the peak along an edge, is also its mean."""
    if reported["method"] in ("floor", "grillage") and not slab.ribs:
        return False
    axis = AXIS_ACROSS[ends[0]]
    neighbours = [joint for joint in joints if joint.slab is slab and joint.edge in ends]
    if not all(joint.is_whole_edge for joint in neighbours):
        return False
    for each in [slab, *(joint.other for joint in neighbours)]:
        if any(load.extent[1 - axis] != (0.0, each.size[1 - axis]) for load in each.loads()):
            return False
    return True
