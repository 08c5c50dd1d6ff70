# Conditions on the facts, as sentences. checker/language/naming/ and printing/ look them up by name.

# Flags. `not_NAME` is given only where a "not" at the verb would read badly.
strict_control: {en: "the work is under strict quality control", pt: "há controle rigoroso de execução"}
finished_top: {en: "the top face has a finish", pt: "a face superior é revestida"}
higher_class: {en: "less cover is claimed for stronger concrete", pt: "foi pedida a redução do cobrimento por classe superior"}
prestressed: {en: "the slab is prestressed", pt: "a laje é protendida"}
outdoors: {en: "the slab is outdoors", pt: "a laje fica ao ar livre"}
rendered: {en: "the soffit is rendered", pt: "a face inferior é revestida com argamassa"}
staggered: {en: "the bottom bars are staggered", pt: "as barras positivas são alternadas"}
not_staggered: {en: "all the bars reach the supports", pt: "todas as barras chegam aos apoios"}
masonry: {en: "there is a masonry wall", pt: "há parede de alvenaria"}
not_masonry: {en: "there is no masonry wall", pt: "não há parede de alvenaria"}
ribs_one_way: {en: "the ribs run one way", pt: "as nervuras correm em uma só direção"}
not_ribs_one_way: {en: "the ribs run both ways", pt: "as nervuras correm nas duas direções"}
conduits_cross: {en: "the conduits cross", pt: "as tubulações se cruzam"}
not_conduits_cross: {en: "the conduits do not cross", pt: "as tubulações não se cruzam"}
factory_control: {en: "the joists are made under strict control", pt: "as vigotas são fabricadas sob controle rigoroso"}
hangs_beside_joists: {en: "the cantilever hangs from the side of joists", pt: "o balanço se apoia na lateral das vigotas"}
on_columns_alone: {en: "the slab rests on columns alone", pt: "a laje se apoia só em pilares"}
not_on_columns_alone: {en: "the slab does not rest on columns alone", pt: "a laje não se apoia só em pilares"}
masonry_along_span: {en: "masonry runs along the span", pt: "há alvenaria na direção do vão"}
live_is_stated: {en: "the balcony's live load is stated", pt: "a carga acidental da varanda foi informada"}
hangs_from_free_edge: {en: "a cantilever hangs from a free edge", pt: "há balanço engastado em borda livre sem viga"}
not_hangs_from_free_edge: {en: "no cantilever hangs from a free edge", pt: "não há balanço engastado em borda livre sem viga"}
rests_on_free_edge: {en: "a supported edge lies against a free one", pt: "há borda apoiada junto a borda livre sem viga"}
not_rests_on_free_edge: {en: "every supported edge has a support of its own", pt: "toda borda apoiada tem apoio próprio"}
lifted_by_cantilever: {en: "a cantilever lifts the slab", pt: "um balanço levanta a laje"}
not_lifted_by_cantilever: {en: "no cantilever lifts the slab", pt: "nenhum balanço levanta a laje"}
has_bottom_bars: {en: "the main span has bottom bars", pt: "há armadura positiva no vão principal"}
has_edge_bars: {en: "the free edges have bars", pt: "há armadura nas bordas livres"}
has_compression_bars: {en: "the ribs have compression bars", pt: "há armadura de compressão nas nervuras"}
root_turns: {en: "the root turns with the slab behind it", pt: "o engaste gira com a laje vizinha"}
has_bars: {en: "there are bars", pt: "há barras"}
not_has_bars: {en: "there are no bars", pt: "não há barras"}
in_rib: {en: "the bars lie in the ribs", pt: "as barras ficam nas nervuras"}
by_rib: {en: "the bars are counted by the rib", pt: "as barras são contadas por nervura"}
alone_in_rib: {en: "there is one bar a rib", pt: "há uma só barra por nervura"}
not_alone_in_rib: {en: "bars lie side by side", pt: "há barras lado a lado"}
d_is_stated: {en: "the effective depth is stated", pt: "a altura útil foi informada"}
designed: {en: "the program chose the bars", pt: "a armadura foi dimensionada pelo programa"}
not_designed: {en: "the design states the bars", pt: "a armadura foi informada no projeto"}
is_root: {en: "the bars are at a cantilever's root", pt: "a armadura fica no engaste do balanço"}
under_root: {en: "the bottom bars run into a cantilever's root", pt: "a armadura inferior chega ao engaste de um balanço"}
along_main_span: {en: "the bars run along the main span", pt: "as barras correm na direção do vão principal"}
continues: {en: "the bars continue into the next slab", pt: "as barras continuam na laje vizinha"}
has_length: {en: "a bar length is stated", pt: "há comprimento de barra a verificar"}
holds_cantilever: {en: "a cantilever depends on the bars", pt: "a armadura sustenta um balanço"}
in_pieces: {en: "the bars are called out in pieces", pt: "as barras são indicadas em peças"}
carries_in_fire: {en: "the bars count in a fire", pt: "a armadura trabalha em situação de incêndio"}
is_continuous: {en: "the slab is continuous along a whole edge", pt: "a laje é contínua em uma borda inteira"}
is_stirrups: {en: "the bars are stirrups", pt: "as barras são estribos"}
lacks_ribs: {en: "bars for ribs are stated in a slab with none", pt: "há armadura de nervura em laje sem nervuras"}
not_lacks_ribs: {en: "the bars suit the kind of slab", pt: "a armadura condiz com o tipo de laje"}
is_measured: {en: "a count or a length is stated", pt: "há quantidade ou comprimento informado"}
not_is_measured: {en: "no count or length is stated", pt: "não há quantidade nem comprimento informado"}
has_top_bars: {en: "the edge has top bars", pt: "a borda tem armadura negativa"}
along_span: {en: "the wall runs along the span", pt: "a parede corre na direção do vão"}
is_round: {en: "the contour is round", pt: "o contorno é circular"}
opening_near: {en: "an opening is near", pt: "há abertura próxima"}
not_opening_near: {en: "no opening is near", pt: "não há abertura próxima"}
is_studs: {en: "the shear steel is studs", pt: "a armadura de punção é de conectores"}
not_is_studs: {en: "the shear steel is stirrups", pt: "a armadura de punção é de estribos"}

# Choices.
kind: {en: "the slab is {members}", pt: "a laje é {members}"}
use: {en: "the use is {members}", pt: "o uso é {members}"}
room: {en: "the room is {members}", pt: "o ambiente é {members}"}
occupancy: {en: "the specific use is {members}", pt: "o uso específico é {members}"}
use_beside: {en: "the use of the room beside is {members}", pt: "o uso do ambiente vizinho é {members}"}
method: {en: "the method is {members}", pt: "o método de cálculo é {members}"}
exposure: {en: "the exposure class is {members}", pt: "a classe de agressividade é {members}"}
aggregate: {en: "the aggregate is {members}", pt: "o agregado é {members}"}
steel: {en: "the slab's steel is {members}", pt: "o aço da laje é {members}"}
main_steel: {en: "the main steel is {members}", pt: "o aço da armadura principal é {members}"}
grade: {en: "the steel is {members}", pt: "o aço é {members}"}
wire_steel: {en: "the truss's steel is {members}", pt: "o aço da treliça é {members}"}
stirrup_steel: {en: "the stirrups' steel is {members}", pt: "o aço dos estribos é {members}"}
collapse_steel: {en: "the steel against collapse is {members}", pt: "o aço da armadura contra colapso é {members}"}
spanning: {en: "the slab is {members}", pt: "a laje trabalha em {members}"}
spanning_in_fire: {en: "the type for the fire tables is {members}", pt: "o caso das tabelas de incêndio é {members}"}
main_ends: {en: "the main span is {members}", pt: "o vão principal tem vínculos {members}"}
cross_ends: {en: "the other span is {members}", pt: "o outro vão tem vínculos {members}"}
main_face: {en: "the face in tension is the {members}", pt: "a face tracionada é a {members}"}
edge_support: {en: "the edge is {members}", pt: "a borda é {members}"}
role: {en: "the bars are {members} bars", pt: "a armadura é {members}"}
face: {en: "the bars are {members} bars", pt: "a armadura é {members}"}
strip: {en: "the bars lie in the {members}", pt: "a armadura fica na {members}"}
material: {en: "the wall is of {members}", pt: "a parede é de {members}"}
contour: {en: "the contour is {members}", pt: "o contorno é {members}"}
position: {en: "the position is {members}", pt: "a posição é {members}"}

# A count or a size that is compared with zero.
some_walls: {en: "there are walls", pt: "há paredes"}
not_some_walls: {en: "there are no walls", pt: "não há paredes"}
some_openings: {en: "there are openings", pt: "há aberturas"}
not_some_openings: {en: "there are no openings", pt: "não há aberturas"}
some_edge_loads: {en: "free edges are loaded", pt: "há cargas em bordas livres"}
some_free_edges: {en: "the slab has a free edge", pt: "há borda livre"}
some_fixed_edges: {en: "the slab has a fixed edge", pt: "há borda engastada"}
some_simple_corners: {en: "the slab has a corner between simple edges", pt: "há canto entre bordas apoiadas"}
some_capitals: {en: "the columns have capitals", pt: "há capitéis"}
some_cross_ribs: {en: "the slab has cross ribs", pt: "há nervuras transversais"}
some_heaviest_point: {en: "the slab has a point load", pt: "há carga concentrada"}
some_precamber: {en: "the slab has a precamber", pt: "há contraflecha"}
some_lowered: {en: "the slab is lowered", pt: "a laje é rebaixada"}
some_conduit: {en: "conduits are embedded", pt: "há tubulação embutida"}
some_overhang: {en: "the support has a cantilever", pt: "há balanço no apoio"}
some_rings_crossing: {en: "the contour has shear steel", pt: "há armadura de punção"}

# That a fact has a value.
given_columns: {en: "the slab rests on columns", pt: "a laje se apoia em pilares"}
given_projection: {en: "the slab projects from a fixed edge", pt: "a laje avança a partir de um engaste"}
given_rib_clear: {en: "the slab has ribs", pt: "a laje tem nervuras"}
given_ribs_one_way: {en: "the slab has ribs", pt: "a laje tem nervuras"}
given_water_cement: {en: "the water/cement ratio is stated", pt: "a relação água/cimento foi informada"}
given_fire: {en: "a fire resistance is required", pt: "há TRRF a atender"}
given_occupancy: {en: "a specific use is stated", pt: "o uso específico foi informado"}
given_room: {en: "the room's name fits several rows", pt: "o nome do ambiente cabe em mais de uma linha"}
given_live: {en: "the live load is known", pt: "a carga acidental é conhecida"}
given_partitions: {en: "the slab has movable partitions", pt: "há divisórias sem posição definida"}
given_weight_stated: {en: "a stated load has own weight in it", pt: "há carga informada com o peso próprio"}
given_loading_age: {en: "the age at loading is stated", pt: "a idade de carregamento foi informada"}
given_live_beside: {en: "the slab is a balcony beside a room", pt: "a laje é varanda junto a um ambiente"}
given_least_edge_live: {en: "a vertical edge load is stated", pt: "há carga vertical informada em borda livre"}
given_least_edge_push: {en: "a horizontal edge load is stated", pt: "há carga horizontal informada em borda livre"}
given_heaviest_area: {en: "the slab has an area load", pt: "há carga de área"}
given_truss_height: {en: "the joists have a truss", pt: "as vigotas têm treliça"}
given_wire_diameter: {en: "the joists have a truss", pt: "as vigotas têm treliça"}
given_joist_seat: {en: "the width of the supports is stated", pt: "a largura dos apoios foi informada"}
given_hangs_beside_joists: {en: "a cantilever is beside joists", pt: "há balanço junto a laje de vigotas"}
given_bending_span: {en: "the slab is irregular", pt: "a laje é irregular"}
given_bottom_diameter: {en: "the slab has bottom bars", pt: "há armadura inferior"}
given_top_diameter: {en: "the slab has top bars", pt: "há armadura superior"}
given_side_cover: {en: "the ribs are bare", pt: "as nervuras são aparentes"}
given_rib_width_least: {en: "the ribs' least width is stated", pt: "a largura mínima das nervuras foi informada"}
given_b_web_least: {en: "the ribs' least width is stated", pt: "a largura mínima das nervuras foi informada"}
given_root_turns: {en: "the root turns with the slab behind it", pt: "o engaste gira com a laje vizinha"}
given_lifted_by_cantilever: {en: "a cantilever lifts the slab", pt: "um balanço levanta a laje"}
given_uplift: {en: "a support has uplift", pt: "há levantamento em um apoio"}
given_share_unheld: {en: "a cantilever's moment is partly unbalanced", pt: "há momento de balanço sem equilíbrio"}
given_p_collapse: {en: "the collapse load is known", pt: "a carga de ruína foi calculada"}
given_Md_flange_edge: {en: "a railing rests on the flange", pt: "há guarda-corpo sobre a mesa"}
given_u_model: {en: "the slab is solved again by a better model", pt: "a laje foi recalculada por modelo mais refinado"}
given_u_wall: {en: "the slab is solved again with its walls on a line", pt: "a laje foi recalculada com as paredes como carga linear"}
given_u_railing: {en: "the slab is solved again with railings on its sides", pt: "a laje foi recalculada com guarda-corpo nas laterais"}
given_u_pattern: {en: "the slab is solved again with the live load alternated", pt: "a laje foi recalculada com alternância da carga acidental"}
given_d_stated: {en: "the effective depth is stated", pt: "a altura útil foi informada"}
given_Mk_claimed: {en: "the designer's moment is stated", pt: "o momento do projetista foi informado"}
given_As_claimed: {en: "the designer's steel area is stated", pt: "a área de aço do projetista foi informada"}
given_b_w_stated: {en: "the designer's width is stated", pt: "a largura do projetista foi informada"}
given_count_stated: {en: "the number of bars is stated", pt: "a quantidade de barras foi informada"}
given_total_stated: {en: "the total number of bars is stated", pt: "o total de barras foi informado"}
given_detail_count: {en: "the number of bars is stated", pt: "a quantidade foi informada"}
given_detail_length: {en: "the length is stated", pt: "o comprimento foi informado"}
given_collapse_length: {en: "the length of those bars is stated", pt: "o comprimento dessas barras foi informado"}
given_Md_web: {en: "the support has a solid strip", pt: "há faixa maciça"}
given_Mk_web: {en: "the support has a solid strip", pt: "há faixa maciça"}
given_x_web: {en: "the support has a solid strip", pt: "há faixa maciça"}
given_Md_edge: {en: "the column is at an edge", pt: "o pilar é de borda"}
given_Md_edge_stated: {en: "the column's moment is stated", pt: "o momento no pilar foi informado"}
given_Md_shed: {en: "the span takes moment from edge columns", pt: "o vão recebe momento dos pilares de borda"}
given_reach_least: {en: "the top bars are of a slab on columns", pt: "a armadura negativa é de laje sobre pilares"}
given_clear_bay: {en: "the bottom bars are of a slab on columns", pt: "a armadura positiva é de laje sobre pilares"}
given_end_wire: {en: "the bars are a welded mesh", pt: "a armadura é de tela soldada"}
given_opening_gap: {en: "the slab has another opening", pt: "há outra abertura"}
given_M_opening: {en: "the slab was solved with the opening", pt: "a laje foi calculada com a abertura"}
given_square_corners: {en: "the contour is a solid head's", pt: "o contorno é o da região maciça"}

# What a rule is for, and the adjectives that its conditions become. A dash is left unsaid.
for_slab: {en: "{qualities} slab", pt: "laje {qualities}"}
the_slab: {en: "the slab", pt: "a laje"}
for_slab_kind_solid: {en: "solid", pt: "maciça"}
for_slab_kind_ribbed: {en: "ribbed", pt: "nervurada"}
for_slab_kind_mixed: {en: "mixed", pt: "mista"}
for_slab_kind_joist: {en: "joist", pt: "de vigotas"}
for_slab_kind_flat: {en: "flat", pt: "lisa"}
for_slab_kind_mushroom: {en: "mushroom", pt: "cogumelo"}
for_slab_spanning_one-way: {en: "one-way", pt: "armada em uma direção"}
for_slab_spanning_two-way: {en: "two-way", pt: "armada em duas direções"}
for_slab_spanning_cantilever: {en: "cantilever", pt: "em balanço"}
for_slab_prestressed: {en: "prestressed", pt: "protendida"}
for_slab_outdoors: {en: "outdoor", pt: "ao ar livre"}
for_slab_has_ribs: {en: "ribbed", pt: "com nervuras"}
for_slab_has_joists: {en: "joist", pt: "de vigotas"}
for_slab_has_tendons: {en: "prestressed", pt: "protendida"}
for_bars: {en: "{qualities} bars", pt: "armadura {qualities}"}
the_bars: {en: "the bars", pt: "a armadura"}
for_bars_role_main: {en: "main", pt: "principal"}
for_bars_role_distribution: {en: "distribution", pt: "de distribuição"}
for_bars_role_extra: {en: "extra", pt: "complementar"}
for_bars_face_top: {en: "top", pt: "negativa"}
for_bars_face_bottom: {en: "bottom", pt: "positiva"}
for_bars_in_rib: {en: "rib", pt: "de nervura"}
for_bars_has_bars: {en: "-", pt: "-"}
for_bars_distributes: {en: "distribution", pt: "de distribuição"}
for_bars_counts_at_simple_edge: {en: "top edge", pt: "negativa de borda apoiada"}
for_detail: {en: "stirrups and other extra bars", pt: "estribos e barras complementares"}
for_edge: {en: "{qualities} edge", pt: "borda {qualities}"}
the_edge: {en: "the edge", pt: "a borda"}
for_edge_edge_support_simple: {en: "simply supported", pt: "apoiada"}
for_edge_edge_support_fixed: {en: "fixed", pt: "engastada"}
for_edge_edge_support_free: {en: "free", pt: "livre"}
for_wall: {en: "wall {qualities}", pt: "parede {qualities}"}
the_wall: {en: "the wall", pt: "a parede"}
for_wall_along_span: {en: "along the span", pt: "na direção do vão"}
for_opening: {en: "opening", pt: "abertura"}
the_opening: {en: "the opening", pt: "a abertura"}
for_column: {en: "contour {qualities} of a column", pt: "contorno {qualities} de pilar"}
for_column_contour_perimeter: {en: "C", pt: "C"}
for_column_contour_critical: {en: "C′", pt: "C′"}
for_column_contour_outer: {en: "C″", pt: "C″"}
for_column_contour_head: {en: "of the solid head", pt: "da região maciça"}
for_load: {en: "contour of a point load or wheel", pt: "contorno de carga concentrada ou de roda"}

# The parameters of the packs' functions and tables: "symbol: meaning", or a flag's sentence.
parameter_age: {en: "t: age", pt: "t: idade"}
parameter_strength: {en: "f_c: strength of the concrete", pt: "f_c: resistência do concreto"}
parameter_width: {en: "t: width of the support", pt: "t: largura do apoio"}
parameter_depth: {en: "d: effective depth", pt: "d: altura útil"}
parameter_minutes: {en: "t: time, in minutes", pt: "t: tempo, em minutos"}
parameter_contact: {en: "a_0: side of the contact area", pt: "a_0: lado da área de contato"}
parameter_spread: {en: "b_w: width that the load spreads over", pt: "b_w: largura de distribuição da carga"}
parameter_square: {en: "ψ_λ1: value for a square slab", pt: "ψ_λ1: valor na laje quadrada"}
parameter_oblong: {en: "ψ_λ2: value for a slab twice as long", pt: "ψ_λ2: valor na laje com o dobro do comprimento"}
parameter_fixed_ends: {en: "n_eng: number of fixed ends", pt: "n_eng: número de extremidades engastadas"}
parameter_overhangs: {en: "the slab is a cantilever", pt: "a laje está em balanço"}
parameter_continuous: {en: "the support is continuous", pt: "o apoio é contínuo"}
parameter_coated: {en: "the face is rendered", pt: "a face é revestida"}
parameter_end_span: {en: "it is an end span", pt: "o vão é extremo"}
parameter_two_spans: {en: "the row has two spans", pt: "a faixa tem dois vãos"}
parameter_beside_end_span: {en: "the support is beside an end span", pt: "o apoio é vizinho de vão extremo"}
parameter_fixed_end: {en: "the end is fixed", pt: "a extremidade é engastada"}
