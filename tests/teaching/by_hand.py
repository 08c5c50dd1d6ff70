"""A student's solutions by NBR 6118:2023, in kN and cm. They use only an exercise's text, in Portuguese."""

import math
import re

NUMBER = r"(\d+(?:,\d+)?)"
# In cm², as a printed table rounds them.
BAR_AREAS = {6.3: 0.315, 8: 0.5, 10: 0.79, 12.5: 1.23, 16: 2.0, 20: 3.15}


class Sheet:
    """The data of a printed exercise. A solution gives its answers by name, and its verdict."""

    def __init__(self, printed):
        self.text = " ".join(printed.split())
        self.h = self.number("espessura h =")
        self.lx = self.number("(?:lx =|laje lisa de)")
        self.fck = self.number("fck =")
        self.diameter = self.number("ø")
        self.spacing = self.number(" c/")
        self.g = 25 * self.h / 100 + self.number("suporta")
        self.q = self.number("de revestimento e")
        self.is_fixed = "são engastadas" in self.text
        self.As = BAR_AREAS[self.diameter] * 100 / self.spacing
        task = re.search(r"Verifique: .*?\.", self.text)[0]
        is_inner = "inferior y" in task or (re.search("borda (sul|norte)", task) and not self.is_fixed)
        self.d = self.h - self.number("cobrimento é de") - self.diameter / 10 * (1.5 if is_inner else 0.5)
        self.task = task
        self.fct = 0.3 * self.fck ** (2 / 3)
        self.Ecs = (0.8 + 0.2 * self.fck / 80) * 5600 * math.sqrt(self.fck)

    def number(self, before):
        return float(re.search(f"{before} ?{NUMBER}", self.text)[1].replace(",", "."))

    def coefficient(self, letter):
        return self.number(rf"{letter}(?:_\S+)? =")

    def moment(self, p):
        """In kN·m/m."""
        if "μ" in self.text:
            return self.coefficient("μ") * p * self.lx**2 / 100
        if not self.is_fixed:
            return p * self.lx**2 / 8
        return p * self.lx**2 / (12 if "superior" in self.task else 24)

    def section(self):
        """The stress of the block in kN/cm², the steel's, and the depth of the neutral axis."""
        stress = 0.85 * min(1, (40 / self.fck) ** (1 / 3)) * self.fck / 14
        fyd = 50 / 1.15
        return stress, fyd, self.As * fyd / (0.8 * 100 * stress)

    def cracked(self, ratio):
        """x and I in stage II, for a ratio of the moduli."""
        steel = ratio * self.As
        x = (-steel + math.sqrt(steel**2 + 200 * steel * self.d)) / 100
        return x, 100 * x**3 / 3 + steel * (self.d - x) ** 2

    def bending(self):
        Mk = self.moment(self.g + self.q)
        Md = 1.4 * Mk
        stress, fyd, x = self.section()
        MRd = self.As * fyd * (self.d - 0.4 * x) / 100
        needed = 1.25 * self.d * (1 - math.sqrt(1 - 2 * Md / (stress * self.d**2)))
        As_req = 100 * Md / (fyd * (self.d - 0.4 * needed))
        return {
            "Mk": Mk,
            "Md": Md,
            "d": self.d,
            "As": self.As,
            "x_u": x,
            "MRd": MRd,
            "As_req": As_req,
        }, Md <= MRd

    def ductility(self):
        x = self.section()[2]
        return {"As": self.As, "x_u": x, "d": self.d, "value": x / self.d}, x / self.d <= 0.45

    def shear(self):
        p = self.g + self.q
        # The area between lines at 45° from the corners, over the edge's length.
        is_long = re.search("borda (oeste|leste)", self.task)
        V = p * self.lx / 2 * (1 - self.lx / (2 * self.number("ly =")) if is_long else 0.5)
        is_strip = is_long and self.number("ly =") > 2 * self.lx
        assert ("calculada como viga" if is_strip else "áreas de influência") in self.text
        if is_strip:
            V = p * self.lx / 2
        tau = 0.25 * 0.7 * self.fct / 1.4
        rho = min(0.02, self.As / (100 * self.d))
        VRd1 = tau / 10 * (1.6 - self.d / 100) * (1.2 + 40 * rho) * 100 * self.d
        answers = {"own_weight": self.h / 4, "p": p, "VSd": 1.4 * V, "tau_Rd": tau, "VRd1": VRd1}
        return answers | {"d": self.d, "As": self.As}, VRd1 >= 1.4 * V

    def deflection(self):
        p = self.g + self.number(r"ψ_2\S* =") * self.q
        Ma = self.moment(p)
        Ic = 100 * self.h**3 / 12
        Mr = 1.5 * self.fct / 10 * Ic / (self.h / 2) / 100
        x, I_II = self.cracked(210_000 / self.Ecs)
        share = min(1, Mr / Ma) ** 3
        EI = self.Ecs * (share * Ic + (1 - share) * I_II) / 1e5
        factor = (1 if self.is_fixed else 5) / 384
        if "α_qp" in self.text:
            factor = self.number("α_qp =") / 1200
        a_0 = 1000 * factor * p * self.lx**4 / EI
        a_total = a_0 * (1 + 2 - 0.68)
        limit = 1000 * self.lx / 250
        answers = {"p_qp": p, "M_quasi": Ma, "M_r": Mr, "E_cs": self.Ecs, "d": self.d, "As": self.As}
        answers |= {"I_cracked": I_II, "x_cracked": x, "a_immediate": a_0, "a_total": a_total, "limit": limit}
        return answers, a_total <= limit

    def cracking(self):
        M = self.moment(self.g + self.number(r"ψ_1\S* =") * self.q)
        ratio = 210_000 / self.Ecs
        x, I_II = self.cracked(ratio)
        stress = 1000 * ratio * M * (self.d - x) / I_II
        bar = self.diameter / 10
        around = min(self.h, self.h - self.d + 7.5 * bar) * 100 * min(1, 15 * bar / self.spacing)
        w = (
            self.diameter
            / (12.5 * 2.25)
            * stress
            / 210_000
            * min(3 * stress / self.fct, 4 * around / self.As + 45)
        )
        answers = {"M_service": M, "d": self.d, "As": self.As, "x_II": x, "I_II": I_II, "sigma_si": stress}
        return answers | {"w_k": w}, w <= 0.3

    def punching(self):
        side = self.number("pilar central de")
        d = self.d - self.diameter / 20
        F = 1.4 * (self.g + self.q) * self.number("A_inf =")
        u = 4 * side + 4 * math.pi * d
        rho = self.As / (100 * d)
        tau = 10 * F / (u * d)
        resisted = 0.13 * min(2, 1 + math.sqrt(20 / d)) * (100 * rho * self.fck) ** (1 / 3)
        answers = {"F_Sd": F, "r_contour": 2 * d, "u_contour": u, "d_punching": d, "rho_punching": 100 * rho}
        return answers | {"tau_Sd": tau, "tau_Rd1": resisted}, tau <= resisted
