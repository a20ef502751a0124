"""When two pictures are the same. tests/src/python_tools.rs holds this to the rule in Rust."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

CHANNEL_TOLERANCE = 4
STRAY_PIXELS = 20
DRAWN_FOR_EACH_STRAY = 200

# Rows of pixels of red, green and blue.
Frame = NDArray[np.int_]


def read(path: Path) -> Frame:
    return np.asarray(Image.open(path).convert("RGB"), dtype=int)


def off(first: Frame, second: Frame) -> NDArray[np.bool_]:
    """The pixels with a channel that differs by more than the tolerance."""
    return np.asarray(abs(first - second).max(axis=2) > CHANNEL_TOLERANCE)


def drawn(frame: Frame) -> NDArray[np.bool_]:
    """The pixels that are not of the commonest colour. Of two such colours the greater counts."""
    packed = frame @ [1 << 16, 1 << 8, 1]
    colours, counts = np.unique(packed, return_counts=True)
    return np.asarray(packed != colours[counts == counts.max()].max())


def drawn_in_either(first: Frame, second: Frame) -> int:
    return int((drawn(first) | drawn(second)).sum())


def same_on_one_renderer(first: Frame, second: Frame) -> bool:
    return first.shape == second.shape and bool(off(first, second).sum() <= STRAY_PIXELS)


def same_on_two_renderers(first: Frame, second: Frame) -> bool:
    """Two renderers disagree along edges, so 0.5% of the drawn pixels may be off too."""
    if first.shape != second.shape:
        return False
    allowed = max(STRAY_PIXELS, drawn_in_either(first, second) // DRAWN_FOR_EACH_STRAY)
    return bool(off(first, second).sum() <= allowed)
