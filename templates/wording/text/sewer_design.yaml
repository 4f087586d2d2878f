sewer_design:
  method_least_cost:
    fr: "Le calage au moindre coût compare ensuite, par programmation dynamique sur tout le réseau, les diamètres, les niveaux et les emplacements de relevage qui respectent ces règles. Un tuyau plus gros et moins pentu est retenu s'il épargne à l'aval plus de terrassement qu'il ne coûte. Seuls les travaux sont comptés : l'énergie et l'entretien ne le sont pas."
    en: "The least-cost design then compares, by dynamic programming over the whole network, the sizes, levels and places of lifts that meet these rules. A wider, flatter pipe is taken where it saves more excavation downstream than it costs. Only the works are counted: energy and maintenance are not."
  rules:
    fr: "Le projet fixe ses propres règles. Chaque tronçon suit la première ligne dont il respecte les deux bornes, à son débit de calcul ; une case vide laisse en vigueur les critères généraux."
    en: "The project sets its own rules. Each pipe follows the first row whose two bounds it keeps, at its design flow; an empty cell leaves the general criteria in force."
  rules_table: {fr: "Règles de calage — {{ r.name }}", en: "Design rules: {{ r.name }}"}
  costed:
    fr: "Le réseau est calé au moindre coût, en comptant {% for basis, parts in groups %}{{ parts|map('named', 'costed_part')|list|series }} {{ basis|named('costed_on') }}{{ '.' if loop.last else ' ; ' }}{% endfor %}"
    en: "The network is designed at least cost, counting {% for basis, parts in groups %}{{ parts|map('named', 'costed_part')|list|series }} {{ basis|named('costed_on') }}{{ '.' if loop.last else '; ' }}{% endfor %}"
  relative:
    fr: "Pour un diamètre $D$ et une profondeur $h$ en mètres, ces coûts relatifs valent 0,3 + 7 $D$² le mètre de tuyau ; 0,2 $h$ ($D$ + $h$) le mètre de tranchée, plus 2,5 au-delà de 3 m ; 10 + 13 $D$² + 1,3 $h$² le regard. Ils sont arrondis d'après les fonctions de Li et Matthew{% if scaled %}, et mis à l'échelle des coûts du projet{% endif %}."
    en: "For a bore $D$ and a depth $h$ in metres, these relative costs are 0.3 + 7 $D$² for a metre of pipe; 0.2 $h$ ($D$ + $h$) for a metre of trench, plus 2.5 beyond 3 m; and 10 + 13 $D$² + 1.3 $h$² for a manhole. They are rounded from the functions of Li and Matthew{% if scaled %}, and scaled to the project's costs{% endif %}."
  unpriced_sizes:
    fr: "Faute de prix, ces diamètres sont estimés d'après les autres : {{ sizes|series }}."
    en: "These sizes have no price, and are estimated from the others: {{ sizes|series }}."
  lift_unpriced:
    fr: "Faute de prix pour un poste de relevage, il n'en est placé que là où aucun calage gravitaire ne convient."
    en: "As a lift station has no price, one is placed only where no gravity design will do."
  saving:
    fr: "{% if share >= 0.0005 %}Sur cette base, il coûte {{ share|quantity('%', 1) }} de moins que le calage le moins profond{% elif share > -0.0005 %}Sur cette base, il coûte autant que le calage le moins profond{% else %}Sur cette base, il coûte {{ (-share)|quantity('%', 1) }} de plus que le calage le moins profond{% endif %}{% if spared > 0 %}, et lui épargne {{ spared|count_of('lift_station') }}{% elif share <= -0.0005 %}, qui ne respecte pas toutes les règles{% endif %}."
    en: "{% if share >= 0.0005 %}On that basis it costs {{ share|quantity('%', 1) }} less than the shallowest design{% elif share > -0.0005 %}On that basis it costs the same as the shallowest design{% else %}On that basis it costs {{ (-share)|quantity('%', 1) }} more than the shallowest design{% endif %}{% if spared > 0 %}, and spares {{ spared|count_of('lift_station') }}{% elif share <= -0.0005 %}, which does not meet every rule{% endif %}."
  functions_table:
    fr: "Fonctions de coût, pour un diamètre D et une profondeur h en mètres — {{ r.name }}"
    en: "Cost functions, for a bore D and a depth h in metres: {{ r.name }}"
  walls_assumed:
    fr: "La couverture et la tranchée sont mesurées sur l'extérieur des tuyaux. L'épaisseur du béton est supposée, au douzième du diamètre plus 25 mm : elle est à confirmer par le fabricant."
    en: "Cover and trench are measured on the outside of the pipes. The wall of the concrete is assumed, at a twelfth of the bore plus 25 mm, and is to be confirmed by the manufacturer."
  walls_unknown:
    fr: "Pour les tuyaux dont l'épaisseur n'est pas donnée, la couverture et la tranchée sont mesurées sur le diamètre intérieur."
    en: "Where a pipe's wall is not given, its cover and its trench are measured on the bore."
  cascades:
    fr: "Le terrain est trop raide pour la vitesse maximale sur {{ names|length|count_of('pipe') }}{% if names|length <= 12 %} ({{ names|series }}){% endif %}. Le collecteur y descend en cascade : ses biefs gardent la pente limite, et le reste de la dénivelée se perd en chutes dans les regards."
    en: "The ground is too steep for the maximum velocity along {{ names|length|count_of('pipe') }}{% if names|length <= 12 %} ({{ names|series }}){% endif %}. There the sewer goes down as a cascade: its reaches keep the limiting slope, and the rest of the fall is lost in drops at the manholes."
  steepened:
    fr: "La pente a été accentuée sur {{ r.facts.steepened|count_of('pipe') }} pour y obtenir l'autocurage."
    en: "The slope was increased in {{ r.facts.steepened|count_of('pipe') }} to achieve self-cleansing."
  flushing:
    fr: "Au moins une condition d'autocurage n'est pas remplie pour {{ r.flushed_pipes|count_of('pipe') }}.{% if r.flushing_tanks.value %} Le métré compte {{ r.flushing_tanks|count_of('flushing_tank') }}, en tête de chaque file concernée{{ ' qui ne part pas d’un relevage' if r.lift_stations.value else '' }}{% if r.flushing_tanks.value <= 20 %} ({{ r.facts.flushed_nodes|series }}){% endif %}.{% endif %}"
    en: "At least one self-cleansing condition is missed in {{ r.flushed_pipes|count_of('pipe') }}.{% if r.flushing_tanks.value %} The quantities include {{ r.flushing_tanks|count_of('flushing_tank') }}, at the head of each such line{{ ' that does not start at a lift' if r.lift_stations.value else '' }}{% if r.flushing_tanks.value <= 20 %} ({{ r.facts.flushed_nodes|series }}){% endif %}.{% endif %}"
  connection:
    fr: "Le raccordement imposé en {{ c.node }} est trop haut de {{ c.too_high|quantity('m', 2) }}. {% if c.reached %}Le collecteur est calé en remontant depuis ce point, à sa pente minimale, et manque donc de couverture à l'amont.{% else %}Le collecteur est calé sans en tenir compte, et arrive d'autant en dessous.{% endif %}"
    en: "The connection specified at {{ c.node }} is {{ c.too_high|quantity('m', 2) }} too high. {% if c.reached %}The sewer is laid back from it on its minimum slope, and so lacks cover upstream.{% else %}The sewer is laid without regard to it, and arrives that much lower.{% endif %}"
  imposed_lift:
    fr: "Le relevage en {{ lift.node }} est imposé par le projet. {% if lift.needed %}Le calage le demande aussi : sans relevage, le collecteur dépasserait à l'aval la profondeur maximale ou manquerait une cote imposée.{% else %}Le calage ne le demande pas : sans relevage imposé, le collecteur ne descendrait à l'aval qu'à {{ lift.depth|quantity('m', 2) }} de profondeur.{% endif %}"
    en: "The lift at {{ lift.node }} is specified by the project. {% if lift.needed %}The levels call for it too: with no lift, the sewer below would pass the maximum depth or miss a specified level.{% else %}The levels do not call for it: with no specified lift, the sewer below would be only {{ lift.depth|quantity('m', 2) }} deep.{% endif %}"
  manholes_table: {fr: "Cotes des regards — {{ r.name }}", en: "Levels of the manholes: {{ r.name }}"}

costed_on:
  prices: {fr: "aux prix du projet", en: "at the project's prices"}
  function: {fr: "selon les fonctions de coût du projet", en: "by the project's cost functions"}
  relative: {fr: "à des coûts relatifs, faute de prix", en: "at relative costs, for want of prices"}

costed_part:
  pipe: {fr: "les tuyaux", en: "the pipes"}
  trench: {fr: "les tranchées", en: "the trenches"}
  manhole: {fr: "les regards", en: "the manholes"}
  lift: {fr: "les relevages", en: "the lifts"}

key:
  design: {fr: "Méthode de calage", en: "Method of design"}
  rules: {fr: "Règles de calage", en: "Design rules"}
  cost_functions: {fr: "Fonctions de coût", en: "Cost functions"}

check:
  sewer_filling:
    title: {fr: "Taux de remplissage maximal", en: "Maximum filling"}
    remedy:
      fr: "Prendre un diamètre supérieur, ou augmenter la pente."
      en: "Use a larger size, or a steeper slope."
  sewer_least_velocity:
    title: {fr: "Vitesse minimale au débit de calcul", en: "Minimum velocity at the design flow"}
    remedy:
      fr: "Augmenter la pente. Si le débit est trop faible pour cette vitesse, lui fixer plutôt une pente minimale."
      en: "Steepen the pipe. If the flow is too small for this velocity, give it a minimum slope instead."
  connection_level:
    title: {fr: "Excès de hauteur du raccordement", en: "Excess height of the connection"}
    remedy:
      fr: "Le collecteur ne peut atteindre cette cote en gardant sa pente et sa couverture. Abaisser d'autant le raccordement, relever les eaux, ou admettre moins de couverture sous une dalle."
      en: "The sewer cannot reach this level and keep its slope and its cover. Lower the connection by that much, lift the water, or accept less cover under a slab."
  cascade_drop:
    title: {fr: "Chute aux regards d'une cascade", en: "Drop at the manholes of a cascade"}
    remedy:
      fr: "Les regards ne peuvent être plus rapprochés : prévoir des puits de chute, ou un tuyau qui supporte une plus grande vitesse."
      en: "The manholes can be no closer: provide drop shafts, or a pipe that bears a higher velocity."
