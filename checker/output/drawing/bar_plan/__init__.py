"""Plans of bottom and top steel. `layout` makes a `Drawing`, and `svg` and `dxf` write it."""
