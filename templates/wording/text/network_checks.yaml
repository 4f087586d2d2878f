# The checks of a network. `hints.case` and `hints.at` say in which case a check was made.
check:
  min_pressure:
    title: {fr: "Pression minimale", en: "Minimum pressure"}
    remedy: &low_pressure
      fr: "{% if hints.at %}Le pire cas survient {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. {% endif %}Augmenter le diamètre des tronçons qui y mènent ; si le nœud est trop haut pour la source, relever celle-ci, tenir les réservoirs plus pleins ou prévoir un surpresseur."
      en: "{% if hints.at %}The worst case is {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. {% endif %}Enlarge the pipes that lead there; if the node is too high for the source, raise the source, keep the tanks fuller or provide a booster."
  max_pressure:
    title: {fr: "Pression maximale", en: "Maximum pressure"}
    remedy:
      fr: "Créer un étage de pression, par un réducteur ou un brise-charge."
      en: "Create a pressure zone, with a PRV or a break-pressure tank."
  pipe_class:
    title: {fr: "Pression et classe des tuyaux", en: "Pressure against the pipes' class"}
    remedy:
      fr: "Prendre une classe supérieure, ou réduire la pression."
      en: "Use a higher class, or reduce the pressure."
    unchecked:
      fr: "La classe de certains tuyaux n'est pas donnée."
      en: "The class of some pipes is not given."
  reducer_inlet:
    title: {fr: "Pression à l'amont du réducteur", en: "PRV inlet pressure"}
    remedy:
      fr: "Le réducteur est grand ouvert en pointe et n'atteint pas sa consigne."
      en: "The PRV is wide open at the peak, and does not reach its setting."
  tank_inlet:
    title: {fr: "Pression à l'entrée du brise-charge", en: "Pressure at the break-pressure tank"}
    remedy:
      fr: "Le brise-charge se viderait : augmenter les diamètres à l'amont, ou le placer plus bas."
      en: "The tank would run dry: enlarge the pipes above it, or place it lower."
  fire_pressure:
    title: {fr: "Pression au poteau d'incendie", en: "Pressure at the hydrant"}
    remedy: &fire
      fr: "Augmenter le diamètre des tronçons qui mènent au poteau, ou prévoir une réserve d'incendie sur place."
      en: "Enlarge the pipes that lead to the hydrant, or provide a local fire reserve."
  fire_depression:
    title: {fr: "Pression du réseau en incendie", en: "Network pressure in a fire"}
    remedy: *fire
  fire_velocity:
    title: {fr: "Vitesse en incendie", en: "Velocity in a fire"}
    remedy: *fire
  fire_tank_inlet:
    title: {fr: "Alimentation du brise-charge en incendie", en: "Supply to the break-pressure tank in a fire"}
    remedy:
      fr: "Le brise-charge se viderait pendant l'incendie : augmenter les diamètres à l'amont."
      en: "The tank would run dry during the fire: enlarge the pipes above it."
  solved:
    title: {fr: "Convergence du calcul", en: "Convergence of the solver"}
    remedy:
      fr: "EPANET n'équilibre pas le réseau {{ [hints.case|named('during'), hints.at]|select|join(' ') }} : ce cas n'a aucun résultat. {% if hints.pump %}La pompe {{ hints.pump }} y débite moins que le premier point de sa courbe : ajouter le point à débit nul.{% else %}Vérifier les vannes, les pompes et les tronçons très étroits.{% endif %}"
      en: "EPANET does not balance the network {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, so that case has no result. {% if hints.pump %}Pump {{ hints.pump }} then delivers less than the first point of its curve: add the point at no flow.{% else %}Check the valves, the pumps and any very narrow pipes.{% endif %}"
  connected:
    title: {fr: "Alimentation du nœud", en: "Supply to the node"}
    remedy:
      fr: "L'eau n'arrive pas au nœud {{ element }} {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. En cause, {{ hints.barrier }} : {{ hints.cause|named('barrier') }}"
      en: "Water does not reach node {{ element }} {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. The cause is {{ hints.barrier }}: {{ hints.cause|named('barrier') }}"
  no_depression:
    title: {fr: "Pression aux nœuds sans abonné", en: "Pressure at nodes that serve nobody"}
    remedy:
      fr: "La conduite y est en dépression {{ [hints.case|named('during'), hints.at]|select|join(' ') }} : normal à l'aspiration d'une pompe, à corriger ailleurs."
      en: "The pipe is below atmospheric pressure there {{ [hints.case|named('during'), hints.at]|select|join(' ') }}: normal at a pump's suction, to be corrected elsewhere."
  outage_pressure:
    title: {fr: "Pression, un secteur fermé", en: "Pressure with a segment closed"}
    remedy:
      fr: "Augmenter le diamètre des tronçons qui restent en service, et corriger d'abord tout manque de pression en marche normale."
      en: "Enlarge the pipes that stay in service, and first correct any lack of pressure in normal running."
  outage_cut_off:
    title: {fr: "Nœuds isolés par une fermeture", en: "Nodes cut off by a closure"}
    remedy:
      fr: "Ces tronçons n'ont pas de secours : les mailler, ou accepter la coupure pendant une réparation."
      en: "These pipes have no alternative: close a loop round them, or accept the loss of supply during a repair."
  day_pressure:
    title: {fr: "Pression minimale sur la journée", en: "Minimum pressure over the day"}
    remedy: *low_pressure
  later_pressure:
    title: {fr: "Pression minimale les jours suivants", en: "Minimum pressure on the following days"}
    remedy: *low_pressure
  tank_followed:
    title: {fr: "Remplissage du réservoir", en: "Tank refill"}
    remedy: &unfollowed
      fr: "Le niveau du réservoir {{ element }} n'est pas suivi sur une journée de consommation connue{% if hints.litres %}, alors qu'il fournit {{ hints.litres|replace('.', ',') }} l/s en pointe{% endif %} : son remplissage n'est pas démontré. Donner la courbe de consommation."
      en: "The level of tank {{ element }} is not followed over a day of known demand{% if hints.litres %}, though it gives {{ hints.litres }} l/s at the peak{% endif %}, so its refilling is not proved. Give the demand pattern."
    unchecked: *unfollowed
  day_solved:
    title: {fr: "Convergence au fil du temps", en: "Convergence over time"}
    remedy:
      fr: "La simulation s'arrête à {{ element }}, où EPANET n'équilibre plus le réseau. {% if hints.pump %}La pompe {{ hints.pump }} y débite moins que le premier point de sa courbe : ajouter le point à débit nul.{% else %}Vérifier les vannes, les pompes et leurs commandes.{% endif %}"
      en: "The run stops at {{ element }}, where EPANET no longer balances the network. {% if hints.pump %}Pump {{ hints.pump }} then delivers less than the first point of its curve: add the point at no flow.{% else %}Check the valves, the pumps and their controls.{% endif %}"
  tank_level:
    title: {fr: "Niveau minimal du réservoir", en: "Lowest level of the tank"}
    remedy:
      fr: "Augmenter le volume du réservoir ou son alimentation."
      en: "Increase the tank's volume or its inflow."
  tank_refilled:
    title: {fr: "Niveau que retrouve le réservoir", en: "Level that the tank regains"}
    remedy:
      fr: "Le réservoir ne retrouve pas son niveau de départ : augmenter son alimentation, ou partir du niveau auquel il se stabilise."
      en: "The tank does not regain its starting level: increase its inflow, or start from the level at which it settles."
  tank_sustained:
    title: {fr: "Niveau du réservoir les jours suivants", en: "Level of the tank on the following days"}
    remedy:
      fr: "Le réservoir donne chaque jour plus qu'il ne reçoit{% if hints.day %}, et se vide au jour {{ hints.day }}{% endif %}. Augmenter son alimentation, ou le diamètre des tronçons qui le remplissent."
      en: "Each day the tank gives more than it receives{% if hints.day %}, and it runs dry on day {{ hints.day }}{% endif %}. Increase its inflow, or enlarge the pipes that fill it."
  tank_back_fed:
    title: {fr: "Cote à la sortie du brise-charge", en: "Head at the break-pressure tank's outlet"}
    remedy:
      fr: "Une autre conduite amène à l'aval du brise-charge une cote plus haute que la sienne {{ [hints.case|named('during'), hints.at]|select|join(' ') }} : il déborderait. Fermer cette liaison, ou y réduire aussi la pression."
      en: "Another pipe brings a head above the tank's own to its outlet {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, so it would overflow. Close that link, or reduce the pressure on it too."
  source_level:
    title: {fr: "Cote de l'eau au point d'alimentation", en: "Water level at the source"}
    remedy:
      fr: "L'eau y est trop loin sous le terrain. Vérifier les deux cotes ; sinon, il faut au départ une tranchée profonde ou une pompe, qui ne sont pas chiffrées."
      en: "The water there is too far below ground. Check both levels; otherwise the outlet needs a deep trench or a pump, and neither is priced."
  moments_tried:
    title: {fr: "États du réseau essayés", en: "Network states tested"}
    remedy:
      fr: "Les incendies et les fermetures n'ont été essayés que dans les états des pompes et des vannes où la pression est la plus faible. Réduire le nombre de poteaux ou la durée du modèle."
      en: "Fires and closures were only tested in the states of the pumps and valves with the lowest pressure. List fewer hydrants, or shorten the model's duration."
  stable:
    title: {fr: "Stabilité des vannes et des pompes", en: "Stability of the valves and pumps"}
    remedy:
      fr: "Une vanne ou une pompe hésite entre deux états {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, et EPANET n'équilibre le réseau qu'en la figeant. {% if hints.pump %}La pompe {{ hints.pump }} y débite moins que le premier point de sa courbe : ajouter le point à débit nul.{% else %}Revoir les consignes et les commandes.{% endif %}"
      en: "A valve or a pump hunts between two states {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, and EPANET only balances the network by freezing it. {% if hints.pump %}Pump {{ hints.pump }} then delivers less than the first point of its curve: add the point at no flow.{% else %}Review the settings and the controls.{% endif %}"
  no_vapour:
    title: {fr: "Marge sur la tension de vapeur", en: "Margin over vapour pressure"}
    remedy:
      fr: "La colonne d'eau se romprait au nœud {{ element }} {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. Augmenter les diamètres à l'amont, ou abaisser la pompe ou la conduite."
      en: "The water column would separate at node {{ element }} {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. Enlarge the pipes upstream, or lower the pump or the pipe."
  pump_on_curve:
    title: {fr: "Débit de la pompe sur sa courbe", en: "Pump's flow on its curve"}
    remedy:
      fr: "Cela se produit {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. La hauteur que le calcul prête à la pompe n'est pas garantie, ni les pressions qui en découlent. Choisir une pompe plus grande, ou compléter sa courbe."
      en: "This happens {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. The head that the calculation gives the pump is not assured, nor are the pressures that follow. Choose a larger pump, or complete its curve."
  pump_lifts:
    title: {fr: "Hauteur disponible à la pompe", en: "Head available at the pump"}
    remedy:
      fr: "La pompe {{ element }} est en marche {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, mais le réseau lui oppose plus de hauteur que sa courbe n'en donne : elle ne débite rien. Choisir une autre pompe, ou l'arrêter par une commande."
      en: "Pump {{ element }} is on {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, but faces more head than its curve gives, and delivers nothing. Choose another pump, or stop it with a control."
  shut_off_head:
    title: {fr: "Hauteur de la pompe à débit nul", en: "Pump's shut-off head"}
    remedy:
      fr: "La courbe de la pompe {{ element }} ne commence pas à débit nul : les pressions au repos reposent sur une hauteur extrapolée. Donner celle du constructeur."
      en: "The curve of pump {{ element }} does not start at no flow, so the pressures at rest rely on an extrapolated head. Give the manufacturer's."
  valve_flow:
    title: {fr: "Débit de consigne de la vanne", en: "Valve's set flow"}
    remedy:
      fr: "La vanne {{ element }} est grande ouverte {{ [hints.case|named('during'), hints.at]|select|join(' ') }} et n'atteint pas son débit de consigne."
      en: "Valve {{ element }} is wide open {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, and does not reach its set flow."
  valve_pressure:
    title: {fr: "Pression de consigne de la vanne", en: "Valve's set pressure"}
    remedy:
      fr: "La vanne {{ element }} ne peut tenir sa pression de consigne {{ [hints.case|named('during'), hints.at]|select|join(' ') }} sans priver d'eau l'aval ; EPANET l'a ouverte de force. Revoir sa consigne ou les diamètres à l'amont."
      en: "Valve {{ element }} cannot hold its set pressure {{ [hints.case|named('during'), hints.at]|select|join(' ') }} without starving what it feeds; EPANET forced it open. Review its setting, or the sizes upstream."
  bounded_pressure:
    title: {fr: "Limite de la pression", en: "Unbounded pressure"}
    remedy:
      fr: "Une pompe à puissance constante ou un apport imposé n'a pas d'exutoire {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, et le calcul ne borne plus la pression. Donner la courbe de la pompe, ou une commande qui l'arrête."
      en: "A pump of constant power or a specified inflow has nowhere to go {{ [hints.case|named('during'), hints.at]|select|join(' ') }}, and the calculation sets no bound on the pressure. Give the pump's curve, or a control that stops it."
  roughness:
    title: {fr: "Rugosité et loi du fichier", en: "Roughness against the file's law"}
    remedy:
      fr: "Le fichier lit cette colonne comme {{ hints.law|named('roughness_of') }} : la valeur semble saisie pour une autre loi. Corriger la colonne, ou la loi de perte de charge du fichier."
      en: "The file reads this column as {{ hints.law|named('roughness_of') }}, and the value seems meant for another law. Correct the column, or the file's head-loss formula."
  day_covered:
    title: {fr: "Durée simulée", en: "Duration simulated"}
    remedy:
      fr: "Le modèle a trop de pas de temps pour sa taille : la simulation s'arrête à {{ hints.at }}. Réduire sa durée, ou allonger son pas."
      en: "The model has too many time steps for its size, and the run stops at {{ hints.at }}. Shorten its duration, or lengthen its step."
  widening:
    title: {fr: "Diamètre et conduite amont", en: "Size against the feeder's"}
    remedy:
      fr: "Le tronçon {{ element }} est plus gros que {{ hints.feeder }}, qui l'alimente, sans qu'aucun cas de charge l'exige. Le réduire, ou placer le plus gros diamètre en tête."
      en: "Pipe {{ element }} is wider than {{ hints.feeder }}, which feeds it, and no case needs that. Narrow it, or lay the wider size first."
  segment_length:
    title: {fr: "Longueur d'un secteur", en: "Length of a segment"}
    remedy: &more_valves
      fr: "Une réparation fermerait une trop grande partie du réseau : ajouter des vannes de sectionnement."
      en: "A repair would close too much of the network: add isolating valves."
  segment_share:
    title: {fr: "Part de la demande dans un secteur", en: "Share of the demand in a segment"}
    remedy: *more_valves
  valves_known:
    title: {fr: "Vannes des conduites existantes", en: "Valves of the existing pipes"}
    remedy: &unknown_valves
      fr: "Chaque tronçon existant est supposé pouvoir être fermé seul, alors qu'une réparation en ferme souvent plusieurs. Relever les vannes en place."
      en: "Each existing pipe is assumed to close alone, though a repair often closes several. Survey the valves that are there."
    unchecked: *unknown_valves
  reducer_cavitation:
    title: {fr: "Cavitation du réducteur", en: "PRV cavitation"}
    remedy: &hard_reduction
      fr: "Relever la consigne du réducteur, le déplacer, partager la chute entre deux réducteurs, ou retenir un modèle anticavitation avec les limites de son constructeur."
      en: "Raise the PRV's setting, move it, share the drop between two PRVs, or adopt an anti-cavitation model with its manufacturer's limits."
  reducer_ratio:
    title: {fr: "Rapport des pressions du réducteur", en: "PRV pressure ratio"}
    remedy: *hard_reduction
  reducer_least_flow:
    title: {fr: "Débit minimal du réducteur", en: "Minimum flow of the PRV"}
    remedy:
      fr: "Prévoir un petit réducteur en dérivation."
      en: "Provide a small PRV on a by-pass."
    unchecked:
      fr: "Le débit de nuit n'est pas connu, et un réducteur règle mal à trop faible débit. Donner la courbe de consommation."
      en: "The night flow is not known, and a PRV regulates badly at too low a flow. Give the demand pattern."
  reducer_open_loss:
    title: {fr: "Perte du réducteur grand ouvert", en: "Head loss of the fully open PRV"}
    remedy:
      fr: "Cela se produit {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. Augmenter les diamètres à l'amont ou à l'aval."
      en: "This happens {{ [hints.case|named('during'), hints.at]|select|join(' ') }}. Enlarge the pipes upstream or downstream."
  float_valve_cavitation:
    title: {fr: "Cavitation du robinet à flotteur", en: "Float valve cavitation"}
    remedy:
      fr: "En fin de fermeture, un robinet courant caviterait. Retenir un modèle anticavitation, avec l'indice de son constructeur, ou arrêter la pompe sur le niveau de la cuve."
      en: "A plain valve would cavitate as it closes. Adopt an anti-cavitation model, with its manufacturer's index, or stop the pump on the tank's level."
  network_water_age:
    title: {fr: "Âge de l'eau dans le réseau", en: "Water age in the network"}
    remedy:
      fr: "Le chlore risque de s'épuiser. Réduire les diamètres ou le volume stocké, mailler les antennes, ou prévoir des purges régulières ou une rechloration."
      en: "The chlorine may run out. Reduce the sizes or the volume stored, loop the dead ends, or provide regular flushing or rechlorination."
  still_water:
    title: {fr: "Eau stagnante", en: "Stagnant water"}
    remedy:
      fr: "Raccourcir ou mailler l'antenne du nœud {{ element }}, ou la purger régulièrement."
      en: "Shorten or loop the branch to node {{ element }}, or flush it regularly."

during:
  design: {fr: "à l'heure de pointe", en: "in the peak hour"}
  static: {fr: "au repos", en: "at rest"}
  day: {fr: "à", en: "at"}
  fire: {fr: "lors d'un incendie au nœud", en: "in a fire at node"}
  outage: {fr: "après fermeture du secteur", en: "after closing segment"}

barrier:
  outage: {fr: "ce tronçon est hors service.", en: "this pipe is out of service."}
  empty_tank:
    fr: "ce réservoir est vide. Augmenter son volume ou son alimentation."
    en: "this tank is empty. Increase its volume or its inflow."
  full_tank:
    fr: "ce réservoir est plein, et l'apport imposé n'a plus d'exutoire."
    en: "this tank is full, and the specified inflow has nowhere to go."
  valve_limit:
    fr: "à sa consigne, cette vanne laisse passer moins que la demande de l'aval. Revoir la consigne."
    en: "at its setting, this valve passes less than the demand behind it. Review the setting."
  pump_head:
    fr: "cette pompe ne peut pas donner la hauteur nécessaire, ou sa courbe commence à un débit plus fort."
    en: "this pump cannot give the head needed, or its curve starts at a greater flow."
  pump_off: {fr: "cette pompe est à l'arrêt. Revoir son état ou sa commande.", en: "this pump is off. Review its status or its control."}
  closed_valve:
    fr: "cette vanne est fermée. Revoir son état, sa consigne ou sa commande."
    en: "this valve is closed. Review its status, its setting or its control."
  closed_pipe: {fr: "ce tronçon est fermé. Revoir son état ou sa commande.", en: "this pipe is closed. Review its status or its control."}
  wrong_way:
    fr: "ce clapet, ce réducteur ou cette pompe ne laisse passer l'eau que dans l'autre sens."
    en: "this check valve, PRV or pump only lets water go the other way."

roughness_of:
  swamee-jain: {fr: "la rugosité de Darcy-Weisbach", en: "Darcy-Weisbach's roughness"}
  hazen-williams: {fr: "le coefficient de Hazen-Williams", en: "the Hazen-Williams coefficient"}
  chezy-manning: {fr: "le coefficient de Manning", en: "Manning's coefficient"}
