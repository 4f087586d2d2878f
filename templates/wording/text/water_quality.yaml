water_quality:
  title: {fr: "Qualité de l'eau", en: "Water quality"}
  topic: {fr: "la qualité de l'eau", en: "the water quality"}
  analyses: {fr: "Analyses et limites", en: "Analyses and limits"}
  purpose:
    fr: "Chaque résultat est comparé à sa limite. Dépasser une limite sanitaire est une non-conformité ; dépasser une valeur indicative, notée (i), appelle une réserve. Un paramètre non mesuré n'est jamais tenu pour conforme, pas plus qu'un résultat « inférieur à » un seuil de détection qui dépasse lui-même la limite."
    en: "Each result is compared with its limit. Exceeding a health-based limit is a failure; exceeding an indicative value, marked (i), draws a warning. A parameter that was not measured is never taken as compliant, nor is a result “less than” a detection limit that is itself above the limit."
  standard_algeria:
    fr: "Les limites sont celles du décret exécutif algérien 11-125 de 2011, lu dans la transcription d'un tiers, sans la plupart des composés organiques. Le décret modificatif 14-96 n'a pas été consulté : **leur validité actuelle est à confirmer**."
    en: "The limits are those of Algerian executive decree 11-125 of 2011, read in a third party's transcription, without most organic compounds. Amending decree 14-96 was not consulted, so **they must be confirmed as current**."
  standard_who:
    fr: "Les limites sont une sélection des valeurs guides de l'OMS (quatrième édition et additifs). **L'original n'a pas été consulté**, et ces valeurs n'ont pas force de loi."
    en: "The limits are a selection of the WHO guideline values (fourth edition with addenda). **The original was not consulted**, and these values have no legal force."
  standard_eu:
    fr: "Les limites sont une sélection de celles de la directive européenne 2020/2184, avec pour le plomb et le chrome les valeurs exigibles en 2036. **Ses annexes n'ont pas été consultées dans l'original.**"
    en: "The limits are a selection from European directive 2020/2184, with the values due in 2036 for lead and chromium. **Its annexes were not consulted in the original.**"
  standard_own:
    fr: "Les limites sont celles que fournit le projet, sous la responsabilité de son auteur."
    en: "The limits are those that the project supplies, on its author's responsibility."
  statuses:
    fr: "Origine des valeurs de ce référentiel : {{ parts|series }}."
    en: "Sources of the values in this set: {{ parts|series }}."
  table:
    fr: "Résultats des analyses{% if more %} (suite){% endif %}"
    en: "Results of the analyses{% if more %} (continued){% endif %}"
  figure: {fr: "Valeurs mesurées, en part de leur limite", en: "Measured values as a share of their limits"}
  ignored:
    fr: "Paramètres fournis mais non évalués, faute d'être reconnus : {{ r.facts.ignored|series }}."
    en: "Parameters supplied but not assessed, as they are not recognised: {{ r.facts.ignored|series }}."
  indices:
    fr: "Caractère de l'eau et cohérence des analyses"
    en: "Character of the water and consistency of the analyses"
  method_hardness:
    fr: "La dureté se déduit du calcium et du magnésium (1 °f vaut 10 mg/l de CaCO₃) ; celle qu'annonce le laboratoire doit s'en approcher :"
    en: "Hardness follows from calcium and magnesium (1 °f is 10 mg/l as CaCO₃), and the laboratory's own figure should be close to it:"
  method_balance:
    fr: "Une eau est électriquement neutre. Un écart de plus de 5 % entre cations et anions rend l'analyse douteuse ; au-delà de 10 %, elle est à refaire. Un ion non détecté compte pour zéro, comme le potassium et les nitrates s'ils ne sont pas dosés :"
    en: "Water is electrically neutral. A difference of over 5% between cations and anions makes an analysis doubtful; over 10%, it must be repeated. An undetected ion counts as zero, as do potassium and nitrate if they were not measured:"
  method_langelier:
    fr: "L'indice de Langelier est négatif pour une eau agressive et positif pour une eau entartrante. L'alcalinité est déduite des bicarbonates lorsqu'ils sont dosés ; à défaut de résidu sec, les sels dissous valent 0,64 fois la conductivité :"
    en: "The Langelier index is negative for an aggressive water and positive for a scale-forming one. Alkalinity is taken from bicarbonate where that was measured; failing a dry residue, dissolved solids are 0.64 times the conductivity:"
  example: {fr: "Application à l'échantillon « {{ name }} » :", en: "For the sample “{{ name }}”:"}
  character_table:
    fr: "Minéralisation, d'après la conductivité, et dureté"
    en: "Mineralisation, from the conductivity, and hardness"
  balance_table:
    fr: "Balance ionique et équilibre calcocarbonique"
    en: "Ion balance and calcite equilibrium"
  treatment: {fr: "Traitement", en: "Treatment"}
  treatment_text:
    fr: "{% if r.sample_count.value %}L'origine de l'eau et les paramètres mesurés conduisent à la filière de principe suivante :{% else %}Faute d'analyse, la filière de principe ne tient compte que de l'origine de l'eau :{% endif %}"
    en: "{% if r.sample_count.value %}The water's origin and the parameters that were measured lead to this outline of treatment:{% else %}With no analysis, this outline of treatment rests on the water's origin alone:{% endif %}"
  stage:
    fr: "**{{ stage|named('water_treatment') }}**, {% if causes %}en raison de : {{ causes|series }}{% elif stage == 'disinfection' %}dans tous les cas, pour protéger l'eau jusqu'au robinet{% else %}comme pour toute eau de surface{% endif %}."
    en: "**{{ stage|named('water_treatment') }}**, {% if causes %}because of: {{ causes|series }}{% elif stage == 'disinfection' %}in every case, to protect the water as far as the tap{% else %}as for any surface water{% endif %}."
  chlorination: {fr: "Chloration", en: "Chlorination"}
  chlorination_data: {fr: "Données de la chloration", en: "Data for chlorination"}
  method_chlorine:
    fr: "La dose doit couvrir la demande en chlore de l'eau et laisser un résiduel libre ; elle se règle par un essai. Le temps de contact est compté au plus fort débit, et réduit d'un facteur qui traduit les courts-circuits dans la cuve :"
    en: "The dose must meet the water's chlorine demand and leave a free residual; it is set by a test. Contact time is counted at the maximum flow, and reduced by a factor for short-circuits in the tank:"
  decision:
    fr: "{% if not r.sample_count.value %}Aucune analyse n'est fournie : la potabilité n'est pas établie.{% elif r.facts.exceeded %}**Paramètres hors limite : {{ r.facts.exceeded|map('named', 'analyte')|series }}.** L'eau demande un traitement.{% else %}Aucun dépassement n'est constaté sur les paramètres mesurés.{% if r.facts.unproven %} Les analyses étant incomplètes, elles ne suffisent pas à établir la potabilité.{% endif %}{% endif %}{% if r.facts.unjudged %} **Paramètres sanitaires détectés, mais non jugés faute de limite : {{ r.facts.unjudged|map('named', 'analyte')|series }}.**{% endif %}{% if r.fails('ion_balance') or not r.passes('hardness_agrees') %} **Les résultats ne sont pas cohérents entre eux : les analyses sont à refaire.**{% endif %}{% if r.chlorine_mass %} La chloration à {{ r.chlorine_dose }} consomme {{ r.chlorine_mass }} de chlore actif.{% endif %}"
    en: "{% if not r.sample_count.value %}No analysis is supplied, so the water is not shown to be fit to drink.{% elif r.facts.exceeded %}**Parameters outside their limits: {{ r.facts.exceeded|map('named', 'analyte')|series }}.** The water needs treatment.{% else %}No limit is found to be exceeded among the measured parameters.{% if r.facts.unproven %} As the analyses are incomplete, they do not show the water to be fit to drink.{% endif %}{% endif %}{% if r.facts.unjudged %} **Health parameters found, but not judged for want of a limit: {{ r.facts.unjudged|map('named', 'analyte')|series }}.**{% endif %}{% if r.fails('ion_balance') or not r.passes('hardness_agrees') %} **The results disagree with one another: the analyses must be repeated.**{% endif %}{% if r.chlorine_mass %} Chlorination at {{ r.chlorine_dose }} uses {{ r.chlorine_mass }} of active chlorine.{% endif %}"
  finding:
    fr: "{% if not r.sample_count.value %}aucune analyse{% elif r.facts.exceeded %}hors limite : {{ r.facts.exceeded|map('named', 'analyte')|series }}{% else %}aucun dépassement constaté{% endif %}{% if r.facts.unjudged %} ; des résultats restent à juger{% endif %}{% if r.fails('ion_balance') %} ; analyses à refaire{% endif %}{% if r.chlorine_mass %} ; {{ r.chlorine_mass }} de chlore{% endif %}"
    en: "{% if not r.sample_count.value %}no analysis{% elif r.facts.exceeded %}outside the limits: {{ r.facts.exceeded|map('named', 'analyte')|series }}{% else %}no limit found exceeded{% endif %}{% if r.facts.unjudged %}; some results remain to be judged{% endif %}{% if r.fails('ion_balance') %}; analyses to be repeated{% endif %}{% if r.chlorine_mass %}; {{ r.chlorine_mass }} of chlorine{% endif %}"
  abstract:
    fr: "{% if not r.sample_count.value %}La chloration est dimensionnée, sans analyse de l'eau.{% elif r.facts.exceeded %}L'eau dépasse certaines limites et demande un traitement.{% else %}Les analyses ne montrent aucun dépassement sur les paramètres mesurés{% if r.fails('ion_balance') %}, mais elles sont incohérentes et à refaire{% endif %}.{% endif %}{% if r.facts.unjudged %} Des paramètres sanitaires détectés restent à juger, faute de limite.{% endif %}"
    en: "{% if not r.sample_count.value %}Chlorination is sized, with no analysis of the water.{% elif r.facts.exceeded %}The water exceeds some limits and needs treatment.{% else %}The analyses show no limit exceeded among the measured parameters{% if r.fails('ion_balance') %}, but they are inconsistent and must be repeated{% endif %}.{% endif %}{% if r.facts.unjudged %} Some health parameters that were found remain to be judged, for want of a limit.{% endif %}"
  verdict_warn:
    fr: "Cet avis vaut sous les réserves ci-dessus."
    en: "This assessment is subject to the warnings above."
  verdict_fail:
    fr: "Les points non conformes ci-dessus sont à régler avant la mise en distribution."
    en: "The failures above must be resolved before the water is supplied."
key:
  water_quality_standard: {fr: "Référentiel de potabilité", en: "Drinking-water standard"}
  water_quality_samples: {fr: "Analyses", en: "Analyses"}
  water_quality_origin: {fr: "Origine de l'eau", en: "Origin of the water"}
  water_quality_chlorination: {fr: "Chloration", en: "Chlorination"}
  chlorination_dose: {fr: "Dose de chlore actif", en: "Active chlorine dose"}
  chlorination_hours_per_day: {fr: "Durée de dosage par jour", en: "Time of dosing a day"}
source:
  limits_algeria:
    fr: "Limites de potabilité : décret exécutif algérien 11-125 (2011)."
    en: "Drinking-water limits: Algerian executive decree 11-125 (2011)."
  limits_who:
    fr: "Limites de potabilité : directives de l'OMS, quatrième édition, d'après des tableaux publics."
    en: "Drinking-water limits: WHO guidelines, fourth edition, after public tables."
  limits_eu:
    fr: "Limites de potabilité : directive (UE) 2020/2184, d'après des tableaux publics."
    en: "Drinking-water limits: directive (EU) 2020/2184, after public tables."
  water_indices:
    fr: "Classes de minéralisation et de dureté, coefficients de l'indice de Langelier et traitements associés aux paramètres."
    en: "Classes of mineralisation and hardness, coefficients of the Langelier index and the treatment for each parameter."
check:
  ion_balance:
    title: {fr: "Balance ionique", en: "Ion balance"}
    remedy:
      fr: "Un ion est mal dosé ou manque : faire refaire l'analyse."
      en: "An ion is wrongly measured or missing: have the analysis repeated."
    unchecked:
      fr: "Tous les ions majeurs ne sont pas dosés : l'analyse ne peut pas être recoupée."
      en: "Not all the major ions were measured, so the analysis cannot be cross-checked."
  hardness_agrees:
    title: {fr: "Écart entre duretés annoncée et calculée", en: "Difference between reported and computed hardness"}
    remedy:
      fr: "Faire vérifier par le laboratoire les dosages et l'unité de la dureté."
      en: "Have the laboratory check its measurements and the unit of the hardness."
  computed_hardness:
    title: {fr: "Dureté calculée", en: "Computed hardness"}
    remedy:
      fr: "Envisager un adoucissement ou un mélange avec une eau plus douce."
      en: "Consider softening, or blending with a softer water."
  langelier:
    title: {fr: "Indice de Langelier", en: "Langelier index"}
    remedy:
      fr: "Une eau agressive attaque ciments et métaux ; une eau entartrante obstrue les conduites. Confirmer par un pH mesuré sur place avant de la corriger."
      en: "Aggressive water attacks cement and metal; scale-forming water clogs the pipes. Confirm with a pH measured on site before correcting it."
    unchecked:
      fr: "Il demande le pH, la température, le calcium, l'alcalinité et la conductivité ou le résidu sec."
      en: "It needs pH, temperature, calcium, alkalinity, and conductivity or dry residue."
  analysis_given:
    title: {fr: "Potabilité", en: "Potability"}
    remedy:
      fr: "Aucune analyse n'est fournie : faire analyser l'eau avant de la distribuer."
      en: "No analysis is supplied: have the water analysed before it is put into supply."
  analysis_scope:
    title: {fr: "Limites sanitaires contrôlées", en: "Health-based limits tested"}
    remedy:
      fr: "Restent à établir : {{ r.facts.unproven|map('named', 'analyte')|map('uncapital')|series }}."
      en: "Still to be established: {{ r.facts.unproven|map('named', 'analyte')|map('uncapital')|series }}."
  analysis_unread:
    title: {fr: "Paramètres non reconnus", en: "Parameters not recognised"}
    remedy:
      fr: "Corriger leur nom, ou les évaluer à part."
      en: "Correct their names, or assess them separately."
  chlorine_contact:
    title: {fr: "Temps de contact du chlore", en: "Chlorine contact time"}
    remedy:
      fr: "Porter le volume de contact à {{ r.needed_contact_volume }}, ou cloisonner la cuve."
      en: "Raise the contact volume to {{ r.needed_contact_volume }}, or fit baffles."
    unchecked:
      fr: "Le volume de contact n'est pas donné ; il faut {{ r.needed_contact_volume }} avant le premier abonné."
      en: "The contact volume is not given; {{ r.needed_contact_volume }} are needed before the first consumer."
  chlorine_dose:
    title: {fr: "Dose de chlore", en: "Dose of chlorine"}
    remedy:
      fr: "Réduire la demande en chlore par un traitement préalable, et contrôler le résiduel et les sous-produits."
      en: "Lower the chlorine demand by earlier treatment, and test the residual and the by-products."
