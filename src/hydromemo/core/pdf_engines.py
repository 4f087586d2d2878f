"""The engines that can set a memoir as a PDF. The first is the default."""

from typing import Literal, get_args

PdfEngine = Literal["weasyprint", "typst"]
PDF_ENGINES: tuple[str, ...] = get_args(PdfEngine)
