# Mains in sections and in systems, their graded line, and what controls their inlets.
mains:
  method_sections:
    fr: "Une conduite posée par sections change de diamètre ou de classe là où cela abaisse son coût. Chaque section compte un nombre entier de centaines de mètres (de cinquantaines sous un kilomètre), aucune n'est plus large que la précédente, et un changement doit faire gagner au moins 1 % du coût de la conduite. Le choix garde 5 % de marge sur les pertes de charge et 2 m sous chaque classe."
    en: "A main laid in sections changes its size or its class where that lowers its cost. Each section is a whole number of hundreds of metres (of fifties, under a kilometre), none is wider than the one before it, and a change must save at least 1% of the main's cost. The choice keeps a margin of 5% on the losses, and 2 m under each class."
  method_system:
    fr: "Des conduites qui se suivent sans réservoir entre elles forment un seul système sous pression. Leurs diamètres sont choisis ensemble, et la pression statique de l'ouvrage le plus haut s'exerce jusqu'au bout de chaque antenne. Le coup de bélier est estimé pour un arrêt de tous les débits à la fois."
    en: "Mains that follow one another with no tank between them are one pressure system. Their sizes are chosen together, and the static head of the highest tank acts to the end of every branch. The surge is estimated for all the flows stopping at once."
  method_grade:
    fr: "La conduite garde sa couverture et une pente d'au moins 0,2 % en montée et 0,4 % en descente, pour que l'air gagne les points hauts ; là où le terrain ne s'y prête pas, elle est approfondie si cela coûte moins qu'une ventouse et une vidange de plus. Ces pentes sont d'usage, et n'ont pas été vérifiées dans une norme."
    en: "The pipe keeps its cover, and a slope of at least 0.2% where it rises and 0.4% where it falls, so that air reaches the high points; where the ground does not allow that, it goes deeper if this costs less than one more air valve and washout. These slopes are customary, and were not checked against a standard."
  method_inlet:
    fr: "Ouverte en grand, une conduite débite plus que son débit de projet. Une vanne de régulation dissipe donc la charge en excès, et un robinet à flotteur ferme l'arrivée quand la cuve est pleine. Pour que la vanne ne cavite pas, son indice σ doit atteindre 0,5 ; au besoin, des diaphragmes placés derrière elle se partagent la chute, et si cela ne suffit pas la vanne est d'un modèle anticavitation, qui admet 0,15. Ces seuils sont d'usage, et restent à confirmer par le fabricant :"
    en: "Wide open, a main gives more than its design flow. A regulating valve therefore dissipates the excess head, and a float valve shuts the inlet when the tank is full. For the valve not to cavitate, its index σ must reach 0.5; where needed, orifice plates behind it share the drop, and if that is not enough the valve has an anti-cavitation trim, which tolerates 0.15. These limits are customary, and are for the manufacturer to confirm:"
  branch:
    fr: "Cette conduite part de l'extrémité de « {{ feeder }} »{% if r.start_level %}, où la charge est à la cote {{ r.start_level }} au débit de projet{% endif %}."
    en: "This main starts at the end of “{{ feeder }}”{% if r.start_level %}, where the head stands at {{ r.start_level }} at the design flow{% endif %}."
  chosen_together:
    fr: "{% if r.facts.imposed %}Le projet impose {{ 'les sections' if r.tables.sections.rows|length > 1 else 'le diamètre' }}.{% elif r.facts.by_stretch %}Diamètres et classes sont choisis par section{% if r.facts.in_system %}, pour tout le système à la fois{% endif %}.{% else %}Le diamètre {{ r.size }} est choisi avec ceux des autres conduites du système.{% endif %}{% if not r.facts.imposed and not r.facts.priced %} Faute de prix pour tous ces tuyaux, leur coût est supposé suivre leur poids ou, à défaut, leur classe et la puissance 1,5 de leur diamètre.{% endif %}"
    en: "{% if r.facts.imposed %}The project sets the {{ 'sections' if r.tables.sections.rows|length > 1 else 'size' }}.{% elif r.facts.by_stretch %}Sizes and classes are chosen by section{% if r.facts.in_system %}, for the whole system at once{% endif %}.{% else %}{{ r.size|nominal }} is chosen with those of the other mains of the system.{% endif %}{% if not r.facts.imposed and not r.facts.priced %} As not all these pipes have a price, their cost is taken to follow their weight or, failing that, their class and their diameter to the power 1.5.{% endif %}"
  sections_table: {fr: "Sections — {{ r.name }}", en: "Sections: {{ r.name }}"}
  work_narrowest:
    fr: "La perte de charge totale est de {{ r.head_loss }}. Pour le seul tuyau le plus étroit, de {{ r.inner_diameter }} intérieurs, le calcul donne :"
    en: "The total head loss is {{ r.head_loss }}. For the narrowest pipe alone, of {{ r.inner_diameter }} bore, the calculation gives:"
  graded:
    fr: "{% if r.facts.extra_depth > 0.005 %}Pour tenir ses pentes, la conduite descend jusqu'à {{ r.facts.extra_depth|quantity('m') }} sous sa profondeur courante.{% elif r.facts.graded %}Le terrain donnant partout les pentes voulues, la conduite le suit à profondeur constante.{% endif %}"
    en: "{% if r.facts.extra_depth > 0.005 %}To keep its slopes, the pipe goes up to {{ r.facts.extra_depth|quantity('m') }} below its usual depth.{% elif r.facts.graded %}As the ground gives the slopes that are needed everywhere, the pipe follows it at a constant depth.{% endif %}"
  trough:
    fr: "Le creux du coup de bélier se compte depuis la pression à l'arrêt{% if drawn_down|default(false) %}, l'eau étant au plus bas au départ (réservoir vide), alors que les pressions statique et maximale la supposent au plus haut{% endif %}. Là où les pertes de charge sont plus fortes que lui, c'est en marche que la pression est la plus basse."
    en: "The trough of the surge is measured from the pressure at rest{% if drawn_down|default(false) %} with the upstream water at its lowest (tank empty), whereas the static and maximum pressures take it at its highest{% endif %}. Where the head loss is greater than the surge, the pressure is lowest while the main runs."
  inlet: {fr: "Régulation de l'arrivée", en: "Control of the inlet"}
  inlet_text:
    fr: "{% if row.regulating_valve_size %}Vanne grande ouverte{{ ' et sans diaphragme' if row.stages.value > 1 }}, l'arrivée recevrait {{ row.open_flow }}, à {{ row.open_velocity }} dans la conduite. Pour la tenir à {{ row.flow }}, il faut dissiper jusqu'à {{ row.burnt_head }} : une vanne de régulation {% if trimmed %}anticavitation {% endif %}DN {{ row.regulating_valve_size }} s'en charge{% if row.stages.value > 1 %}, avec {{ (row.stages.value - 1)|int|count_of('orifice_plate') }}{% endif %}.{% if drops|default([]) %} {{ 'Ceux-ci en prennent' if drops|length > 1 else 'Celui-ci en prend' }} {{ drops|map('quantity', 'm')|series }}, qui font contre-pression derrière la vanne ; il reste à celle-ci {{ (row.burnt_head.value - drops|sum)|quantity('m') }}.{% endif %}{% else %}L'arrivée n'a pas de charge notable à dissiper.{% endif %} Un robinet à flotteur DN {{ row.float_valve_size }}{% if piloted %}, à pilote,{% endif %} la ferme sous {{ row.shut_head }}."
    en: "{% if row.regulating_valve_size %}With its valve wide open{{ ' and no orifice plate' if row.stages.value > 1 }}, the inlet would receive {{ row.open_flow }}, at {{ row.open_velocity }} in the main. To hold it to {{ row.flow }}, up to {{ row.burnt_head }} must be dissipated: a DN {{ row.regulating_valve_size }} {% if trimmed %}anti-cavitation {% endif %}regulating valve does so{% if row.stages.value > 1 %}, with {{ (row.stages.value - 1)|int|count_of('orifice_plate') }}{% endif %}.{% if drops|default([]) %} {{ 'The plates take' if drops|length > 1 else 'The plate takes' }} {{ drops|map('quantity', 'm')|series }}, as a back pressure behind the valve, which is left with {{ (row.burnt_head.value - drops|sum)|quantity('m') }}.{% endif %}{% else %}The inlet has little head to dissipate.{% endif %} A DN {{ row.float_valve_size }} {% if piloted %}pilot-operated {% endif %}float valve shuts it against {{ row.shut_head }}."
  inlets_table: {fr: "Arrivées — {{ r.name }}", en: "Inlets: {{ r.name }}"}
  crest:
    fr: "C'est un point haut, et non le réservoir, qui fixe la hauteur de refoulement : la HMT ne compte que les pertes jusqu'à lui. Au-delà, la conduite ne coule pas pleine jusqu'à ce qu'elle rejoigne la ligne piézométrique."
    en: "It is a crest, and not the tank, that sets the lift: the total head counts only the losses as far as that. Beyond it the pipe does not run full until it meets the grade line again."
  tree:
    fr: "Des vannes tiennent chaque réservoir à son débit, et la HMT est celle que demande le plus défavorisé, 2 m compris pour sa vanne. Toute arrivée plus basse qu'une autre reçoit en outre une vanne qui se ferme lentement à l'arrêt des pompes ou par manque de courant, sans quoi les parties hautes s'y videraient. Les pompes pouvant tourner vannes fermées, les classes sont vérifiées pour les 4/3 de leur hauteur."
    en: "Valves hold each tank to its flow, and the total head is that which the worst-placed one needs, with 2 m for its valve. Each inlet that is lower than another also has a valve that shuts slowly when the pumps stop or power is lost, or the high parts would drain through it. As the pumps can run against shut valves, the classes are checked for 4/3 of their head."

key:
  main_from: {fr: "Départ", en: "From"}
  main_to: {fr: "Arrivée", en: "To"}
  main_hours: {fr: "Heures de marche", en: "Running hours"}
  delivered_volume: {fr: "Volume laissé à son réservoir", en: "Volume left in its own tank"}
  graded: {fr: "Pose à pentes régulières", en: "Laid to even slopes"}
  sections: {fr: "Sections", en: "Sections"}
  inlet_stages: {fr: "Étages de dissipation", en: "Dissipation stages"}

fault:
  several_bores:
    title: {fr: "Coup de bélier à simuler", en: "Surge to be simulated"}
    unchecked: &several_bores
      fr: "L'onde se réfléchit à chaque changement de diamètre et à chaque piquage, ce dont la formule de Joukowsky ne tient pas compte. Simuler le coup de bélier, ou fermer plus lentement."
      en: "The wave reflects at each change of bore and at each junction, which Joukowsky's formula leaves out. Simulate the surge, or close more slowly."
cause:
  several_bores: *several_bores

check:
  class_holds:
    title: {fr: "Classe de pression", en: "Pressure class"}
  head_margin:
    title: {fr: "Marge de 2 % sur les pertes", en: "Margin of 2% on the losses"}
  profile_end:
    title: {fr: "Fin du profil au-dessus de l'eau", en: "End of the profile above the water"}
    remedy:
      fr: "La descente qui manque subit une pression qui n'est pas comptée. Vérifier les cotes et leur origine, ou prolonger le profil."
      en: "The missing descent bears a pressure that is not counted. Check the levels and their datum, or extend the profile."
  series_static:
    title: {fr: "Pression statique de la conduite amont", en: "Static head of the main upstream"}
    remedy:
      fr: "Cette conduite en prolonge une autre. Sans réservoir entre elles, elle subit à l'arrêt toute la pression statique de la première, qui n'est pas comptée ici. Déclarer qu'elle part de la première, pour qu'elles soient calculées ensemble."
      en: "This main goes on from another. With no tank between them it bears, at rest, the whole static head of the first, which is not counted here. State that it starts from the first, so that they are computed together."
  main_widens:
    title: {fr: "Élargissement vers l'aval", en: "Widening downstream"}
    remedy:
      fr: "Le débit n'augmentant pas, placer le diamètre {{ element }} en amont, où il relève la ligne piézométrique."
      en: "As the flow does not increase, put the {{ element }} pipe upstream, where it raises the grade line."
  pipe_slope:
    title: {fr: "Pente de la conduite", en: "Slope of the pipe"}
    remedy:
      fr: "L'air stagnerait sur ce palier. Lui donner de la pente, ou laisser calculer le fil de la conduite."
      en: "Air would stay on this flat run. Give it a slope, or let the line of the pipe be computed."
  valve_cavitation:
    title: {fr: "Cavitation de la vanne de régulation", en: "Cavitation of the regulating valve"}
    remedy:
      fr: "La vanne serait rongée. Répartir la chute sur plus d'étages, la consommer dans un tuyau plus étroit, ou ajouter un brise-charge."
      en: "The valve would erode. Share the drop between more stages, use it up in a narrower pipe, or add a break-pressure tank."
  orifice_bore:
    title: {fr: "Ouverture du diaphragme", en: "Bore of the orifice plate"}
    remedy:
      fr: "Un trou si petit se bouche. Le faire précéder d'un filtre, ou consommer la charge dans un tuyau plus étroit."
      en: "So small a hole clogs. Put a strainer before it, or use up the head in a narrower pipe."
  float_cavitation:
    title: {fr: "Fermeture du robinet à flotteur sans cavitation", en: "Float valve shutting without cavitation"}
    remedy:
      fr: "Même à pilote, il caviterait. Ajouter un brise-charge."
      en: "Even with a pilot, it would cavitate. Add a break-pressure tank."
  cheaper_catalogue:
    title: {fr: "Coût face aux autres tuyaux du projet", en: "Cost against the project's other pipes"}
    remedy:
      fr: "Aux prix du projet, le diamètre {{ hints.size }} en {{ r.catalogue_named(hints.catalogue) }} satisfait aux mêmes vérifications pour {{ hints.saving }} % de moins. Le retenir, ou dire ce qui justifie ce matériau."
      en: "At the project's prices, {{ hints.size|nominal }} in {{ r.catalogue_named(hints.catalogue) }} passes the same checks for {{ hints.saving }}% less. Adopt it, or say what justifies this material."

origin:
  many: {fr: "{{ count }} au total", en: "{{ count }} in all"}
  station: {fr: "Calculée sur l'aspiration de la station", en: "Computed from the station's suction pipe"}
  by_hour: {fr: "de {{ ends[0] }} à {{ ends[1] }} selon l'heure", en: "from {{ ends[0] }} to {{ ends[1] }}, by the hour"}
