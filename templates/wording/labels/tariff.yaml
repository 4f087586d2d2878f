quantity:
  utility: {fr: "Service", en: "Service"}
  partial: {fr: "Coût partiel", en: "Partial cost"}
  first_investment: {fr: "Investissement initial", en: "Initial investment"}
  asset_value: {fr: "Valeur à neuf", en: "Value when new"}
  useful_life: {fr: "Durée de vie, en années", en: "Asset life, in years"}
  remaining_life: {fr: "Années restantes", en: "Years left"}
  life_source: {fr: "Origine de la durée", en: "Source of the asset life"}
  capital_annuity: {fr: "Charge de capital", en: "Capital charge"}
  fund_interest: {fr: "Taux de placement des provisions", en: "Interest on the renewal provisions"}
  renewal_provision: {fr: "Provision de renouvellement", en: "Renewal provision"}
  sinking_provision: {fr: "Provision d'un ouvrage neuf", en: "Renewal provision for a new asset"}
  straight_provision: {fr: "Provision, sans intérêt", en: "Renewal provision, with no interest"}
  deferred_provision: {fr: "Provision d'un ouvrage existant", en: "Renewal provision for an existing asset"}
  renewal_outlay: {fr: "Renouvellements de l'année", en: "Renewals in the year"}
  receipts: {fr: "Recettes", en: "Receipts"}
  cash_balance: {fr: "Trésorerie en fin d'année", en: "Cash at the year's end"}
  upkeep_rate: {fr: "Taux annuel d'entretien", en: "Annual rate of maintenance"}
  upkeep_source: {fr: "Origine du taux", en: "Source of the rate"}
  upkeep_cost: {fr: "Entretien", en: "Maintenance"}
  expense: {fr: "Poste", en: "Expense"}
  annual_capital_cost: {fr: "Charges de capital", en: "Capital charges"}
  annual_renewal_cost: {fr: "Provisions de renouvellement", en: "Renewal provisions"}
  annual_operating_cost: {fr: "Charges d'exploitation", en: "Running costs"}
  collection_rate: {fr: "Taux de recouvrement", en: "Collection rate"}
  used_volume: {fr: "Volume du jour moyen, hors pertes", en: "Volume of the average day, without losses"}
  billed_volume: {fr: "Volume facturé et payé", en: "Volume billed and paid for"}
  operating_per_m3: {fr: "Exploitation seule", en: "Operation only"}
  renewing_per_m3: {fr: "Exploitation et renouvellement", en: "Operation and renewal"}
  cost_per_m3: {fr: "Coût complet", en: "Full cost"}
  levelised_operating: {fr: "Coût actualisé d'exploitation", en: "Levelised cost of operation"}
  levelised_renewing: {fr: "Coût actualisé, avec le renouvellement", en: "Levelised cost, with renewal"}
  levelised_cost: {fr: "Coût complet actualisé", en: "Levelised full cost"}
  discounted_cost: {fr: "Somme actualisée des charges", en: "Present value of the costs"}
  discounted_volume: {fr: "Somme actualisée des volumes payés", en: "Discounted sum of the volumes paid for"}
  unit_cost_of_water: {fr: "Coût du mètre cube", en: "Cost of a cubic metre"}
  least_unit_cost: {fr: "Coût partiel du mètre cube", en: "Partial cost of a cubic metre"}
  design_horizon: {fr: "Horizon du projet", en: "Design year"}
  first_year: {fr: "Première année de service", en: "First year of service"}
  study_period: {fr: "Années de service étudiées", en: "Years of service studied"}
  water_price: {fr: "Prix de vente", en: "Price of water"}
  household_use: {fr: "Consommation journalière d'un ménage", en: "Daily use of a household"}
  monthly_bill: {fr: "Facture mensuelle d'un ménage", en: "Monthly bill of a household"}
  lowered_by: {fr: "Écart bas", en: "Low deviation"}
  raised_by: {fr: "Écart haut", en: "High deviation"}
  cost_if_lower: {fr: "Coût, hypothèse en baisse", en: "Cost with the lower value"}
  cost_if_higher: {fr: "Coût, hypothèse en hausse", en: "Cost with the higher value"}
term:
  supply: {fr: "Eau potable", en: "Water supply"}
  sewerage: {fr: "Assainissement", en: "Sewerage"}
  operation: {fr: "L'exploitation", en: "Operation"}
  renewal: {fr: "L'exploitation et le renouvellement", en: "Operation and renewal"}
  full: {fr: "Le coût complet", en: "The full cost"}
  asset_pipes: {fr: "Conduites, avec leurs terrassements", en: "Pipes, with their earthworks"}
  asset_tank: {fr: "Réservoir", en: "Tank"}
  asset_wet_well: {fr: "Bâche de relevage", en: "Wet well"}
  asset_emergency_tank: {fr: "Bassin de secours", en: "Emergency tank"}
  existing_asset: {fr: "Ouvrage existant", en: "Existing asset"}
  expense_electricity: {fr: "Électricité", en: "Electricity"}
  expense_fuel: {fr: "Carburant", en: "Fuel"}
  expense_chlorine: {fr: "Chlore actif", en: "Active chlorine"}
  expense_staff: {fr: "Personnel", en: "Staff"}
  expense_staff_allowance: {fr: "Personnel, au forfait", en: "Staff, as an allowance"}
  expense_upkeep: {fr: "Entretien", en: "Maintenance"}
  expense_other: {fr: "Autre charge", en: "Other expense"}
  person_months: {fr: "mois/an", en: "months/y"}
  vary_interest: {fr: "Taux d'intérêt", en: "Interest rate"}
  vary_volume: {fr: "Volume vendu", en: "Volume sold"}
  vary_investment: {fr: "Coût des ouvrages", en: "Cost of the works"}
  vary_lives: {fr: "Durées de vie", en: "Asset lives"}
  vary_energy: {fr: "Prix de l'énergie", en: "Energy price"}
  vary_staff: {fr: "Frais de personnel", en: "Cost of staff"}
  vary_upkeep: {fr: "Frais d'entretien", en: "Cost of maintenance"}
  vary_chlorine: {fr: "Prix du chlore", en: "Price of chlorine"}
  vary_expenses: {fr: "Autres charges", en: "Other expenses"}
  vary_other: {fr: "Chlore et autres charges", en: "Chlorine and other expenses"}
