"""Prints, as JSON, what python-pptx finds in a presentation."""

import json
import sys
from collections.abc import Iterator

from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE
from pptx.shapes.base import BaseShape
from pptx.shapes.shapetree import SlideShapes
from pptx.slide import Slide


def leaves(shapes: SlideShapes) -> Iterator[BaseShape]:
    for shape in shapes:
        if shape.shape_type == MSO_SHAPE_TYPE.GROUP:
            yield from leaves(shape.shapes)
        else:
            yield shape


def describe(slide: Slide) -> dict[str, object]:
    shapes = list(leaves(slide.shapes))
    return {
        "names": [shape.name for shape in slide.shapes],
        "texts": [shape.text_frame.text for shape in shapes if shape.has_text_frame],
        "pictures": sum(shape.shape_type == MSO_SHAPE_TYPE.PICTURE for shape in shapes),
        "altTexts": [str(text) for text in slide.element.xpath(".//p:cNvPr/@descr")],
        "notes": slide.notes_slide.notes_text_frame.text,
    }


print(json.dumps([describe(slide) for slide in Presentation(sys.argv[1]).slides]))
