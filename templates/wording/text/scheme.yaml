scheme:
  title: {fr: "Cohérence d'ensemble", en: "The scheme as a whole"}
  topic: {fr: "la cohérence d'ensemble", en: "the scheme as a whole"}
  whole: {fr: "Ensemble", en: "Whole scheme"}
  purpose:
    fr: "Chaque ouvrage a été calculé seul, avec des hypothèses sur ses voisins. Ce chapitre confronte ces hypothèses là où deux ouvrages se raccordent, puis fait fonctionner l'ensemble dans un modèle indépendant du calcul."
    en: "Each item was designed separately, on assumptions about its neighbours. This chapter compares those assumptions wherever two items meet, and then runs the whole scheme in a model that is independent of the design."
  joints_title: {fr: "Raccordements", en: "Interfaces"}
  joints_method:
    fr: "{% if bounds %}Les deux côtés d'un raccordement doivent s'accorder {{ bounds|series }}.{% endif %}"
    en: "{% if bounds %}The two sides of an interface must agree within {{ bounds|series }}.{% endif %}"
  within:
    level: {fr: "à {{ by|quantity('cm') }} sur les cotes", en: "{{ by|quantity('cm') }} on levels"}
    flow: {fr: "à {{ by|quantity('%') }} sur les débits", en: "{{ by|quantity('%') }} on flows"}
    time: {fr: "à {{ by|quantity('min') }} sur les horaires", en: "{{ by|quantity('min') }} on times"}
  joints_missed:
    fr: "Un écart est non conforme si l'ensemble ne fonctionnerait pas comme il a été calculé ; il appelle une réserve s'il va dans le sens de la sécurité ou se règle par une pièce de raccord."
    en: "A difference fails if the scheme would not work as it was computed; it is a warning if it errs on the safe side, or if a fitting settles it."
  joints_one_way:
    fr: "{% if capacities %}Il suffit {{ capacities|series }} de couvrir le besoin, si large que soit la marge.{% endif %}{% if drained %} En assainissement, une capacité n'est jugée que dans un sens : chaque ouvrage doit admettre ce qui lui arrive, sans refluer vers l'amont.{% endif %}"
    en: "{% if capacities %}It is enough for {{ capacities|series }} to cover the need, however wide the margin.{% endif %}{% if drained %} In the sewerage a capacity is judged one way only: each structure must take what reaches it, with no water backing up.{% endif %}"
  capacity:
    source: {fr: "à la ressource", en: "the source"}
    outflow: {fr: "au départ d'un réservoir", en: "a tank's outflow"}
    direct: {fr: "à l'alimentation directe", en: "the direct feed"}
    overflow: {fr: "au trop-plein", en: "the overflow"}
    fire_reserve: {fr: "à la réserve d'incendie", en: "the fire reserve"}
    full_level: {fr: "à la cote prise pour la pression statique", en: "the level taken for the static pressure"}
  tolerance:
    level:
      fr: "Une cote d'eau peut s'écarter de {{ by|quantity('m') }} dans le sens de la sécurité."
      en: "A water level may be out by {{ by|quantity('m') }} on the safe side."
    axis_level:
      fr: "{% if pit %}L'axe des pompes peut dominer le terrain de {{ by|quantity('m') }}, ou descendre à {{ pit|quantity('m') }} sous la conduite ou le plan d'eau, le plus bas des deux.{% else %}Une pompe immergée peut être à toute profondeur sous le terrain.{% endif %}"
      en: "{% if pit %}The pump centreline may stand {{ by|quantity('m') }} above the ground, or {{ pit|quantity('m') }} below the pipe or the water, whichever is lower.{% else %}A submersible pump may be at any depth below ground.{% endif %}"
    ground_level:
      fr: "Deux cotes du terrain peuvent différer de {{ by|quantity('m') }}, l'une d'elles pouvant être celle de la conduite."
      en: "Two ground levels may differ by {{ by|quantity('m') }}, since one of them may be that of the pipe."
    bore:
      fr: "Au réservoir, un cône raccorde deux diamètres jusqu'à un rapport de {{ by|quantity('') }}."
      en: "At a tank, a taper joins two bores up to a ratio of {{ by|quantity('') }}."
    peak_flow:
      fr: "La pointe d'un réservoir peut rester de {{ by|quantity('%') }} sous celle de son réseau."
      en: "A tank's peak may be {{ by|quantity('%') }} under that of its network."
    fire_flow:
      fr: "L'incendie est comparé à {{ by|quantity('%') }} près."
      en: "Fire flows and volumes are compared within {{ by|quantity('%') }}."
    running_time:
      fr: "Les pompes peuvent tourner {{ by|quantity('%') }} de moins que la durée retenue pour leur conduite."
      en: "The pumps may run {{ by|quantity('%') }} less than the time taken for their main."
  at_outlet:
    fr: "au déversement (PM\u00a0{{ chainage }})"
    en: "at the inlet's level (chainage {{ chainage|quantity('m', 0) }})"
  refilled: {fr: "cuve remplie dans la journée", en: "full during the day"}
  at_chainage: {fr: "au PM\u00a0{{ chainage }}", en: "at chainage {{ chainage|quantity('m', 0) }}"}
  at_inlet: {fr: "à l'arrivée", en: "at the inlet"}
  not_empty: {fr: "cuve non vide", en: "not empty"}
  limit_reading:
    fr: "Le verdict compare la valeur simulée à la limite, tolérance comprise, et non à la valeur du calcul. Pour un débit borné des deux côtés, le tableau donne une seule limite : celle qui est franchie, s'il y en a une."
    en: "The verdict compares the simulated value with the limit, tolerance included, and not with the design's value. For a flow that is bounded on both sides the table gives one limit: the one that is missed, if either is."
  fails_elsewhere:
    fr: "**En l'état, l'ensemble n'est pas conforme** : {{ 'cet écart tient' if count == 1 else 'ces écarts tiennent' }} à une non-conformité, comptée au chapitre de l'ouvrage concerné ({{ names }})."
    en: "**As it stands, the scheme fails**: what is found above comes from a failure, which is counted in the chapter of its own item ({{ names }})."
  joints_table: {fr: "Valeurs retenues de part et d'autre de chaque raccordement", en: "Values taken on each side of every interface"}
  apart:
    fr: "Les ouvrages suivants ne sont raccordés à aucun autre, et restent hors de ce chapitre : {{ names }}."
    en: "The following are joined to no other item, and are outside this chapter: {{ names }}."
  proof_title: {fr: "Simulation de l'alimentation", en: "Simulation of the supply"}
  proof_method:
    fr: "L'alimentation est simulée avec EPANET pendant {{ days }} jours de pointe consécutifs. {% if tanks|length == 1 %}Le réservoir part du niveau où son arrivée se rouvre, soit {{ tanks[0].depths[0]|quantity('m') }} d'eau sur {{ tanks[0].full|quantity('m') }}. {% elif tanks %}Chaque réservoir part du niveau où son arrivée se rouvre, un peu sous son trop-plein. {% endif %}Les ouvrages y figurent tels qu'ils seront construits : {% if pumps|default(true) %}les pompes suivent leur courbe, {% endif %}les arrivées se font par surverse et se ferment quand la cuve est pleine, et la consommation suit la répartition horaire de chaque réservoir.{% if regulated|default(true) %} Seules les vannes de régulation sont réglées sur un débit du calcul.{% endif %}"
    en: "The supply is simulated in EPANET over {{ days }} maximum days in a row. {% if tanks|length == 1 %}The tank starts at the level at which its inlet opens again, with {{ tanks[0].depths[0]|quantity('m') }} of water out of {{ tanks[0].full|quantity('m') }}. {% elif tanks %}Each tank starts at the level at which its inlet opens again, a little under its overflow. {% endif %}The works are modelled as they are to be built: {% if pumps|default(true) %}pumps follow their curves, {% endif %}inlets discharge from above and shut when the tank is full, and the demand follows each tank's hourly pattern.{% if regulated|default(true) %} Only the regulating valves are set to a design flow.{% endif %}"
  proof_fire:
    fr: "Le jour suivant, un incendie de deux heures se déclare à l'heure de pointe{% if hydrants %}, au poteau le plus défavorisé{% endif %}. Il peut entamer la réserve d'incendie, mais ne doit pas épuiser le volume puisable."
    en: "On the next day a fire of two hours breaks out at the peak{% if hydrants %}, at the worst-placed hydrant{% endif %}. It may draw on the fire reserve, but must not exhaust what can be drawn from the tank."
  assumed_pumps:
    fr: "Faute de station dimensionnée, le modèle place une pompe au point de fonctionnement de la conduite pour : {{ names }}. Ce résultat est à confirmer avec la courbe des pompes retenues."
    en: "As no station is designed, the model has a pump on the main's design point for: {{ names }}. This result is to be confirmed on the curve of the pumps that are chosen."
  converted:
    fr: "Le modèle n'admet qu'une loi de perte de charge. Les rugosités sont converties, à perte égale pour 1 m/s, dans : {{ names }}."
    en: "The model can have only one head-loss formula. Roughnesses are converted, for the same loss at 1 m/s, in: {{ names }}."
  levels_figure:
    fr: "Hauteur d'eau dans les réservoirs au cours de la simulation"
    en: "Water in the tanks through the simulation"
  proof_reading:
    fr: "{% if networks|default(true) %}Pour un réseau, le calcul prend chaque réservoir à son radier, et la simulation à son niveau réel : les pressions simulées sont donc en général un peu plus fortes. Les deux sont lues au nœud où la simulation trouve la plus basse, qui n'est pas toujours celui du minimum calculé.{% endif %}{% if flows %} Le débit d'une conduite est sa moyenne sur les heures de marche{% if sources %}, et celui d'une ressource le plus fort qui y est prélevé, avec pour limite ce qu'elle peut fournir{% endif %}.{% endif %}{% if losses %} La baisse du dernier jour va de minuit à minuit ; elle est négative si le niveau monte.{% endif %}"
    en: "{% if networks|default(true) %}For a network, the design takes each tank at its floor, and the simulation at its real level, so the simulated pressures are usually a little higher. Both are read at the node where the simulation finds the lowest, which is not always that of the design's minimum.{% endif %}{% if flows %} A main's flow is its mean over the hours that it runs{% if sources %}, and a source's is the greatest that is drawn from it, with its yield as the limit{% endif %}.{% endif %}{% if losses %} The net drawdown is that of the last day, from midnight to midnight, and is negative if the level rises.{% endif %}"
  drift:
    fr: "La cuve ({{ name }}) perd {{ drift.lost|quantity('m3/d') }}, soit {{ drift.share|quantity('%', 1) }} de ce qu'elle fournit, et ne se remplit plus. Cet écart est dans la précision du calcul, mais il se cumule : avec des heures d'apport fixes, {{ 'sa réserve serait entamée' if drift.has_reserve else 'elle serait vide' }} après {{ drift.days }} jour{{ 's' if drift.days > 1 }} de pointe de plus. **L'apport doit donc être asservi au niveau** : tant que la cuve reste basse, il est prolongé, au même débit."
    en: "The tank ({{ name }}) loses {{ drift.lost|quantity('m3/d') }}, or {{ drift.share|quantity('%', 1) }} of what it supplies, and no longer fills. This is within the accuracy of the design, but it adds up: with fixed hours of inflow, {{ 'its reserve would be drawn on' if drift.has_reserve else 'it would be empty' }} after {{ drift.days }} more maximum day{{ 's' if drift.days > 1 }}. **The inflow must therefore be controlled by the level**: while the tank stays low, it runs longer, at the same flow."
  proof_table: {fr: "Résultats du calcul et de la simulation", en: "Results of the design and of the simulation"}
  finding:
    fr: "{% if r.joint_count.value %}{{ r.joint_count|count_of('joint') }} entre ouvrages{% if r.joints_missed.value %}, {{ r.joints_missed|count_of('disagreement') }}{% endif %} ; {% endif %}{% if not r.proof_count.value %}pas de simulation{% elif r.proofs_missed.value %}la simulation s'écarte du calcul{% else %}la simulation ne contredit pas le calcul{% endif %}"
    en: "{% if r.joint_count.value %}{{ r.joint_count|count_of('joint') }} between works{% if r.joints_missed.value %}, {{ r.joints_missed|count_of('disagreement') }}{% endif %}; {% endif %}{% if not r.proof_count.value %}no simulation{% elif r.proofs_missed.value %}the simulation departs from the design{% else %}the simulation does not contradict the design{% endif %}"
  decision:
    fr: "{% if r.joints_missed.value %}Les raccordements présentent {{ r.joints_missed|count_of('disagreement') }}.{% elif r.joint_count.value %}Aucun désaccord n'apparaît aux raccordements.{% endif %} {% if not r.proof_count.value %}L'ensemble n'a pas été simulé.{% elif r.proofs_missed.value %}La simulation s'écarte du calcul sur {{ r.proofs_missed|count_of('simulated_value') }}.{% else %}La simulation retrouve les débits du calcul, {{ 'et les niveaux tiennent si l’apport leur est asservi' if r.facts.supply.get('drifts') else 'sans défaut de niveau ni de pression' if 'levels' in r.facts.supply else 'sans débordement' }}.{% endif %}"
    en: "{% if r.joints_missed.value %}The interfaces show {{ r.joints_missed|count_of('disagreement') }}.{% elif r.joint_count.value %}The interfaces show no mismatch.{% endif %} {% if not r.proof_count.value %}The whole scheme was not simulated.{% elif r.proofs_missed.value %}The simulation departs from the design on {{ r.proofs_missed|count_of('simulated_value') }}.{% else %}The simulation reproduces the design flows, {{ 'and the levels hold if they control the inflow' if r.facts.supply.get('drifts') else 'with no lack of water or of pressure' if 'levels' in r.facts.supply else 'with no flooding' }}.{% endif %}"
  abstract:
    fr: "{% if r.status == 'fail' %}{{ 'La simulation ne contredit pas le calcul, mais un raccordement entre ouvrages au moins n’est pas conforme' if r.proof_count.value and not r.proofs_missed.value else 'Pris ensemble, les ouvrages ne fonctionnent pas comme ils ont été calculés' }}.{% elif r.facts.failed_in %}L'ensemble ne pourra fonctionner qu'une fois les non-conformités levées.{% elif r.proof_count.value and not r.proofs_missed.value %}Une simulation de l'ensemble{{ '' if r.facts.sewerage.is_run else ' sur plusieurs jours de pointe' }} ne contredit pas le calcul.{% endif %}"
    en: "{% if r.status == 'fail' %}{{ 'The simulation does not contradict the design, but at least one interface between works fails' if r.proof_count.value and not r.proofs_missed.value else 'Taken together, the works do not run as they were designed' }}.{% elif r.facts.failed_in %}The scheme cannot work as a whole until the failures are corrected.{% elif r.proof_count.value and not r.proofs_missed.value %}A whole-scheme simulation{{ '' if r.facts.sewerage.is_run else ' over several maximum days' }} does not contradict the design.{% endif %}"
  verdict_warn:
    fr: "L'ensemble est cohérent sous les réserves ci-dessus."
    en: "The scheme is consistent, subject to the warnings above."
key:
  proof: {fr: "Simulation d'ensemble", en: "Whole-scheme simulation"}
fault:
  source_short:
    title: {fr: "Ressource insuffisante pour sa conduite", en: "Source too weak for its main"}
  tank_inflow:
    title: {fr: "Apport au réservoir", en: "Inflow of the tank"}
  tank_outflow:
    title: {fr: "Départ du réservoir", en: "Outflow of the tank"}
  tank_demand:
    title: {fr: "Consommation : réservoir et réseau", en: "Demand: tank and network"}
  tank_bores:
    title: {fr: "Diamètres au réservoir", en: "Bores at the tank"}
  tank_fire:
    title: {fr: "Incendie : réservoir et réseau", en: "Fire: tank and network"}
  outlet_level:
    title: {fr: "Cotes au départ du réservoir", en: "Levels at the tank's outlet"}
  no_floor:
    title: {fr: "Cotes au réservoir", en: "Levels at the tank"}
  proof:
    title: {fr: "Simulation d'ensemble", en: "Whole-scheme simulation"}
cause:
  no_floor:
    fr: "Le réservoir n'a pas de cote de radier : la relever, pour la comparer à celle que ses conduites supposent."
    en: "The tank has no floor level: survey it, so that it can be compared with what its pipes assume."
  not_tied:
    fr: "Le réservoir n'alimente aucun ouvrage, et le réseau est calculé sur une cote donnée à part : s'il part de ce réservoir, le recalculer à la cote du radier."
    en: "The tank feeds nothing, and the network is designed on a level that is given apart: if it starts from this tank, design it again on the level of the floor."
  pooled_outflow:
    fr: "Le réservoir ne distingue pas ce départ du reste de sa consommation : en faire un débit sortant à part."
    en: "The tank does not tell this main from the rest of its outflow: give it a stream of its own."
  item_not_computed:
    fr: "Un ouvrage n'a pas pu être calculé, et manque à cette vérification."
    en: "An item could not be designed, and is missing from this check."
  proof_off: {fr: "Le projet demande de ne pas faire la simulation.", en: "The project asks for the simulation to be left out."}
  too_large:
    fr: "Le modèle dépasse 5 000 tronçons : il est fourni, mais reste à exécuter dans EPANET."
    en: "The model has more than 5,000 links: it is supplied, but remains to be run in EPANET."
  unsolved_run:
    fr: "EPANET n'a pas pu mener la simulation à son terme : ouvrir le modèle pour en chercher la cause."
    en: "EPANET could not finish the simulation: open the model to look for the cause."
  no_tank:
    fr: "Aucun réservoir de l'étude ne donne à ce réseau sa consommation horaire : il n'est pas dans le modèle d'ensemble."
    en: "No tank of the study gives this network its hourly demand, so it is not in the whole-scheme model."
  own_clock:
    fr: "Le fichier de ce réseau a ses propres règles, horaires ou unités de pression, qui ne se transposent pas : sa consommation est prélevée au réservoir, et ses pressions ne sont pas simulées."
    en: "This network's file has rules, times or pressure units of its own, which do not carry over: its demand is drawn at the tank, and its pressures are not simulated."
  never_runs:
    fr: "Le réservoir reste plein aux heures de cette conduite, qui ne débite donc jamais dans la simulation."
    en: "The tank stays full during this main's hours, so the main never runs in the simulation."
check:
  joint_found:
    title: {fr: "Raccordements entre ouvrages", en: "Interfaces between items"}
    remedy:
      fr: "Aucun ouvrage n'est relié à un autre : indiquer le départ et l'arrivée de chaque conduite."
      en: "No item is joined to another: say where each main starts and ends."
  joint_compared:
    title: {fr: "Comparaison au raccordement", en: "Comparison at the interface"}
    remedy:
      fr: "Ces deux ouvrages n'ont aucune valeur à comparer : décrire la conduite qui les relie."
      en: "These two items have no value to compare: describe the main that joins them."
  joint_source_level:
    title: {fr: "Cote de la ressource", en: "Level of the source"}
    remedy:
      fr: "{% if hints.side == 'low' %}Reprendre la conduite avec la cote réelle.{% else %}Les pressions et le débit seront plus forts. Reprendre la conduite avec la cote réelle.{% endif %}"
      en: "{% if hints.side == 'low' %}Redesign the main for the real level.{% else %}The pressures and the flow will be greater. Redesign the main for the real level.{% endif %}"
    unchecked:
      fr: "La ressource n'a pas de cote : la relever, pour confirmer celle dont part la conduite."
      en: "The source has no level: survey it, to confirm the one that the main starts from."
  joint_source_reaches:
    title: {fr: "Cote de la ressource qui remplit le réservoir", en: "Level of the source that fills the tank"}
    remedy:
      fr: "La ressource est plus basse que le réservoir plein, et aucun ouvrage de l'étude n'en relève l'eau : décrire le refoulement qui les relie."
      en: "The source is lower than the full tank, and nothing in the study lifts its water: describe the rising main that joins them."
  joint_source_flow:
    title: {fr: "Débit demandé à la ressource", en: "Abstraction from the source"}
    remedy:
      fr: "Le débit prélevé dépasse celui de la ressource : le réduire en allongeant la durée de marche, ou interposer une bâche."
      en: "More is drawn than the source yields: lower the flow by running longer, or put a tank between them."
  joint_source_volume:
    title: {fr: "Production de la ressource", en: "Output of the source"}
    remedy:
      fr: "La ressource ne donne pas en un jour le volume attendu à l'aval : en mobiliser une autre, ou réduire ce volume."
      en: "The source does not give in a day what is counted on downstream: add a source, or lower that volume."
  joint_source_hours:
    title: {fr: "Durée d'exploitation de la ressource", en: "Hours of the source"}
    remedy:
      fr: "La conduite doit débiter plus longtemps que la ressource n'est exploitée : accorder leurs durées."
      en: "The main must run for longer than its source is drawn on: align their hours."
  joint_axis:
    title: {fr: "Axe des pompes", en: "Pump centreline"}
    remedy:
      fr: "{% if hints.side == 'low' %}L'axe est très en dessous de la conduite et du plan d'eau : vérifier sa cote, dont dépend le NPSH.{% else %}L'axe est très au-dessus du terrain où commence la conduite : corriger l'un ou l'autre, car le NPSH et le coup de bélier en dépendent.{% endif %}"
      en: "{% if hints.side == 'low' %}The centreline is far under the main and the water: check its level, on which the NPSH rests.{% else %}The centreline is far above the ground where the main starts: correct one or the other, since the NPSH and the surge rest on them.{% endif %}"
    unchecked:
      fr: "Il faut la cote de l'axe des pompes et le profil de la conduite pour les comparer."
      en: "The level of the pump centreline and the main's profile are both needed for this comparison."
  joint_suction:
    title: {fr: "Perte à l'aspiration comptée par la conduite", en: "Suction loss counted by the main"}
    remedy:
      fr: "{% if hints.side == 'low' %}Ajouter la perte manquante à la hauteur manométrique, puis vérifier de nouveau les pompes.{% else %}Les pompes débiteront davantage. Accorder les deux valeurs.{% endif %}"
      en: "{% if hints.side == 'low' %}Add the missing loss to the total head, and check the pumps again.{% else %}The pumps will deliver more. Reconcile the two values.{% endif %}"
    unchecked:
      fr: "Ni la station ni la conduite ne donnent de perte à l'aspiration : décrire la conduite d'aspiration."
      en: "Neither the station nor the main gives a suction loss: describe the suction pipe."
  joint_pumping_time:
    title: {fr: "Durée de marche des pompes", en: "Running time of the pumps"}
    remedy:
      fr: "{% if hints.side == 'low' %}Les pompes débitent plus, et tournent moins longtemps, que la conduite ne le suppose : son énergie et son diamètre économique ne sont pas ceux de l'installation. Choisir des pompes pour ce débit, ou les régler.{% else %}Les pompes doivent tourner plus longtemps que prévu : en choisir de plus fortes.{% endif %}"
      en: "{% if hints.side == 'low' %}The pumps give more, and run for less time, than the main assumes: its energy and its economic size are not those of the plant. Choose pumps for this flow, or regulate them.{% else %}The pumps must run for longer than planned: choose stronger ones.{% endif %}"
    unchecked:
      fr: "Les pompes n'ont pas de point de fonctionnement, ni donc de durée de marche."
      en: "The pumps have no duty point, and so no running time."
  joint_branch_flow:
    title: {fr: "Débits à la jonction", en: "Flows at the junction"}
    remedy:
      fr: "{% if hints.side == 'low' %}La conduite amont apporte moins que ce qui en repart : la calculer pour la somme des départs.{% else %}La conduite amont est calculée pour plus que ce qui en repart : vérifier qu'aucun départ n'est oublié.{% endif %}"
      en: "{% if hints.side == 'low' %}The main brings less than goes on from its end: design it for the sum of its branches.{% else %}The main is designed for more than goes on from its end: check that no branch is left out.{% endif %}"
  joint_branch_hours:
    title: {fr: "Marche d'une branche hors des heures de son tronc", en: "Running of a branch outside its trunk's hours"}
    remedy:
      fr: "Une branche ne débite que si la conduite amont débite : accorder leurs horaires, ou interposer un réservoir."
      en: "A branch runs only while its trunk does: align their hours, or put a tank between them."
  joint_junction:
    title: {fr: "Écart des profils à la jonction", en: "Step between the profiles at the junction"}
    remedy:
      fr: "Les deux profils ne se rejoignent pas : vérifier les cotes et leur système de référence."
      en: "The two profiles do not meet: check their levels and their datum."
  joint_start_head:
    title: {fr: "Charge au départ de la branche", en: "Head at the start of the branch"}
    remedy:
      fr: "La cote de départ indiquée n'est pas la charge que la conduite amont laisse à la jonction : la corriger, ou la laisser se déduire de cette conduite."
      en: "The start level that is given is not the head that the trunk leaves at the junction: correct it, or let it follow from the trunk."
    unchecked: {fr: "La conduite amont ne laisse aucune charge à la jonction.", en: "The trunk leaves no head at the junction."}
  joint_branch_bore:
    title: {fr: "Diamètre de la branche", en: "Bore of the branch"}
    remedy:
      fr: "La branche est plus large que la conduite qui l'alimente : vérifier qu'un tronc plus large ne coûterait pas moins."
      en: "The branch is wider than the main that feeds it: check whether a wider trunk would cost less."
  joint_direct_flow:
    title: {fr: "Débit fourni à un réseau sans réservoir", en: "Flow given to a network with no tank"}
    remedy:
      fr: "Sans réservoir, l'amont doit fournir le débit de pointe : l'augmenter, ou prévoir un réservoir."
      en: "With no tank, the peak flow must come from upstream: raise that flow, or provide a tank."
    unchecked:
      fr: "Le débit de pointe du réseau en ce point n'est pas connu."
      en: "The network's peak flow at this point is not known."
  joint_delivery_level:
    title: {fr: "Cote d'arrivée au réservoir", en: "Delivery level at the tank"}
    remedy:
      fr: "{% if hints.side == 'low' %}Reprendre la conduite avec la cote du trop-plein.{% else %}Avec une arrivée calculée bien au-dessus du réservoir, le débit et les pressions réels seront différents. Reprendre la conduite avec la cote du trop-plein.{% endif %}"
      en: "{% if hints.side == 'low' %}Redesign the main for the top water level.{% else %}With the main designed to deliver well above its tank, the real flow and pressures will differ. Redesign the main for the top water level.{% endif %}"
  joint_delivery_ground:
    title: {fr: "Cote d'arrivée sous le niveau du réservoir", en: "Delivery level under the tank's water"}
    remedy:
      fr: "Posé sur le terrain où finit la conduite, le réservoir plein est plus haut que la cote d'arrivée. Donner la cote de son radier et, s'il n'est pas enterré, reprendre la conduite avec celle du trop-plein."
      en: "Standing on the ground where the main ends, the full tank is higher than the delivery level. Give its floor level and, unless it is buried, redesign the main for its top water level."
  joint_inflow_volume:
    title: {fr: "Volume apporté au réservoir", en: "Volume brought to the tank"}
    remedy:
      fr: "{% if hints.side == 'low' %}Le réservoir se videra. Calculer les conduites pour son volume journalier.{% else %}Vérifier lequel des deux volumes est le bon.{% endif %}"
      en: "{% if hints.side == 'low' %}The tank will empty. Design the mains for its daily volume.{% else %}Check which of the two volumes is right.{% endif %}"
  joint_inflow:
    title: {fr: "Débit apporté au réservoir", en: "Flow brought to the tank"}
    remedy:
      fr: "Le volume du réservoir est calculé pour un autre débit d'arrivée : lui donner celui des conduites."
      en: "The tank's volume is computed for another inflow: give it that of the mains."
  joint_inflow_hours:
    title: {fr: "Décalage des heures de remplissage", en: "Mismatch of the filling hours"}
    remedy:
      fr: "Le réservoir est calculé pour d'autres heures de remplissage que celles de la conduite : les accorder, car son volume en dépend."
      en: "The tank is sized for other filling hours than the main's: align them, since its volume rests on them."
  joint_inlet_bore:
    title: {fr: "Diamètre de l'arrivée du réservoir", en: "Bore of the tank's inlet"}
    remedy:
      fr: "L'arrivée diffère de la conduite de plus d'un cône de réduction : lui donner le diamètre de la conduite."
      en: "The inlet differs from the main by more than one taper: give it the size of the main."
  joint_outlet_bore:
    title: {fr: "Diamètre du départ du réservoir", en: "Bore of the tank's outlet"}
    remedy:
      fr: "Le départ diffère de la conduite de plus d'un cône de réduction : lui donner le diamètre de la conduite."
      en: "The outlet differs from its pipe by more than one taper: give it the size of that pipe."
    unchecked:
      fr: "Le diamètre de la conduite qui quitte le réservoir n'est pas connu."
      en: "The bore of the pipe that leaves the tank is not known."
  joint_overflow:
    title: {fr: "Débit du trop-plein", en: "Flow of the overflow"}
    remedy:
      fr: "Si l'arrivée reste ouverte, elle apporte plus que le trop-plein n'évacue : le dimensionner pour ce débit."
      en: "If the inlet stays open, it brings more than the overflow takes away: size the overflow for that flow."
  joint_start_level:
    title: {fr: "Cote de départ de la conduite", en: "Start level of the main"}
    remedy:
      fr: "{% if hints.side == 'low' %}La conduite est calculée depuis une cote bien inférieure au radier : la reprendre avec celle du radier.{% else %}La conduite est calculée avec une charge que le réservoir ne donne pas quand il est bas : la reprendre avec la cote du radier.{% endif %}"
      en: "{% if hints.side == 'low' %}The main is designed from well under the tank's floor: redesign it from the floor.{% else %}The main is designed on a head that the tank does not give when it is low: redesign it from the floor.{% endif %}"
  joint_full_level:
    title: {fr: "Cote prise pour les pressions au repos", en: "Level taken for the pressures at rest"}
    remedy:
      fr: "Les pressions au repos sont calculées sous le niveau du réservoir plein : les reprendre avec la cote du trop-plein."
      en: "The pressures at rest are computed under the level of the full tank: recalculate them from its top water level."
    unchecked:
      fr: "Le nœud où le réservoir alimente ce réseau n'est pas connu."
      en: "The node at which the tank feeds this network is not known."
  joint_outflow_volume:
    title: {fr: "Volume prévu au départ du réservoir", en: "Volume allowed for at the tank's outlet"}
    remedy:
      fr: "Les conduites prennent au réservoir plus qu'il ne prévoit : ajouter leur volume à ses sorties et à son apport."
      en: "The mains take more than the tank allows for: add their volume to its outflow and to its inflow."
  joint_outflow:
    title: {fr: "Débit prévu au départ du réservoir", en: "Flow allowed for at the tank's outlet"}
    remedy:
      fr: "Les conduites prennent un débit plus fort que le réservoir ne prévoit : le lui donner comme débit sortant."
      en: "The mains take a greater flow than the tank allows for: give it to the tank as its outflow."
  joint_outflow_hours:
    title: {fr: "Décalage des heures de soutirage", en: "Mismatch of the drawing hours"}
    remedy:
      fr: "Le réservoir est calculé pour d'autres heures de soutirage que celles de la conduite : les accorder, car son volume en dépend."
      en: "The tank is sized for other drawing hours than the main's: align them, since its volume rests on them."
  joint_network_level:
    title: {fr: "Cote d'alimentation du réseau", en: "Level that feeds the network"}
    remedy:
      fr: "{% if hints.side == 'low' %}Le réseau est calculé depuis une cote bien inférieure au radier : ses diamètres sont peut-être trop forts.{% else %}Le réseau est calculé avec une charge qui ne lui est pas toujours fournie : le reprendre avec la cote la plus basse de l'amont.{% endif %}"
      en: "{% if hints.side == 'low' %}The network is designed from well under the tank's floor: its pipes may be larger than they need be.{% else %}The network is designed on a head that it does not always get: redesign it on the lowest level upstream.{% endif %}"
    unchecked:
      fr: "La cote de l'amont, ou le nœud où il alimente le réseau, n'est pas connu."
      en: "The level upstream, or the node at which it feeds the network, is not known."
  joint_peak:
    title: {fr: "Débit de pointe du réservoir vers le réseau", en: "Peak flow from the tank to the network"}
    remedy:
      fr: "{% if hints.side == 'low' %}Le volume du réservoir est peut-être sous-estimé. Lui donner la même consommation qu'au réseau.{% else %}Leur donner le même coefficient de pointe.{% endif %}"
      en: "{% if hints.side == 'low' %}The tank may be too small. Give it the same demand as the network.{% else %}Give both the same peak factor.{% endif %}"
    unchecked:
      fr: "Le débit de pointe n'est connu que d'un côté : donner la répartition horaire des sorties du réservoir."
      en: "The peak flow is known on one side only: give the hourly pattern of the tank's outflow."
  joint_consumption:
    title: {fr: "Volume prévu pour le réseau", en: "Volume allowed for the network"}
    remedy:
      fr: "D'après son débit moyen ou sa répartition horaire, le réseau consomme en un jour plus que le réservoir ne prévoit, et le viderait : leur donner la même consommation."
      en: "By its mean flow or its hourly pattern, the network draws more in a day than the tank allows for, and would empty it: give both the same demand."
  joint_inner_tank:
    title: {fr: "Cotes d'un réservoir situé dans le réseau", en: "Levels of a tank within the network"}
    remedy:
      fr: "Le réseau est calculé avec un autre radier ou un autre trop-plein que ceux du réservoir à construire : le reprendre avec les cotes de celui-ci."
      en: "The network is computed on another floor or top water level than those of the tank to be built: redesign it on that tank's levels."
  joint_fire_flow:
    title: {fr: "Débit d'incendie du réseau", en: "Fire flow of the network"}
    remedy:
      fr: "{% if hints.side == 'low' %}Le réseau est vérifié pour un incendie plus faible que celui du réservoir : retenir un seul débit pour les deux.{% else %}Le départ du réservoir est calculé pour un incendie plus faible que celui du réseau : retenir un seul débit pour les deux.{% endif %}"
      en: "{% if hints.side == 'low' %}The network is checked for a smaller fire than the tank provides for: take one flow for both.{% else %}The tank's outlet is sized for a smaller fire than the network's: take one flow for both.{% endif %}"
    unchecked:
      fr: "Le réservoir garde une réserve d'incendie, mais le réseau n'a pas de poteau : en placer, pour vérifier qu'il peut la débiter."
      en: "The tank holds a fire reserve, but the network has no hydrant: place some, to check that it can deliver that reserve."
  joint_fire_reserve:
    title: {fr: "Réserve pour l'incendie du réseau", en: "Reserve for the network's fire"}
    remedy:
      fr: "La réserve ne couvre pas deux heures du débit d'incendie du réseau : l'augmenter."
      en: "The reserve does not cover two hours of the network's fire flow: enlarge it."
  proof_run:
    title: {fr: "Simulation d'ensemble", en: "Whole-scheme simulation"}
    remedy: {fr: "Exécuter le modèle dans EPANET ou dans SWMM.", en: "Run the model in EPANET or in SWMM."}
  proof_source:
    title: {fr: "Prélèvement simulé", en: "Simulated draw"}
    remedy:
      fr: "En simulation, la conduite demande à la ressource plus que son débit : régler le débit, ou interposer une bâche."
      en: "In the simulation the main asks its source for more than its yield: regulate the flow, or put a tank between them."
  proof_flow:
    title: {fr: "Débit simulé", en: "Simulated flow"}
    remedy:
      fr: "{% if hints.get('limited_by') == 'source' %}Les pompes prélèvent plus que la ressource ne donne : les brider à la vanne de refoulement ou réduire leur vitesse, jusqu'au débit de la ressource.{% elif hints.side == 'low' %}En simulation, la conduite ne livre pas son débit : revoir ses cotes, son diamètre ou ses pompes.{% else %}En simulation, les pompes débitent plus qu'au point calculé : revoir les cotes de la conduite, puis les pompes.{% endif %}"
      en: "{% if hints.get('limited_by') == 'source' %}The pumps draw more than the source gives: throttle them at the delivery valve or slow them, down to its yield.{% elif hints.side == 'low' %}In the simulation the main does not deliver its flow: review its levels, its size or its pumps.{% else %}In the simulation the pumps give more than at their computed duty: review the main's levels, then the pumps.{% endif %}"
  proof_grade_line:
    title: {fr: "Pression simulée dans l'adduction", en: "Simulated pressure in the main"}
    remedy:
      fr: "En simulation, la ligne piézométrique passe sous la conduite ou sous son arrivée : augmenter le diamètre ou la charge."
      en: "In the simulation the grade line falls under the pipe or under its inlet: increase the size or the head."
  proof_reserve:
    title: {fr: "Niveau simulé le plus bas", en: "Lowest simulated level"}
    remedy:
      fr: "En simulation, le réservoir entame sa réserve d'incendie ou se vide un jour de pointe : augmenter son volume ou son apport."
      en: "In the simulation the tank goes into its fire reserve, or empties, on a maximum day: increase its volume or its inflow."
  proof_refilled:
    title: {fr: "Baisse simulée d'un jour à l'autre", en: "Simulated net drawdown"}
    remedy:
      fr: "En simulation, le réservoir baisse de jour en jour : augmenter son apport."
      en: "In the simulation the tank falls day after day: increase its inflow."
  proof_pressure:
    title: {fr: "Pression de service simulée", en: "Simulated service pressure"}
    remedy:
      fr: "En simulation, un nœud manque de pression à l'heure de pointe : élargir les conduites qui y mènent."
      en: "In the simulation a node lacks pressure at the peak hour: widen the pipes that lead to it."
  proof_fire_pressure:
    title: {fr: "Pression simulée au poteau", en: "Simulated pressure at the hydrant"}
    remedy:
      fr: "En simulation, le poteau manque de pression pendant l'incendie : élargir les conduites qui y mènent."
      en: "In the simulation the hydrant lacks pressure during the fire: widen the pipes that lead to it."
  proof_fire_level:
    title: {fr: "Niveau simulé après l'incendie", en: "Simulated level after the fire"}
    remedy:
      fr: "En simulation, le réservoir se vide avant la fin de l'incendie : augmenter sa réserve."
      en: "In the simulation the tank empties before the fire is out: enlarge its reserve."
  proof_fire_depression:
    title: {fr: "Pression simulée du réseau en incendie", en: "Simulated pressure of the network in the fire"}
    remedy:
      fr: "En simulation, l'incendie met un nœud en dépression : élargir les conduites entre le réservoir et le poteau."
      en: "In the simulation the fire draws a node below atmospheric pressure: widen the pipes between the tank and the hydrant."
  proof_warnings:
    title: {fr: "Avertissements d'EPANET", en: "EPANET's warnings"}
    remedy:
      fr: "EPANET signale une anomalie à {{ hints.at }} de la simulation{% if hints.link %}, sur « {{ hints.link }} »{% endif %} : ouvrir le modèle pour l'examiner."
      en: "EPANET reports something abnormal at {{ hints.at }} of the run{% if hints.link %}, on “{{ hints.link }}”{% endif %}: open the model to look into it."
