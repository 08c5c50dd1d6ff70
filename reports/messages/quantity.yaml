# The values of a result, as "symbol: meaning". An underscore starts the subscript.
lx: {en: "l_x: effective span along x", pt: "l_x: vão efetivo em x"}
ly: {en: "l_y: effective span along y", pt: "l_y: vão efetivo em y"}
h: {en: "h: thickness", pt: "h: espessura"}
cover: {en: "c: nominal cover", pt: "c: cobrimento nominal"}
fck: {en: "f_ck: concrete strength", pt: "f_ck: resistência do concreto"}
g: {en: "g: permanent load", pt: "g: carga permanente"}
q: {en: "q: live load", pt: "q: carga variável"}
pd: {en: "p_d: design load", pt: "p_d: carga de cálculo"}
gamma_n: {en: "γ_n: additional load factor", pt: "γ_n: coeficiente adicional"}
load: {en: "g_wall: weight of the wall", pt: "g_par: peso da parede"}
b_w: {en: "b_w: width that carries the wall", pt: "b_w: largura de distribuição da parede"}
d: {en: "d: effective depth", pt: "d: altura útil"}
Mk_centre:
  en: "M_k,centre: moment at the panel's centre, as printed tables give it"
  pt: "M_k,centro: momento no centro do painel, como nas tabelas"
Mk_panel:
  en: "M_k,panel: largest moment of the panel alone, before supports are reconciled"
  pt: "M_k,painel: maior momento do painel isolado, antes da compatibilização"
Mk_pattern:
  en: "M_k,pattern: moment with the live load placed unfavourably"
  pt: "M_k,alt: momento com alternância da carga variável"
Mk: {en: "M_k: characteristic moment, after reconciling", pt: "M_k: momento característico compatibilizado"}
Md: {en: "M_d: design moment, with every factor", pt: "M_d: momento de cálculo, com todos os coeficientes"}
MRd: {en: "M_Rd: moment that the bars resist", pt: "M_Rd: momento resistente da armadura"}
As_req:
  en: "A_s,req: steel needed for strength (∞ if no area suffices)"
  pt: "A_s,nec: armadura necessária à resistência (∞ se nenhuma área basta)"
As_min: {en: "A_s,min: minimum steel", pt: "A_s,mín: armadura mínima"}
As: {en: "A_s: steel provided", pt: "A_s: armadura existente"}
Asw_req: {en: "A_sw,req: stirrups needed", pt: "A_sw,nec: estribos necessários"}
Asw_min: {en: "A_sw,min: minimum stirrups", pt: "A_sw,mín: estribos mínimos"}
Mk_rib: {en: "M_k,rib: characteristic moment in a rib", pt: "M_k,nerv: momento característico por nervura"}
Vk_rib: {en: "V_k,rib: characteristic shear in a rib", pt: "V_k,nerv: cortante característica por nervura"}
As_req_rib: {en: "A_s,req,rib: steel needed in a rib", pt: "A_s,nec,nerv: armadura necessária por nervura"}
As_added_rib: {en: "A_s,add: steel that bending asks for in a joist besides its truss", pt: "A_s,adic: armadura adicional que a flexão pede por vigota"}
As_min_rib: {en: "A_s,min,rib: minimum steel in a rib", pt: "A_s,mín,nerv: armadura mínima por nervura"}
As_rib: {en: "A_s,rib: steel provided in a rib", pt: "A_s,nerv: armadura existente por nervura"}
reaction_g: {en: "R_g: reaction to the permanent load", pt: "R_g: reação da carga permanente"}
reaction_q: {en: "R_q: reaction to the live load", pt: "R_q: reação da carga variável"}
reaction: {en: "R_k: characteristic reaction on the support; negative is uplift", pt: "R_k: reação característica no apoio; negativa é levantamento"}
VSd: {en: "V_Sd: design shear", pt: "V_Sd: força cortante de cálculo"}
VRd1: {en: "V_Rd1: shear resisted without stirrups", pt: "V_Rd1: cortante resistente sem estribos"}
Mr: {en: "M_r: cracking moment", pt: "M_r: momento de fissuração"}
Ma: {en: "M_a: service moment", pt: "M_a: momento em serviço"}
I_II: {en: "I_II: cracked inertia", pt: "I_II: inércia no estádio II"}
deflection_immediate: {en: "a_i: immediate deflection", pt: "a_i: flecha imediata"}
deflection_total: {en: "a_t: total deflection", pt: "a_t: flecha total"}
deflection_live: {en: "a_q: live-load deflection", pt: "a_q: flecha da carga variável"}
crack_width: {en: "w_k: crack width", pt: "w_k: abertura de fissuras"}
frequency: {en: "f: natural frequency", pt: "f: frequência natural"}
fire: {en: "TRRF: required fire resistance", pt: "TRRF: tempo requerido de resistência ao fogo"}
fire_rating: {en: "TRF: fire rating by the tables", pt: "TRF: tempo de resistência ao fogo pelas tabelas"}
collapse_load: {en: "p_u: collapse load by yield lines", pt: "p_u: carga de ruína (charneiras)"}
d_slenderness: {en: "d: first estimate, by slenderness", pt: "d: estimativa pela esbeltez"}
d_estimate: {en: "d: first estimate, by span", pt: "d: estimativa pelo vão"}
strip_width: {en: "b: width of a column strip, or of the widest middle strip", pt: "b: largura da faixa externa, ou da maior faixa interna"}
Fk_g: {en: "F_g: permanent load on a column", pt: "F_g: carga permanente no pilar"}
Fk_q: {en: "F_q: live load on a column", pt: "F_q: carga acidental no pilar"}
Mk_x: {en: "M_k,x: characteristic moment on a column, with its eccentricity along x", pt: "M_k,x: momento característico no pilar, com excentricidade na direção x"}
Mk_y: {en: "M_k,y: characteristic moment on the column, eccentric along y", pt: "M_k,y: momento característico no pilar, com excentricidade na direção y"}
FSd: {en: "F_Sd: design punching force", pt: "F_Sd: força de punção de cálculo"}
MSd1: {en: "M_Sd1: design moment at a column, across the free edge or along x", pt: "M_Sd1: momento de cálculo no pilar, perpendicular à borda livre ou na direção x"}
MSd2: {en: "M_Sd2: design moment at a column, the other way", pt: "M_Sd2: momento de cálculo no pilar, na outra direção"}
rho: {en: "ρ: ratio of the top bars over a column", pt: "ρ: taxa da armadura negativa sobre o pilar"}
r: {en: "r: distance from a column's face to a contour", pt: "r: distância da face do pilar ao contorno"}
u: {en: "u: perimeter that resists punching", pt: "u: perímetro resistente à punção"}
stress: {en: "τ_Sd: punching stress", pt: "τ_Sd: tensão solicitante de punção"}
resistance: {en: "τ_Rd: punching stress resisted", pt: "τ_Rd: tensão resistente à punção"}
