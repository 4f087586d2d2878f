# What each check found: pressure networks, their devices and their standposts. See remarks.yaml.
found:
  min_pressure:
    fr: "La pression tombe à {{ value }}{{ at.node }}{{ when }}, alors que le service en demande {{ limit }} : les abonnés y seraient mal desservis."
    en: "The pressure falls to {{ value }}{{ at.node }}{{ when }}, where the service needs {{ limit }}: consumers there would be poorly supplied."
  day_pressure:
    fr: "Au cours de la journée, la pression descend à {{ value }}{{ at.node }}, sous les {{ limit }} que demande le service."
    en: "In the course of the day the pressure drops to {{ value }}{{ at.node }}, below the {{ limit }} that the service needs."
  later_pressure:
    fr: "Les jours suivants, à mesure que les réservoirs baissent, il ne reste que {{ value }} de pression{{ at.node }}, pour {{ limit }} demandés."
    en: "On the following days, as the tanks draw down, only {{ value }} of pressure is left{{ at.node }}, where {{ limit }} is needed."
  max_pressure:
    fr: "La pression monte à {{ value }}{{ at.node }}, au-delà des {{ limit }} admis : elle aggrave les fuites et fatigue les installations des abonnés."
    en: "The pressure rises to {{ value }}{{ at.node }}, beyond the {{ limit }} allowed: it worsens leaks and strains the consumers' plumbing."
  pipe_class:
    fr: "La pression atteint {{ value }}{{ at.pipe }}, dont les tuyaux ne sont garantis que pour {{ limit }} : ils risquent de rompre."
    en: "The pressure reaches {{ value }}{{ at.pipe }}, which is rated for only {{ limit }} and may burst."
  min_velocity:
    fr: "{% if check.value < 0.0005 %}L'eau ne circule pas{{ at.pipe }}, alors qu'une vitesse de {{ limit }} est souhaitée{% else %}L'eau ne circule qu'à {{ value }}{{ at.pipe }}, pour {{ limit }} souhaités{% endif %}."
    en: "{% if check.value < 0.0005 %}The water stands still{{ at.pipe }}{% else %}The velocity is only {{ value }}{{ at.pipe }}{% endif %}, where {{ limit }} is desirable."
  max_velocity:
    fr: "L'eau atteint {{ value }}{{ at.pipe }}, alors que la vitesse est limitée à {{ limit }}."
    en: "The water reaches {{ value }}{{ at.pipe }}, where the velocity is limited to {{ limit }}."
  min_diameter:
    fr: "Le diamètre n'est que de {{ value }}{{ at.pipe }}, quand le projet n'admet rien sous {{ limit }} : un tuyau si étroit s'obstrue facilement."
    en: "The diameter is only {{ value }}{{ at.pipe }}, and the project accepts nothing under {{ limit }}: so narrow a pipe is easily blocked."
  hazen_williams_diameter:
    fr: "Les pertes de charge sont calculées sur un diamètre de {{ value }}{{ at.pipe }}, alors que la formule de Hazen-Williams n'est établie qu'à partir de {{ limit }}."
    en: "Head losses are calculated on a bore of {{ value }}{{ at.pipe }}, whereas the Hazen-Williams formula holds only from {{ limit }}."
  hazen_williams_velocity:
    fr: "La vitesse de {{ value }} atteinte{{ at.pipe }} sort du domaine de Hazen-Williams, qui s'arrête à {{ limit }}."
    en: "The velocity of {{ value }}{{ at.pipe }} is outside the range of Hazen-Williams, which ends at {{ limit }}."
  rough_flow:
    fr: "Le critère de turbulence rugueuse ne vaut que {{ value }}{{ at.pipe }}, alors que la formule de Nikuradse en suppose au moins {{ limit }}."
    en: "The criterion of rough turbulence is only {{ value }}{{ at.pipe }}, whereas Nikuradse's formula assumes at least {{ limit }}."
  roughness:
    fr: "Le coefficient de rugosité vaut {{ value }}{{ at.pipe }}, quand celui d'une conduite réelle est d'{{ bound }} : les pertes de charge en sont faussées."
    en: "The roughness coefficient is {{ value }}{{ at.pipe }}, when that of a real pipe is {{ bound }}: the head losses are distorted."
  fire_pressure:
    fr: "En débitant pour l'incendie, le réseau ne laisse que {{ value }} de pression{{ at.hydrant }}, alors que les engins en demandent {{ limit }}."
    en: "At the fire flow the network leaves only {{ value }} of pressure{{ at.hydrant }}, where the fire engines need {{ limit }}."
  fire_depression:
    fr: "Le réseau passe en dépression de {{ gap }} à son point le plus défavorisé{{ at.fire }}, et peut aspirer de l'eau souillée."
    en: "The worst point of the network falls {{ gap }} below atmospheric pressure{{ at.fire }}, and may draw in foul water."
  fire_velocity:
    fr: "L'eau atteint {{ value }} dans le tronçon le plus sollicité{{ at.fire }}, pour {{ limit }} tolérés."
    en: "The water reaches {{ value }} in the hardest-worked pipe{{ at.fire }}, where {{ limit }} is tolerated."
  fire_tank_inlet:
    fr: "Il manque {{ gap }} de charge pour alimenter un brise-charge{{ at.fire }}."
    en: "A break-pressure tank lacks {{ gap }} of head at its inlet{{ at.fire }}."
  source_level:
    fr: "Le plan d'eau est à la cote {{ value }}{{ at.node }}, alors qu'un départ en tranchée ordinaire, à 2 m au plus sous le terrain, le suppose au moins à {{ limit }}."
    en: "The water stands at level {{ value }}{{ at.node }}, whereas an outlet in an ordinary trench, at most 2 m below ground, needs it at {{ limit }} or higher."
  reducer_inlet:
    fr: "La pression d'amont n'est que de {{ value }}{{ at.reducer }}, pour une consigne de {{ limit }}."
    en: "The upstream pressure is only {{ value }}{{ at.reducer }}, which is set to {{ limit }}."
  tank_inlet:
    fr: "À la pointe, l'eau arrive{{ at.break_tank }} avec {{ gap }} de charge de moins qu'il n'en faut pour le remplir."
    en: "At the peak the water arrives{{ at.break_tank }} with {{ gap }} less head than it takes to fill it."
  bounded_pressure:
    fr: "Rien ne limite la pression{{ at.node }}, si bien que la classe des tuyaux ne peut y être garantie."
    en: "Nothing limits the pressure{{ at.node }}, so no pipe class can be relied on there."
  shut_off_head:
    fr: "La hauteur à débit nul reste inconnue pour {{ some.pump }}."
    en: "The head at zero flow is not known for {{ some.pump }}."
  network_water_age:
    fr: "L'eau a déjà séjourné {{ value }} quand elle arrive{{ at.node }}, pour {{ limit }} admis."
    en: "The water is already {{ value }} old when it arrives{{ at.node }}, where {{ limit }} is allowed."
  still_water:
    fr: "L'eau stagne en {{ some.node }}, où elle perd son chlore."
    en: "Water stagnates at {{ some.node }}, where it loses its chlorine."
  booster_needed:
    fr: "Le pompage prévu{{ at.booster }} n'apporte rien à la desserte, et coûterait en énergie comme en entretien."
    en: "The pumping planned{{ at.booster }} adds nothing to the service, and would cost both energy and maintenance."
  booster_suction:
    fr: "La pression d'aspiration descend à {{ value }}{{ at.booster }}, alors qu'il faut en garder {{ limit }} pour ne pas nuire au réseau amont."
    en: "The suction pressure drops to {{ value }}{{ at.booster }}, where {{ limit }} must be kept so as not to harm the network upstream."
  building_supplied:
    fr: "Il manque {{ gap }} de charge pour que l'eau monte{{ at.building }}."
    en: "The head falls {{ gap }} short{{ at.building }}."
  building_pressure:
    fr: "Il ne reste que {{ value }} de pression{{ at.building }}, pour {{ limit }} demandés."
    en: "Only {{ value }} of pressure is left{{ at.building }}, where {{ limit }} is needed."
  building_max_pressure:
    fr: "La pression monte à {{ value }}{{ at.building }}, au-delà des {{ limit }} admis : elle fatigue son installation intérieure."
    en: "The pressure rises to {{ value }}{{ at.building }}, beyond the {{ limit }} allowed: it strains the plumbing."
  bridge_crossing:
    fr: "Le tracé emprunte un pont{{ at.pipe }}."
    en: "The route crosses a bridge{{ at.pipe }}."
  tunnel_crossing:
    fr: "Le tracé emprunte un tunnel{{ at.pipe }}."
    en: "The route goes through a tunnel{{ at.pipe }}."
  building_level:
    fr: "Certains bâtiments n'ont pas de cote : ils peuvent être trop hauts pour être desservis."
    en: "Some buildings have no level, and may stand too high to be supplied."
  horizon_supply:
    fr: "Le réseau n'assure pas son service à tous les horizons de l'étude{{ at.named }}."
    en: "The network does not meet the requirements in every year of the study{{ at.named }}."
  horizon_pressure:
    fr: "À un autre horizon, la pression de pointe tombe à {{ value }}{{ at.node }}, pour {{ limit }} demandés."
    en: "In another year of the study the peak-hour pressure falls to {{ value }}{{ at.node }}, where {{ limit }} is needed."
  horizon_velocity:
    fr: "À un autre horizon, l'eau atteint {{ value }}{{ at.pipe }}, au-delà des {{ limit }} admis."
    en: "In another year of the study the water reaches {{ value }}{{ at.pipe }}, beyond the {{ limit }} allowed."
  horizon_water_age:
    fr: "À un autre horizon, l'eau a séjourné {{ value }} quand elle arrive{{ at.node }}, pour {{ limit }} admis."
    en: "In another year of the study the water is {{ value }} old when it arrives{{ at.node }}, where {{ limit }} is allowed."
  horizon_fire_pressure:
    fr: "À un autre horizon, un incendie ne laisse que {{ value }} de pression{{ at.hydrant }}, pour {{ limit }} demandés."
    en: "In another year of the study a fire leaves only {{ value }} of pressure{{ at.hydrant }}, where {{ limit }} is needed."
  horizon_fire_depression:
    fr: "À un autre horizon, le réseau passe en dépression de {{ gap }}{{ at.fire }}."
    en: "In another year of the study the network falls {{ gap }} below atmospheric pressure{{ at.fire }}."
  horizon_fire_velocity:
    fr: "À un autre horizon, l'eau atteint {{ value }}{{ at.fire }}, pour {{ limit }} tolérés."
    en: "In another year of the study the water reaches {{ value }}{{ at.fire }}, where {{ limit }} is tolerated."
  solved:
    fr: "Le calcul hydraulique échoue dans {{ some.named }}, où rien ne prouve donc que le réseau fonctionne."
    en: "The hydraulic calculation fails in {{ some.named }}, where nothing therefore shows that the network works."
  stable:
    fr: "Le calcul ne trouve pas de régime stable, et ses résultats sont à prendre avec réserve."
    en: "The calculation finds no steady state, and its results are to be taken with caution."
  day_solved:
    fr: "La fin de la période étudiée reste sans résultat."
    en: "The end of the period studied has no result."
  day_covered:
    fr: "La période demandée n'a pas été simulée jusqu'au bout."
    en: "The period asked for was not simulated to its end."
  pump_lifts:
    fr: "Le calcul trouve {{ some.pump }} hors d'état de refouler."
    en: "The calculation finds {{ some.pump }} unable to deliver."
  pump_on_curve:
    fr: "Le débit monte à {{ value }}{{ at.pump }}, dont la courbe s'arrête à {{ limit }}."
    en: "The flow rises to {{ value }}{{ at.pump }}, whose curve ends at {{ limit }}."
  valve_flow:
    fr: "Faute de charge, le débit prévu n'est pas assuré par {{ some.valve }}."
    en: "For lack of head, {{ some.valve }} cannot pass the intended flow."
  valve_pressure:
    fr: "La pression prévue à l'amont n'est pas maintenue par {{ some.valve }}."
    en: "The intended upstream pressure is not sustained by {{ some.valve }}."
  tank_back_fed:
    fr: "La charge d'aval dépasse de {{ gap }} le plan d'eau{{ at.break_tank }}."
    en: "The downstream head stands {{ gap }} above the water{{ at.break_tank }}."
  connected:
    fr: "Le réseau laisse {{ some.node }} sans eau."
    en: "The network leaves {{ some.node }} without water."
  no_depression:
    fr: "La pression descend à {{ gap }} sous l'atmosphère{{ at.node }}, où un joint peut laisser entrer de l'eau souillée."
    en: "The pressure drops {{ gap }} below atmospheric{{ at.node }}, where a joint may let in foul water."
  no_vapour:
    fr: "La pression tombe à {{ value }}{{ at.node }}, alors que l'eau se vaporise à {{ limit }}."
    en: "The pressure falls to {{ value }}{{ at.node }}, and water boils at {{ limit }}."
  segment_length:
    fr: "Il faut couper {{ value }} de conduites pour intervenir{{ at.segment }}, alors que le projet s'en tient à {{ limit }}."
    en: "It takes shutting off {{ value }} of pipe to work{{ at.segment }}, where the project allows {{ limit }}."
  segment_share:
    fr: "Une coupure{{ at.segment }} touche {{ value }} de la demande, pour {{ limit }} admis."
    en: "A shutdown{{ at.segment }} affects {{ value }} of the demand, where {{ limit }} is allowed."
  outage_cut_off:
    fr: "Une casse{{ at.pipe }} prive d'eau, le temps de la réparation, {{ check.value|count_of('node') }} au-delà de la partie fermée."
    en: "The repair of a burst{{ at.pipe }} leaves {{ check.value|count_of('node') }} without water beyond the part that is shut."
  outage_pressure:
    fr: "Pendant la réparation d'une casse{{ at.pipe }}, la pression tombe à {{ value }} dans le reste du réseau, où il faut en garder {{ limit }}."
    en: "During the repair of a burst{{ at.pipe }} the pressure falls to {{ value }} in the rest of the network, where {{ limit }} must be kept."
  valves_known:
    fr: "L'emplacement des vannes du réseau existant n'est pas connu."
    en: "It is not known where the existing network has its valves."
  moments_tried:
    fr: "Le réseau passe par trop d'états pour que tous soient essayés."
    en: "The network goes through too many states for all to be tested."
  reducer_ratio:
    fr: "La pression d'amont vaut {{ value }} fois celle d'aval{{ at.reducer }}, alors qu'un seul appareil ne dépasse guère un rapport de {{ limit }}."
    en: "The upstream pressure is {{ value }} times the downstream one{{ at.reducer }}, whereas a single valve hardly goes beyond a ratio of {{ limit }}."
  reducer_cavitation:
    fr: "L'indice de cavitation descend à {{ value }}{{ at.reducer }}, sous le seuil de {{ limit }} : l'appareil serait bruyant et vite rongé."
    en: "The cavitation index drops to {{ value }}{{ at.reducer }}, below the threshold of {{ limit }}: the valve would be noisy and soon eroded."
  float_valve_cavitation:
    fr: "L'indice de cavitation du robinet à flotteur descend à {{ value }}{{ at.tank }}, sous le seuil de {{ limit }}."
    en: "The float valve's cavitation index drops to {{ value }}{{ at.tank }}, below the threshold of {{ limit }}."
  reducer_least_flow:
    fr: "Aux heures creuses, il ne passe que {{ value }}{{ at.reducer }}, qui ne règle bien qu'à partir de {{ limit }}."
    en: "In the off-peak hours only {{ value }} passes{{ at.reducer }}, which regulates well only from {{ limit }}."
  reducer_open_loss:
    fr: "La perte de charge à pleine ouverture atteint {{ value }}{{ at.reducer }}, pour {{ limit }} disponibles."
    en: "The head loss when fully open reaches {{ value }}{{ at.reducer }}, where {{ limit }} is available."
  reinforcement_suffices:
    fr: "Une fois les renforcements posés, le réseau reste insuffisant en {{ check.value|count_of('place') }}."
    en: "With the reinforcements laid, the network still falls short at {{ check.value|count_of('place') }}."
  widening:
    fr: "Le diamètre intérieur passe de {{ limit }} à {{ value }}{{ at.pipe }}, ce qui coûte sans profit."
    en: "The bore grows from {{ limit }} to {{ value }}{{ at.pipe }}, at a cost and to no purpose."
  tank_level:
    fr: "Le plan d'eau descend à {{ value }}{{ at.tank }}, où il faut rester au-dessus de {{ limit }} pour continuer à desservir."
    en: "The water drops to {{ value }}{{ at.tank }}, which must stay above {{ limit }} to go on supplying."
  tank_sustained:
    fr: "Si les jours de pointe se suivent, le plan d'eau{{ at.tank }} {% if check.verdict == 'fail' %}finit par atteindre le fond{% else %}perd encore {{ gap }} par jour au bout d'une semaine{% endif %}."
    en: "If peak days follow one another, the water{{ at.tank }} {% if check.verdict == 'fail' %}ends by reaching the bottom{% else %}is still losing {{ gap }} a day after a week{% endif %}."
  tank_refilled:
    fr: "L'eau ne remonte qu'à {{ value }}{{ at.tank }}, où l'on attend au moins {{ limit }}."
    en: "The water comes back to only {{ value }}{{ at.tank }}, where at least {{ limit }} is expected."
  tank_followed:
    fr: "Le bilan d'une journée manque pour {{ some.tank }}."
    en: "A day's balance is missing for {{ some.tank }}."
  coverage:
    fr: "Le projet dessert {{ value }} de la population, pour un objectif de {{ limit }}."
    en: "The scheme serves {{ value }} of the population, for a target of {{ limit }}."
  posts_counted:
    fr: "Les bornes-fontaines totalisent {{ check.value|count_of('user') }}, quand le calcul des besoins en admet au plus {{ check.limit|quantity('', 0) }}."
    en: "The standposts add up to {{ check.value|count_of('user') }}, when the demand forecast allows for {{ check.limit|quantity('', 0) }} at most."
  connection_flow:
    fr: "Hors bornes-fontaines, le réseau est calculé pour {{ value }}, alors que les besoins demandent {{ tolerated }}."
    en: "Apart from the standposts the network is designed for {{ value }}, whereas the demand calls for {{ tolerated }}."
  stated_flow:
    fr: "Les débits imposés hors des bornes totalisent {{ value }}, alors que les besoins justifient {{ tolerated }}."
    en: "The flows specified apart from the standposts add up to {{ value }}, whereas the demand warrants {{ tolerated }}."
  opening_time:
    fr: "Les bornes sont supposées servir {{ value }} par jour, alors qu'on n'y vient guère plus de {{ limit }}."
    en: "The standposts are taken to be in use for {{ value }} a day, whereas people hardly come for more than {{ limit }}."
  post_people:
    fr: "On compte {{ check.value|count_of('user') }}{{ at.post }}, pour {{ limit }} admis : les files d'attente s'allongeront."
    en: "There are {{ check.value|count_of('user') }}{{ at.post }}, where {{ limit }} are allowed: the queues will be long."
  tap_people:
    fr: "Chaque robinet sert {{ check.value|count_of('user') }}{{ at.post }}, pour {{ limit }} admis."
    en: "Each tap serves {{ check.value|count_of('user') }}{{ at.post }}, where {{ limit }} are allowed."
  post_taps:
    fr: "Il faudrait {{ check.limit|count_of('tap') }}{{ at.post }}, qui n'en a que {{ value }}."
    en: "It would take {{ check.limit|count_of('tap') }}{{ at.post }}, which has only {{ value }}."
  post_tap_count:
    fr: "Le projet réunit {{ value }} robinets{{ at.post }}, quand une borne n'en porte guère plus de {{ limit }}."
    en: "The design puts {{ value }} taps{{ at.post }}, when a standpost hardly takes more than {{ limit }}."
  post_walk:
    fr: "Les usagers les plus éloignés marchent {{ value }} pour puiser{{ at.post }}, au-delà des {{ limit }} admis : ils risquent de préférer un point d'eau moins sûr."
    en: "The farthest users walk {{ value }} to draw water{{ at.post }}, beyond the {{ limit }} allowed: they may turn to a less safe source."
  tap_pressure:
    fr: "Il ne reste que {{ value }} de pression{{ at.post }}, dont les robinets demandent {{ limit }}."
    en: "Only {{ value }} of pressure is left{{ at.post }}, whose taps need {{ limit }}."
  tap_max_pressure:
    fr: "La pression monte à {{ value }}{{ at.post }}, dont les robinets sont prévus pour {{ limit }}."
    en: "The pressure rises to {{ value }}{{ at.post }}, whose taps are meant for {{ limit }}."
  building_reach:
    fr: "Il faudrait un branchement de {{ value }} pour arriver{{ at.building }}, alors que le projet les limite à {{ limit }}."
    en: "It would take a connection of {{ value }} to arrive{{ at.building }}, and the project limits them to {{ limit }}."
  line_left_out:
    fr: "Une partie du tracé dessiné ne touche pas le réseau{{ at.spot }}."
    en: "Part of the route as drawn does not touch the network{{ at.spot }}."

beyond:
  min_pressure: &min_pressure
    fr: "L'eau n'arrive pas en quantité voulue{{ at.node }}{{ when }}."
    en: "The water does not arrive at the required rate{{ at.node }}{{ when }}."
  day_pressure: *min_pressure
  later_pressure: *min_pressure
  horizon_pressure: *min_pressure
  fire_pressure: &fire_pressure
    fr: "Le débit d'incendie ne peut pas être obtenu{{ at.hydrant }}."
    en: "The fire flow cannot be delivered{{ at.hydrant }}."
  horizon_fire_pressure: *fire_pressure
  fire_depression: &fire_depression
    fr: "Une partie du réseau se vide{{ at.fire }}."
    en: "Part of the network runs empty{{ at.fire }}."
  horizon_fire_depression: *fire_depression
  outage_pressure:
    fr: "Pendant la réparation d'une casse{{ at.pipe }}, les conduites qui restent ne suffisent plus à la desserte."
    en: "During the repair of a burst{{ at.pipe }} the pipes that are left can no longer keep up the supply."
  no_vapour:
    fr: "La pression tombe jusqu'au vide{{ at.node }}."
    en: "The pressure falls to a vacuum{{ at.node }}."
  booster_suction:
    fr: "Le réseau amont ne fournit pas le débit aspiré{{ at.booster }}."
    en: "The network upstream does not supply the flow drawn{{ at.booster }}."
  tap_pressure:
    fr: "L'eau n'arrive pas{{ at.post }} quand tous les robinets sont ouverts."
    en: "No water arrives{{ at.post }} when all the taps are open."
  building_supplied: &building_supplied
    fr: "À la pointe, l'eau n'arrive pas{{ at.building }}."
    en: "At the peak no water arrives{{ at.building }}."
  building_pressure: *building_supplied
