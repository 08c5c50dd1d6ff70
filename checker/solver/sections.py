"""Cross-sections a metre wide: solid, or ribs smeared into one T. Widths are fractions of that metre."""

import math
from collections.abc import Sequence
from typing import NamedTuple


class Materials(NamedTuple):
    """The rectangular stress block, and steel that is linear up to its yield strain."""

    sigma_cd: float
    lambda_c: float
    eps_cu: float
    fyd: float
    eps_yd: float

    def steel_stress(self, x: float, d: float) -> float:
        """The stress in steel at depth d when the concrete crushes, with the neutral axis at depth x."""
        return self.fyd * min(1.0, self.eps_cu * (d - x) / (x * self.eps_yd))


class Section(NamedTuple):
    """A T-section a metre wide, with its flange on the compressed side."""

    h: float
    h_f: float
    b_f: float = 1.0
    b_w: float = 1.0

    @property
    def area(self) -> float:
        """The gross area of concrete."""
        return self._block(self.h)[0]

    @property
    def centroid(self) -> float:
        """The depth of the centroid below the flange's face."""
        area, moment = self._block(self.h)
        return moment / area

    @property
    def inertia(self) -> float:
        """The gross second moment of area, about the centroid."""
        about_face = (self.b_w * self.h**3 + (self.b_f - self.b_w) * self.h_f**3) / 3
        return about_face - self.area * self.centroid**2

    def web_alone(self) -> "Section":
        """What is compressed under a hogging moment."""
        return Section(self.h, self.h, self.b_w, self.b_w)

    def resistance(self, As: float, d: float, m: Materials) -> tuple[float, float]:
        """The design moment that the steel resists, and the depth of the neutral axis."""
        if As <= 0 or d <= 0:
            return 0.0, 0.0
        overhang = (self.b_f - self.b_w) * self.h_f
        needed = As * m.fyd / m.sigma_cd
        in_flange = needed <= self.b_f * self.h_f
        x = (needed / self.b_f if in_flange else (needed - overhang) / self.b_w) / m.lambda_c
        if x > d * m.eps_cu / (m.eps_cu + m.eps_yd):
            # The steel stays elastic: compression = k (d - x) / x.
            k = As * m.fyd * m.eps_cu / m.eps_yd / m.sigma_cd
            x = _positive_root(self.b_f * m.lambda_c, k, k * d)
            if m.lambda_c * x > self.h_f:
                x = _positive_root(self.b_w * m.lambda_c, k + overhang, k * d)
        area, moment = self._block(m.lambda_c * x)
        return m.sigma_cd * (area * d - moment), x

    def joint_resistance(self, steels: Sequence[tuple[float, Materials]], d: float) -> tuple[float, float]:
        """The same for areas of several steels at one depth, each at the stress that its strain gives."""
        if not steels or d <= 0:
            return 0.0, 0.0
        area, concrete = steels[0]
        if len(steels) == 1:
            return self.resistance(area, d, concrete)
        low, high = 0.0, d
        # Compression grows with the neutral axis's depth and tension never does, so halving finds the root.
        for _ in range(50):
            x = (low + high) / 2
            area, moment = self._block(concrete.lambda_c * x)
            if concrete.sigma_cd * area > sum(As * m.steel_stress(x, d) for As, m in steels):
                high = x
            else:
                low = x
        return concrete.sigma_cd * (area * d - moment), x

    def required_steel(self, Md: float, d: float, m: Materials) -> float | None:
        """The tension steel that resists Md, or None if no area does."""
        if Md <= 0:
            return 0.0
        if d <= 0:
            return None
        width = self.b_f
        rest = Md / m.sigma_cd
        if self.h_f < d and rest > self.b_f * self.h_f * (d - self.h_f / 2):
            width = self.b_w
            rest -= (self.b_f - self.b_w) * self.h_f * (d - self.h_f / 2)
        discriminant = d * d - 2 * rest / width
        if discriminant < 0:
            return None
        depth = 2 * rest / width / (d + math.sqrt(discriminant))
        x = depth / m.lambda_c
        return m.sigma_cd * self._block(depth)[0] / m.steel_stress(x, d) if x < d else None

    def cracked(self, As: float, d: float, alpha_e: float) -> tuple[float, float]:
        """Stage II: the depth of the neutral axis, and the inertia."""
        steel = alpha_e * As
        if steel <= 0 or d <= 0:
            return 0.0, 0.0
        x = _positive_root(self.b_f / 2, steel, steel * d)
        overhang = self.b_f - self.b_w
        if x > self.h_f:
            x = _positive_root(
                self.b_w / 2, steel + overhang * self.h_f, steel * d + overhang * self.h_f**2 / 2
            )
        concrete = (self.b_f * x**3 - overhang * max(0.0, x - self.h_f) ** 3) / 3
        return x, concrete + steel * (d - x) ** 2

    def steel_at_stress(self, Mk: float, d: float, alpha_e: float, sigma_s: float) -> float | None:
        """The area that works at sigma_s in stage II."""
        if d <= 0:
            return None
        if Mk <= 0:
            return 0.0
        As = Mk / (sigma_s * d)
        # The lever arm lies between 2d/3 and d, so a few rounds settle it.
        for _ in range(12):
            x, inertia = self.cracked(As, d, alpha_e)
            As *= alpha_e * Mk * (d - x) / inertia / sigma_s
        return As

    def _block(self, depth: float) -> tuple[float, float]:
        """The area down to a depth, and its moment about the face."""
        flange = min(depth, self.h_f)
        overhang = self.b_f - self.b_w
        return self.b_w * depth + overhang * flange, (self.b_w * depth**2 + overhang * flange**2) / 2


def _positive_root(a: float, b: float, c: float) -> float:
    """Of a x² + b x = c."""
    return 2 * c / (b + math.sqrt(b * b + 4 * a * c))
