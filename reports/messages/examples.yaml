# The `project` of each file of examples/, by the file's name. The file itself has one of the two.
apartment-floor: {en: Apartment floor, pt: Pavimento tipo}
apartment-floor-faulty: {en: "Apartment floor, with mistakes", pt: "Pavimento tipo, com erros"}
balcony: {en: Balcony, pt: Varanda em balanço}
flat-slab: {en: Flat slab, pt: Laje lisa}
house: {en: "House, upper floor", pt: "Sobrado, pavimento superior"}
irregular-floor: {en: House on a skew plot, pt: Casa em terreno esconso}
small-slab: {en: Small slab, pt: Laje pequena}
two-rooms: {en: Two rooms, pt: Dois cômodos}
waffle: {en: Waffle slab, pt: Laje nervurada}
wall: {en: Wall on a one-way slab, pt: Parede sobre laje armada em uma direção}
