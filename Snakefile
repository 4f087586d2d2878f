"""hydromemo: from project.yaml to the tables and the memoirs.

    snakemake -c2                                              every project under projects/
    snakemake -c2 --config projects=my-study only=tables       also: lang=fr engine=typst output=elsewhere since=v1

Each job writes one file under output/<project>/.work/<rule>/, named after a digest of its inputs
and of the whole program. `publish` then fills the output folder. docs/clusters.md gives the keys of
--config, and says why --lint finds no logs.
"""

from hydromemo.workflow.rules import Rules

build = Rules(config)

wildcard_constraints:
    project="[^/]+",
    key="[^/]+",

# On a cluster, a project's light jobs go as one, and these stay on the machine that submits.
localrules: all, record_provenance, publish, refuse_project

LIGHT = dict(mem_mb=500, runtime=2)

rule all:
    input: build.targets

onstart:
    build.start()

onsuccess:
    build.sum_up()

onerror:
    build.sum_up()


# The calculation steps: a job for each item. An item's inputs are the results that it refers to.

rule describe_study:
    """Title, languages and cover."""
    input: build.needs("describe_study")
    output: build.file("describe_study")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule gather_text:
    """The author's own text, pictures and settings."""
    input: build.needs("gather_text")
    output: build.file("gather_text")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule estimate_demand:
    """Population and demand of each zone at each horizon."""
    input: build.needs("estimate_demand")
    output: build.file("estimate_demand")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule size_tank:
    """Balance, volume and dimensions of a tank."""
    input: build.needs("size_tank")
    output: build.file("size_tank")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule design_gravity_main:
    """Size, surge and class of a gravity main."""
    input: build.needs("design_gravity_main")
    output: build.file("design_gravity_main")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule design_pumped_main:
    """Economic size and head of a rising main."""
    input: build.needs("design_pumped_main")
    output: build.file("design_pumped_main")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule select_pumps:
    """Duty, regulation, NPSH and motors of a station."""
    input: build.needs("select_pumps")
    output: build.file("select_pumps")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule simulate_surge:
    """Water hammer on a main, and its protection."""
    input: build.needs("simulate_surge")
    output: build.file("simulate_surge")
    group: "design"
    resources: mem_mb=500, runtime=10
    run: build.compute(rule, wildcards)

rule design_network:
    """Sizes and pressures of a distribution network."""
    input: build.needs("design_network")
    output: build.file("design_network")
    group: "design"
    resources: mem_mb=1000, runtime=30
    run: build.compute(rule, wildcards)

rule estimate_rainfall:
    """The design rain and its curves."""
    input: build.needs("estimate_rainfall")
    output: build.file("estimate_rainfall")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule design_sewer:
    """Flows, profile, sizes and overflows of a sewer network."""
    input: build.needs("design_sewer")
    output: build.file("design_sewer")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule check_sewer:
    """Water lines, freeboard and flooding of an existing sewer, by SWMM."""
    input: build.needs("check_sewer")
    output: build.file("check_sewer")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule size_lift_station:
    """Wet well and pumps, or screws, of a lift station."""
    input: build.needs("size_lift_station")
    output: build.file("size_lift_station")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule size_basin:
    """Volume, shape, outlet and spillway of a retention or infiltration basin."""
    input: build.needs("size_basin")
    output: build.file("size_basin")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule check_treatment_plant:
    """Flows and loads against an existing plant."""
    input: build.needs("check_treatment_plant")
    output: build.file("check_treatment_plant")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule describe_site:
    """Location, climate, existing works and the diagram of the system."""
    input: build.needs("describe_site")
    output: build.file("describe_site")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule balance_resources:
    """Springs, wells and intakes against the demand."""
    input: build.needs("balance_resources")
    output: build.file("balance_resources")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule assess_water_quality:
    """Analyses against limits, treatment and chlorination."""
    input: build.needs("assess_water_quality")
    output: build.file("assess_water_quality")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule prove_scheme:
    """The joints between the items, and the whole scheme run in another engine."""
    input: build.needs("prove_scheme")
    output: build.file("prove_scheme")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule detail_laying:
    """Trenches, thrust blocks, tests and corrosion."""
    input: build.needs("detail_laying")
    output: build.file("detail_laying")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule estimate_costs:
    """Quantities and the priced estimate."""
    input: build.needs("estimate_costs")
    output: build.file("estimate_costs")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule cost_water:
    """The cost of a cubic metre."""
    input: build.needs("cost_water")
    output: build.file("cost_water")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule plan_schedule:
    """Durations, critical path, plant and staff."""
    input: build.needs("plan_schedule")
    output: build.file("plan_schedule")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)


# The study as a whole. A scenario goes through the rules above; only the steps that it changes run again.

rule tabulate_scenario:
    """The CSV tables of one scenario."""
    input: build.needs("tabulate_scenario")
    output: build.file("tabulate_scenario")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule compare_scenarios:
    """Cost, energy and checks of the project and its scenarios."""
    input: build.needs("compare_scenarios")
    output: build.file("compare_scenarios")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule compare_revision:
    """The changes since a git revision, on request."""
    input: build.needs("compare_revision")
    output: build.file("compare_revision")
    group: "design"
    resources: mem_mb=1000, runtime=30
    run: build.compute(rule, wildcards)

rule record_provenance:
    """The versions and the input digests."""
    input: build.needs("record_provenance")
    output: build.file("record_provenance")
    run: build.compute(rule, wildcards)


# The documents: the heavy jobs go to workers, so that the languages run side by side.
# The longest chain has priority.

rule write_tables:
    """The CSV tables."""
    input: build.needs("write_tables")
    output: build.file("write_tables")
    group: "design"
    resources: **LIGHT
    run: build.compute(rule, wildcards)

rule draw_figures:
    """The figures, in one language."""
    input: build.needs("draw_figures")
    output: build.file("draw_figures")
    priority: 4
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule write_memoir:
    """The HTML memoir."""
    input: build.needs("write_memoir")
    output: build.file("write_memoir")
    priority: 2
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule typeset_memoir:
    """The PDF memoir."""
    input: build.needs("typeset_memoir")
    output: build.file("typeset_memoir")
    priority: 3
    resources: mem_mb=1500, runtime=10
    run: build.delegate(rule, wildcards)

rule write_synthesis:
    """The client's synthesis, as a PDF."""
    input: build.needs("write_synthesis")
    output: build.file("write_synthesis")
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule write_docx:
    """The Word memoir."""
    input: build.needs("write_docx")
    output: build.file("write_docx")
    priority: 1
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule draw_sheets:
    """The A3 sheets."""
    input: build.needs("draw_sheets")
    output: build.file("draw_sheets")
    resources: mem_mb=1500, runtime=10
    run: build.delegate(rule, wildcards)

rule write_cad:
    """The DXF and GeoJSON files."""
    input: build.needs("write_cad")
    output: build.file("write_cad")
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule write_workbook:
    """The tables as one workbook."""
    input: build.needs("write_workbook")
    output: build.file("write_workbook")
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule write_study_book:
    """The workbook that people read, with its live estimate."""
    input: build.needs("write_study_book")
    output: build.file("write_study_book")
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule write_tender:
    """The bill with no price, for bidders."""
    input: build.needs("write_tender")
    output: build.file("write_tender")
    resources: mem_mb=1000, runtime=10
    run: build.delegate(rule, wildcards)

rule publish:
    """Fill the output folder, once all the rest has succeeded."""
    input: build.wanted
    output: touch(build.file("publish", "done"))
    run: build.publish(wildcards)

rule refuse_project:
    """Fail for a project whose input is wrong, without stopping the others."""
    output: build.file("refuse_project", "done")
    run: build.refuse(wildcards)
