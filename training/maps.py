"""The maps that the network yields, in the order of compute/style/read/maps.ts."""

MAPS = [
    "node", "centre", "radius", "hollow", "named", "rimmed",
    "edge", "width", "curved", "tangentCos", "tangentSin",
    "label", "otherText", "photograph", "bendX", "bendY", "saliency",
]
INDEX = {name: index for index, name in enumerate(MAPS)}
# These are linear outputs; the others pass through a sigmoid.
MEASURES = ["radius", "width", "tangentCos", "tangentSin", "bendX", "bendY"]
STRIDE = 4
