# La Vallée: a housing estate on two pressure zones. The data are those of a 1984 final-year project
# (École Nationale Polytechnique, Algiers), with its prices of 1982; the design is redone.
format: 1

study:
  title:
    fr: Alimentation en eau potable du lotissement de La Vallée
    en: Water supply of the La Vallée housing estate
  subtitle:
    fr: Refoulement, château d’eau et réseau maillé à deux étages
    en: Rising main, water tower and a looped network in two pressure zones
  location: {fr: Alger, en: Algiers}
  phase: {fr: Étude d’exemple, en: Example study}
  reference: LV-01
  date: 2026-12-20
  currency: DZD
  context:
    fr: |
      Le lotissement de La Vallée réunit 700 logements, en immeubles et en maisons, avec ses écoles, sa maternité et sa polyclinique. Entièrement loti, il ne connaîtra pas de croissance.
      L’eau, d’origine souterraine, est refoulée d’un réservoir existant vers un château d’eau. Le terrain descend d’une quarantaine de mètres : un réducteur de pression sépare la maille haute de la maille basse. Les prix sont ceux de 1982.
    en: |
      The La Vallée estate has 700 dwellings, in blocks and in houses, with its schools, its maternity hospital and its polyclinic. Being fully laid out, it will not grow.
      Groundwater is pumped from an existing tank to a water tower. The ground falls by some forty metres, so a pressure-reducing valve separates the upper loop from the lower one. The prices are those of 1982.
  prerequisites:
    - fr: "Niveler le réservoir de départ et le château d’eau : l’étude d’origine emploie deux systèmes de cotes distants de 52 m, et la hauteur de refoulement en dépend."
      en: "Level the suction tank and the tower: the original study uses two datums that are 52 m apart, and the pumps’ head depends on which is right."

criteria:
  velocity: {min: 0.3 m/s, max: 1.5 m/s}
  minor_losses: 15 %

economics: {interest: 8 %, years: 30, energy_price: 0.19}

catalogues:
  steel-1982:
    name: {fr: acier PN16, en: PN16 steel}
    material: steel
    roughness: 0.4 mm
    sizes: steel.csv
    assumed:
      sizes:
        fr: Matériau, épaisseur et classe supposés. Les prix des DN 100 et 125 sont extrapolés, à titre d’illustration.
        en: The material, wall and class are assumed. The prices of DN 100 and 125 are extrapolated, as an illustration.

demand:
  horizons: [2024]
  losses: 15 %
  k_max_day: 1.2
  alpha_max: 1.3
  assumed:
    losses:
      fr: Les données d’origine ne comptent pas de fuites ; cette marge est supposée.
      en: The original data allow for no leakage; this margin is assumed.
    zones.estate.consumers:
      fr: Les 600 lits de la maternité sont hors de proportion avec 4 900 habitants. L’étude d’origine applique à ce nombre une dotation par lit, mais l’appelle ailleurs des mètres carrés. Ses 90 m³/j, soit 12 % de la consommation, sont gardés par prudence ; la capacité de l’établissement est à confirmer.
      en: The maternity hospital’s 600 beds are out of proportion with 4,900 people. The original study applies a rate per bed to that number, but elsewhere calls it square metres. Its 90 m³/d, or 12% of the consumption, are kept to be safe; the hospital’s capacity is to be confirmed.
  zones:
    estate:
      name: La Vallée
      dwellings: 700
      occupancy: 7
      per_capita: 120 l/d
      consumers:
        - {name: {fr: École élémentaire, en: Elementary school}, count: 800, unit: &pupil {fr: élève, en: pupil}, unit_demand: 20 l/d}
        - {name: {fr: Collège, en: Middle school}, count: 300, unit: *pupil, unit_demand: 20 l/d}
        - {name: {fr: Centre de formation, en: Training centre}, count: 300, unit: *pupil, unit_demand: 20 l/d}
        - {name: {fr: École maternelle, en: Nursery school}, count: 150, unit: *pupil, unit_demand: 20 l/d}
        - {name: {fr: Crèche, en: Crèche}, count: 150, unit: {fr: enfant, en: child}, unit_demand: 20 l/d}
        - {name: {fr: Maternité, en: Maternity hospital}, count: 600, unit: {fr: lit, en: bed}, unit_demand: 150 l/d}
        - {name: {fr: Maison de jeunes, en: Youth centre}, count: 400, unit: m², unit_demand: 4 l/d}
        - {name: {fr: Polyclinique, en: Polyclinic}, count: 2400, unit: m², unit_demand: 15 l/d}
        - {name: {fr: Administration, en: Offices}, count: 800, unit: m², unit_demand: 10 l/d}
        - {name: {fr: Poste, en: Post office}, count: 600, unit: m², unit_demand: 10 l/d}
        - {name: {fr: Commerces, en: Shops}, count: 2000, unit: m², unit_demand: 4 l/d}

tanks:
  tower:
    name: {fr: Château d’eau, en: Water tower}
    daily_volume: =demand.estate.max_day
    inflow: {hours: [5-23]}
    outflow: {k_max_hour: =demand.estate.k_max_hour}
    existing_volume: 2000 m3
    floor_level: 77 m
    ground_level: 61 m            # where the profile of the rising main ends
    water_depth: 5 m
    fire_reserve: 200 m3          # half a metre of water: a thinner layer could not be kept apart
    service: {ground_level: 50 m, storeys: 5, appliance_pressure: 10 m, losses: 2 m}
    assumed:
      ground_level:
        fr: Le terrain est pris à la cote où finit le profil du refoulement, y compris au départ du réseau ; un nivellement doit la confirmer.
        en: The ground is taken at the level where the rising main’s profile ends, at the head of the network too; a survey must confirm it.
      inflow.hours: {fr: Plage de pompage supposée., en: The pumping window is assumed.}
      floor_level:
        fr: Les données d’origine placent l’eau à 93 m pour le refoulement et à 82 m pour la distribution. La cote de 82 m est retenue partout ; un nivellement doit la confirmer.
        en: The original data put the water at 93 m for the rising main and at 82 m for the distribution. The level of 82 m is used throughout, and a survey must confirm it.

mains:
  rising:
    name: {fr: Refoulement vers le château d’eau, en: Rising main to the tower}
    start_level: 67 m
    to: tanks.tower
    length: 2270 m
    profile: profile.csv
    depth: 1.1 m
    catalogue: steel-1982
    size: 150                   # the smallest size with a real price; leave out to have it chosen
    efficiency: 75 %
    assumed:
      profile: {fr: Les deux derniers points sont supposés., en: The last two points are assumed.}

pumps:
  station:
    name: {fr: Station de pompage, en: Pumping station}
    main: rising
    curve: [{flow: 17 l/s, head: 38 m, npsh_required: 3 m}]
    duty: 1
    standby: 1
    suction: {axis_level: 53.5 m, inner_diameter: 150 mm, length: 10 m, k: 2}
    assumed:
      curve:
        fr: Aucune pompe n’est encore choisie ; un seul point de fonctionnement la représente.
        en: No pump is chosen yet; a single duty point stands for it.
      suction: {fr: Pompes supposées au sol et en charge., en: The pumps are taken to stand at ground level with a flooded suction.}

surge:
  power-cut:
    name: {fr: Coupure de courant, en: Power cut}
    main: rising
    pump: station
    event: pump-trip
    air_vessel: {}

networks:
  estate:
    name: {fr: Réseau du lotissement, en: Estate network}
    nodes: nodes.csv
    pipes: pipes.csv
    sources: {R: =tanks.tower.floor_level}
    consumers: consumers.csv
    peak_flow: =demand.estate.peak_hour
    mean_flow: =demand.estate.mean_day
    spread: consumers
    catalogue: steel-1982
    valves: [{valve: RP, pipe: LM, setting: 30 m, bypass: true}]
    cases: [design, static, fire, outage, day]
    hydrants: [A, F, K, Q, T]
    fire: {flow: 17 l/s, pressure: 1 bar}
    pattern: k-1.9
    profiles: [[R, H, G, F, D, E]]
    lapray: true
    criteria: {pressure: {min: 27 m, max: 60 m}, min_diameter: 100 mm}
    assumed:
      nodes:
        fr: Les coordonnées sont schématiques ; les cotes de A, B, C, M, N et O sont supposées.
        en: The coordinates are schematic, and the levels of A, B, C, M, N and O are assumed.
      pipes:
        fr: Le plan étant perdu, l’antenne de D à A et la liaison de L à P sont reconstituées.
        en: As the plan is lost, the branch from D to A and the link from L to P are reconstructed.
      consumers:
        fr: Ce sont les équipements du chapitre des besoins, avec le même doute sur la maternité.
        en: These are the facilities of the chapter on demand, with the same doubt about the maternity hospital.
      hydrants: {fr: Emplacements supposés., en: Their places are assumed.}

site:
  description:
    fr: Le terrain couvre 39,37 ha, dont 7,22 déjà bâtis, sous un climat méditerranéen. Les logements se partagent entre 315 appartements, dans des immeubles de cinq niveaux qui fixent la pression de service, et 385 maisons.
    en: The land covers 39.37 ha, of which 7.22 are already built on, in a Mediterranean climate. The dwellings are 315 flats, in five-storey blocks that set the service pressure, and 385 houses.
  existing_works:
    - name: {fr: Réservoir de départ, en: Source tank}
      description: {fr: "30 000 m³", en: "30,000 m³"}
      diagnosis: {fr: État non documenté, en: Condition not documented}
    - name: {fr: Château d’eau, en: Water tower}
      description: {fr: "2 000 m³", en: "2,000 m³"}
      diagnosis: {fr: "Volume vérifié plus loin ; cote à confirmer", en: "Volume checked below; level to be confirmed"}

water_quality:
  origin: groundwater
  chlorination:
    daily_volume: =demand.estate.max_day
    dose: 0.6 mg/l
    hours_per_day: =mains.rising.hours_per_day
    contact_volume: =tanks.tower.fire_reserve
    baffling: 0.5
    peak_flow: =demand.estate.peak_hour
  assumed:
    chlorination.baffling: {fr: L’arrivée et le départ sont supposés opposés., en: The inlet and the outlet are taken to be opposite.}
    chlorination.contact_volume:
      fr: Le château d’eau est supposé vidé jusqu’à sa réserve d’incendie.
      en: The tower is taken as drawn down to its fire reserve.

laying:
  bed: 0.15 m
  cover: 1 m
  imported_sand: false
  paved_share: 50 %
  corrosion: {resistivity: 30 ohm.m, current_density: 0.5 mA/m2, anode_current: 0.05 A, anode_life: 15}
  assumed:
    paved_share: {fr: Le tracé n’a pas été reconnu., en: The route has not been walked.}
    corrosion: {fr: Le sol et les anodes n’ont pas été mesurés., en: The soil and the anodes have not been measured.}

costs:
  prices: prices.csv
  price_basis: {fr: dinars de 1982, en: dinars of 1982}
  extras:
    - {name: {fr: Installation et repli de chantier, en: Site set-up and clearance}, price: 80000, covers: setup}
  assumed:
    prices:
      fr: Seuls les prix de la fouille, du remblai, de l’évacuation et des conduites de DN 150 et plus sont d’origine ; les autres sont donnés à titre d’illustration.
      en: Only the prices of excavation, backfill, spoil and pipes of DN 150 and over are original; the others are illustrative.
    extras: {fr: "Prix donnés à titre d’illustration, sans valeur de marché.", en: "The prices are illustrative, and are not market prices."}
    vat: {fr: "Taux actuel, appliqué à titre d’illustration.", en: "The present rate, applied as an illustration."}

schedule: {}

memoir:
  chapters:
    choices:
      title: {fr: Contraintes et partis retenus, en: Constraints and choices}
      text: {fr: choix.md, en: choices.md}
      after: site
  bibliography:
    original:
      fr: "Projet de fin d’études sur l’alimentation en eau de La Vallée, École nationale polytechnique, Alger, 1984. Consulté à travers un relevé de ses données."
      en: "Final-year project on the water supply of La Vallée, École Nationale Polytechnique, Algiers, 1984. Consulted through a digest of its data."
    epanet:
      fr: "U.S. Environmental Protection Agency, EPANET 2.2, présentation du programme, github.com/USEPA/EPANET2.2."
      en: "U.S. Environmental Protection Agency, EPANET 2.2, overview of the program, github.com/USEPA/EPANET2.2."

scenarios:
  as-published:
    name: {fr: Étude publiée, en: As published}
    description:
      fr: "Les choix de 1984 : 930 m³/j, un coefficient de pointe de 2,4, les diamètres du projet et deux incendies simultanés."
      en: "The choices of 1984: 930 m³/d, a peak factor of 2.4, the project’s diameters and two fires at once."
    demand: {losses: 0 %, beta_max: beta.csv}
    tanks.tower: {daily_volume: 930 m3/d, fire_reserve: 120 m3, inflow.hours: 0-24, outflow: {k_max_hour: ~, pattern: k-1.5}}
    mains.rising: {to: ~, kind: pumped, daily_volume: 930 m3/d, hours_per_day: 20, end_level: 93 m, compare_hours: 24}
    pumps.station:
      curve: [{flow: 12.92 l/s, head: 38.6 m, npsh_required: 3 m}]
      suction: {axis_level: 68 m, inner_diameter: ~, length: ~, k: ~}
    site.connections: [{from: mains.rising, to: tanks.tower}, {from: tanks.tower, to: networks.estate}]
    surge: ~
    networks.estate:
      pipes: pipes-published.csv
      sources.R: 82 m
      peak_flow: ~
      spread: ~
      peak_factor: 2.4
      cases: [design, static, fire]
      pattern: ~
      hydrants: [A, T]
      fire: {flow: 15 l/s, together: true}
      mean_flow: ~
  round-the-clock:
    name: {fr: Pompage 24 h, en: 24 h pumping}
    description:
      fr: Le même volume est pompé jour et nuit, donc à plus faible débit.
      en: The same volume is pumped day and night, and so at a lower flow.
    tanks.tower.inflow.hours: 0-24
    pumps.station.regulation: speed
