import re

import pytest
from support import CASES, EXAMPLE_NAMES, results_of

from hydromemo.core.paths import EXAMPLES
from hydromemo.documents.memoir.latex import Latex, evaluate, printed_digits
from hydromemo.hydraulics import demand, head_loss
from hydromemo.language.wording import Wording


def plain(latex):
    return re.sub(r"\\text\{([^}]*)\}", r"\1", latex)


def test_one_definition_gives_the_formula_and_its_numbers():
    latex = Latex(Wording("fr", "labels"))
    worked = head_loss.velocity.work(0.0065, 0.1)
    assert plain(latex.general(worked)) == r"V = \frac{4\,Q}{π\,{D}^{2}}"
    assert (
        plain(latex.numeric(worked))
        == r"V = \frac{4 \times 0,0065}{π \times {0,1}^{2}} = 0,8276\;m/s"
    )


def test_units_show_where_the_numbers_need_them():
    worked = demand.domestic.work(1000, 0.15 / 86400)
    assert plain(Latex(Wording("en", "labels")).numeric(worked)).endswith(
        r"1,000 \times 150\;l/d = 150\;m³/d"
    )


def test_a_negative_number_is_bracketed():
    assert r"5 - \left(-2\right) = 7" in plain(
        Latex(Wording("en", "labels")).numeric(head_loss.pressure.work(5, -2))
    )


@pytest.mark.parametrize(
    "folder", [*(EXAMPLES / name for name in EXAMPLE_NAMES), CASES / "ait-adella"], ids=str
)
def test_every_worked_line_can_be_redone_with_a_calculator(folder):
    lines = [worked for result in results_of(folder).values() for worked in result.worked.values()]
    assert len(lines) > 20
    for worked in lines:
        redone = evaluate(worked.expression, {term.name: term.value for term in worked.terms})
        assert redone == pytest.approx(worked.result.value), worked.result.name
        assert printed_digits(worked) < 9, worked.result.name
