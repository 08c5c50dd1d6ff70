railing:
  en: "a railing on slab {slab} ({edges})"
  pt: "guarda-corpo na laje {slab} ({edges})"
state_railing:
  en: "state `edge_loads`, or `railing: no`"
  pt: "informe `cargas de borda`, ou `tem guarda-corpo: não`"
weight:
  en: "slab {slab} at its own weight of {weight} kN/m², which is more than the load stated"
  pt: "a laje {slab} com seu peso próprio de {weight} kN/m², maior que a carga informada"
state_weight:
  en: "correct `{key}`"
  pt: "corrija a carga permanente informada (`{key}`)"
wall:
  en: "the walls of slab {slab} along {along}, at {at} m"
  pt: "as paredes da laje {slab} na direção {along}, a {at} m"
state_wall:
  en: "state where each wall stands, with `along` and `at`"
  pt: "informe onde está cada parede, com `direção` e `posição`"
fails:
  en: "it would fail with {supposed}: {wanted}"
  pt: "não atenderia com {supposed}: {wanted}"
not_checked:
  en: "it cannot be checked with {supposed}: {wanted}"
  pt: "não pode ser verificado com {supposed}: {wanted}"
fails_smeared:
  en: "it fails with the walls smeared, and passes if they stand on the supports: {wanted}"
  pt: "não atende com as paredes distribuídas, e atende se elas ficarem sobre os apoios: {wanted}"
was_tried:
  en: "What the design does not state was taken at its worst: the checks were made again with {supposed}."
  pt: "O que o projeto não informa foi tomado no pior caso: as verificações foram refeitas com {supposed}."
walls_anywhere:
  en: "the walls of slab {slab} at each place where they would be worst"
  pt: "as paredes da laje {slab} em cada posição mais desfavorável"
shortfall:
  en: "with {supposed}, “{title}” comes to {value} against {limit} {unit}"
  pt: "com {supposed}, “{title}” resulta em {value} contra {limit} {unit}"
failure:
  en: "with {supposed}, “{title}” fails"
  pt: "com {supposed}, “{title}” não atende"
by_plate:
  en: "the plate's largest moments, the norm's Poisson's ratio and each wall where it stands"
  pt: "os momentos máximos de placa, o coeficiente de Poisson da norma e cada parede em sua posição"
by_grillage:
  en: "the ribs solved as a grillage"
  pt: "as nervuras calculadas como grelha"
on_beams:
  en: "the stated beams bending under the whole floor"
  pt: "as vigas informadas se deformando sob todo o pavimento"
hinged:
  en: "a hinge at each fixed edge that has nothing behind it ({edges})"
  pt: "apoio simples em cada borda engastada que nada tem atrás de si ({edges})"
side_railing:
  en: "railings on the cantilever's sides"
  pt: "guarda-corpo nas laterais do balanço"
alternated:
  en: "the live load placed unfavourably"
  pt: "a carga acidental alternada"
