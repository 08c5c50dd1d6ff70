"""What the grillage and the whole-floor method share: grids, cubics, girders and a linear solver."""
