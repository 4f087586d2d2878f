"""All the figures of a study, drawing only those of the results that changed."""

import json
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from hydromemo.core.cache import Cache, digest
from hydromemo.core.results import Result
from hydromemo.documents.landmarks import with_landmarks
from hydromemo.documents.wanted import require_labels
from hydromemo.subjects.registry import SUBJECTS


def draw_all(
    results: Sequence[Result],
    language: str,
    cache: Cache,
    tools: str = "",
    each: Callable[..., Iterable[str]] = map,
) -> dict[str, dict[str, str]]:
    """Return each result's SVG figures, by its address and their name. `each` may map in parallel."""
    require_labels(results)
    currency = results[0].facts["currency"]
    drawn = {
        digest(tools, currency, result.dumps()): result
        for result in with_landmarks(results, language)
        if "lacks" not in result.facts
        and result.section in SUBJECTS
        and SUBJECTS[result.section].figures
    }
    changed = {key: result for key, result in drawn.items() if key not in cache.kept}
    # The largest first, which takes the longest.
    changed = dict(sorted(changed.items(), key=lambda pair: -len(pair[1].checks)))
    fresh = dict(
        zip(
            changed,
            each(partial(_draw, language=language, currency=currency), changed.values()),
            strict=True,
        )
    )
    return {
        result.address: json.loads(cache.get(key, partial(fresh.__getitem__, key)))
        for key, result in drawn.items()
    }


def _draw(result: Result, language: str, currency: str) -> str:
    from hydromemo.figures.pen import Pen, to_svg

    draw = SUBJECTS[result.section].drawer(result, "figures", "draw")
    return json.dumps(
        {name: to_svg(figure) for name, figure in draw(result, Pen(language, currency))}
    )
