import random

import pytest

from gui.report.writers.pagination import FORBID, Box, paginate

ROOM = 1000
LINE, FIGURE = Box(20), Box(300, give=80)


def pages_of(boxes):
    steps = paginate(boxes, ROOM)
    while True:
        try:
            next(steps)
        except StopIteration as end:
            return end.value


def filled(boxes, page):
    first = boxes[page.boxes.start]
    heights = (boxes[i].gap + boxes[i].height - page.squeeze * boxes[i].give for i in page.boxes)
    return first.head - first.gap + sum(heights)


def test_a_figure_shrinks_to_save_a_page():
    (page,) = pages_of([FIGURE, *[LINE] * 37])
    assert page.squeeze == 0.5


def test_a_box_taller_than_a_page_still_gets_one():
    assert [len(page.boxes) for page in pages_of([Box(1500), LINE])] == [1, 1]


@pytest.mark.parametrize("seed", range(30))
def test_no_page_overflows_ends_in_a_heading_or_is_nearly_empty(seed):
    dice, boxes = random.Random(seed), []
    while sum(box.height for box in boxes) < ROOM * (1 + seed / 10):
        section = [Box(25, gap=16, penalty=0), Box(20, penalty=FORBID)]
        boxes += section + dice.choice([[FIGURE], [LINE] * 3, [Box(18, head=18)] * 12])
    pages = pages_of(boxes)
    assert [i for page in pages for i in page.boxes] == [*range(len(boxes))]
    assert all(boxes[page.boxes.start].penalty < FORBID for page in pages)
    assert all(0.3 * ROOM < filled(boxes, page) < ROOM + 1e-6 for page in pages)
