# Editing a design in the page's Check tab.
and_more: {en: "{names} and {count} more", pt: "{names} e mais {count}"}
cancel: {en: Cancel, pt: Cancelar}

# The notice of what an edit changed
supports_changed: {en: Supports changed, pt: Vínculos alterados}
carriers_lost: {en: "no longer rests on {names}", pt: "deixou de se apoiar em {names}"}
carriers_gained: {en: "now rests on {names}", pt: "passou a se apoiar em {names}"}
inside: {en: interior, pt: interior}
what_changed: {en: What changed, pt: O que mudou}
undo_later: {en: "Undo, with the later edits ({count})", pt: "Desfazer, com as edições seguintes ({count})"}
edge: {en: "{name} edge", pt: "borda {name}"}
side: {en: "side {name}", pt: "lado {name}"}
notch: {en: "{name} side of the notch", pt: "lado {name} do recorte"}
continuity_lost: {en: "no longer continuous with {names}", pt: "deixa de ser contínua com {names}"}
continuity_gained: {en: "now continuous with {names}", pt: "passa a ser contínua com {names}"}
continuity_stepped:
  en: "tied to {name} across a step of {step} cm, which the top bars must be detailed for"
  pt: "ligada a {name} com desnível de {step} cm, que o detalhe da armadura negativa deve vencer"
moved: {en: "Moved to follow the edge: {names}.", pt: "Acompanharam a borda: {names}."}
resized:
  en: "{slab} now measures {lx} × {ly} m, to follow the edge."
  pt: "{slab} passou a medir {lx} × {ly} m, para acompanhar a borda."
reshaped: {en: "The outline of {slab} followed the edge.", pt: "O contorno de {slab} acompanhou a borda."}
contents_kept:
  en: "In {slab}, these kept their size and their place on the plan: {names}."
  pt: "Em {slab}, mantiveram o tamanho e o lugar na planta: {names}."
contents_moved: {en: "Moved with {slab}: {names}.", pt: "Deslocaram-se com {slab}: {names}."}
wall_to_side:
  en: "Wall {number} of {slab} runs to the slab's side, and is now {length} m long."
  pt: "A parede {number} de {slab} vai até a borda da laje e passou a medir {length} m."
edge_loads_followed: {en: "Following the edges of {slab}: {names}.", pt: "Acompanharam as bordas de {slab}: {names}."}
edge_load_gone: {en: "Edge load {number} was removed with its side, {side}.", pt: "A carga de borda {number} foi removida com o seu lado, {side}."}
item_removed: {en: "Removed: {name}.", pt: "Item removido: {name}."}
waiver_gone: {en: "The waiver {waiver} was removed with its subject.", pt: "A ressalva {waiver} foi removida com o item a que se referia."}
waiver_lapsed:
  en: "The waiver {waiver} was removed, because the data that it was given for have changed. Check “{rule}” again."
  pt: "A ressalva {waiver} foi removida, porque os dados a que se referia mudaram. Verifique de novo a regra “{rule}”."
waiver_outgrown:
  en: "The waiver {waiver} was removed, because the forces in its slab have grown. Check “{rule}” again."
  pt: "A ressalva {waiver} foi removida, porque os esforços na laje aumentaram. Verifique de novo a regra “{rule}”."
weight_stated:
  en: "{names}: the stated self-weight or permanent load does not follow the section. If the slab is now heavier, add the extra weight to it."
  pt: "{names}: o peso próprio ou a carga permanente informada não acompanha a seção. Se a laje ficou mais pesada, some o acréscimo de peso a esse valor."
waiver_followed: {en: "A waiver followed its subject, and is now: {waiver}.", pt: "A ressalva acompanhou o item a que se refere: {waiver}."}
waiver_adopted:
  en: "The waiver {waiver} named no slab, and now applies to this one."
  pt: "A ressalva {waiver} não correspondia a nenhuma laje e passou a valer para esta."
balcony_railings:
  en: "{slab} has a railing on its tip only. Give each side an edge load: that of its railing, or zeros if it ends against a wall."
  pt: "{slab} tem guarda-corpo só na ponta. Informe uma carga de borda em cada lateral: a do guarda-corpo, ou zeros se ela terminar em parede."
removed: {en: "{slab} was removed.", pt: "{slab} foi removida."}
replaced: {en: "The design that was open ({old}) was replaced by: {source}.", pt: "O projeto que estava aberto ({old}) foi substituído por: {source}."}
untitled: {en: untitled, pt: sem título}
new_design: {en: a new design, pt: um projeto novo}

# The plan
paper:
  en: "Plan. The arrows pan it, + and − zoom, and 0 shows it whole."
  pt: "Planta. As setas a movem, + e − mudam a ampliação, e 0 a mostra inteira."
zoom_in: {en: Zoom in, pt: Ampliar}
zoom_out: {en: Zoom out, pt: Reduzir}
zoom_fit: {en: Show the whole plan, pt: Ver a planta inteira}
to_table: {en: Table of slabs, pt: Tabela de lajes}
tool_wall: {en: Wall, pt: Parede}
tool_balcony: {en: Balcony, pt: Varanda}
hint_wall:
  en: "Drag from one end of the wall to the other, or click each end. Esc cancels."
  pt: "Arraste de uma ponta da parede à outra, ou clique em cada ponta. Esc cancela."
hint_balcony:
  en: "Click an outer edge for a balcony along all of it, or drag to draw its width and depth. Esc cancels."
  pt: "Clique em uma borda externa para criar a varanda em toda ela, ou arraste para dar a largura e o balanço. Esc cancela."
legend_wall: {en: wall, pt: parede}
legend_railing: {en: railing, pt: guarda-corpo}
by_neighbours: {en: as its neighbours make it, pt: conforme as vizinhas}
add_balcony: {en: add a balcony here, pt: criar varanda aqui}
no_room: {en: There is no room for a balcony there., pt: Não há espaço para uma varanda ali.}
wall_on_no_slab:
  en: That wall stands on no slab. Draw it inside one; a wall on a beam does not load the slabs.
  pt: Essa parede não fica sobre nenhuma laje. Desenhe-a dentro de uma; parede sobre viga não carrega as lajes.
walls_are_smeared:
  en: "The walls of {names} are given as a load over the whole slab. Clear that field to draw them one by one."
  pt: "As paredes de {names} estão informadas como carga distribuída. Limpe esse campo para desenhá-las uma a uma."
wall_shared: {en: "The wall was divided among {names}.", pt: "A parede foi dividida entre {names}."}
overlap: {en: "{first} and {second} overlap.", pt: "{first} e {second} se sobrepõem."}
gap: {en: "Gap of {width} cm between {first} and {second}: no continuity.", pt: "Fresta de {width} cm entre {first} e {second}: sem continuidade."}
more_flaws: {en: "And {count} more.", pt: "E mais {count}."}

# The form
geometry_hint:
  en: "lx runs west to east and ly south to north, whichever is shorter. Type auto for h to have it chosen."
  pt: "lx vai de oeste a leste e ly de sul a norte, seja qual for o menor vão. Em h, digite auto para o programa escolher."
h_hint: {en: Type auto for h to have it chosen., pt: "Em h, digite auto para o programa escolher."}
partly_designed:
  en: The bars that you have not stated are still designed by the program, and are reported as such.
  pt: As barras que você não informou continuam dimensionadas pelo programa, e o relatório as identifica assim.
edge_load_hint:
  en: "In italics, what is assumed while a field is empty: the norm's railing loads. Type the railing's own weight as the permanent load."
  pt: "Em itálico, o que se admite com o campo vazio: as cargas de guarda-corpo da norma. Informe o peso do guarda-corpo como carga permanente."
own_values: {en: "Own value in {names}.", pt: "Valor próprio em {names}."}
share: {en: Use this one in all, pt: Usar este em todas}
shared: {en: "Now taking the common value: {names}.", pt: "Passaram a usar o valor comum: {names}."}
made_common:
  en: Every slab had the same value of its own. They now take the common one.
  pt: Todas as lajes repetiam o mesmo valor próprio. Agora usam o valor comum.

# Pasting
pasted: {en: "Cells pasted: {count}.", pt: "Células coladas: {count}."}
heading_left_out: {en: The first row was taken as a heading., pt: A primeira linha foi tomada como cabeçalho.}
cells_left_out: {en: "Cells left out, with no field to go to: {count}.", pt: "Células deixadas de fora, por não terem campo de destino: {count}."}
pasted_table: {en: the pasted table, pt: a tabela colada}
paste_where:
  en: To paste a column or a row, first click the cell of the table of slabs where it starts.
  pt: Para colar uma coluna ou uma linha, clique antes na célula da tabela de lajes em que ela começa.

# Waivers
accept: {en: Accept with a reason…, pt: Aceitar com ressalva…}
verify: {en: Mark as verified…, pt: Marcar como verificado…}
title_accept: {en: Accept this failure, pt: Aceitar com ressalva}
title_verify: {en: Mark as verified by other means, pt: Marcar como verificado por outros meios}
reason_accept: {en: Why it is accepted, pt: Justificativa}
reason_verify: {en: How it was verified, pt: Como foi verificado}
confirm_accept: {en: Accept, pt: Aceitar}
confirm_verify: {en: Mark as verified, pt: Marcar como verificado}
waiver_hint:
  en: The reason is kept in the design file and printed in every report.
  pt: A justificativa fica no arquivo de projeto e sai em todos os relatórios.
bound_hint:
  en: It covers the present utilisation; if that rises, the check fails again.
  pt: A ressalva vale até o aproveitamento atual; se ele aumentar, a verificação volta a não atender.
done_accept: {en: The failure was accepted., pt: A ressalva foi registrada.}
done_verify: {en: The check was marked as verified., pt: O item foi marcado como verificado.}
withdraw: {en: Withdraw the waiver, pt: Retirar a ressalva}
withdrawn: {en: The waiver was withdrawn., pt: A ressalva foi retirada.}
settle: {en: Confirm it in the form, pt: Confirmar no formulário}
