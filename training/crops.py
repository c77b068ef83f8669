"""Batches from the file that write-crops.ts makes, mirrored and recoloured at random."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional as F

from maps import INDEX, MAPS, STRIDE

CROP = 256
CELLS = CROP // STRIDE
PIXEL_BYTES = CROP * CROP * 3
RECORD_BYTES = PIXEL_BYTES + (len(MAPS) - 1) * CELLS * CELLS + 3
# In cells.
SALIENCY_BLUR = 4.5


def saliency_of(targets: Tensor) -> Tensor:
    """Where the graph's mass is: a blur of nodes and, more lightly, edges, which saturates."""
    mass = targets[:, INDEX["node"]] + targets[:, INDEX["centre"]] + 0.22 * targets[:, INDEX["edge"]]
    cells = torch.arange(CELLS).float()
    blur = F.softmax(-((cells[:, None] - cells) ** 2) / (2 * SALIENCY_BLUR**2), dim=1)
    return 1 - torch.exp(-5 * (blur @ mass @ blur.T))


class Crops:
    def __init__(self, file: str, seed: int) -> None:
        self.records = np.memmap(file, np.uint8, "r").reshape(-1, RECORD_BYTES)
        self.random = np.random.default_rng(seed)
        self.queue: list[int] = []

    def next_record(self) -> Tensor:
        if not self.queue:
            self.queue = self.random.permutation(len(self.records)).tolist()
        return torch.from_numpy(np.array(self.records[self.queue.pop()]))

    def sample(self) -> tuple[Tensor, Tensor]:
        record = self.next_record()
        picture = record[:PIXEL_BYTES].view(CROP, CROP, 3)
        targets = record[PIXEL_BYTES:-3].view(-1, CELLS, CELLS)
        # The reader can only guess at the background before the network has run, and may guess wrong.
        background = picture[0, 0] if self.random.random() < 0.15 else record[-3:]
        for axis, odds, bend in ((0, 0.25, "bendY"), (1, 0.35, "bendX")):
            if self.random.random() < odds:
                picture, targets = picture.flip(axis), targets.flip(axis + 1)
                for name in ("tangentSin", bend):
                    targets[INDEX[name]] = 255 - targets[INDEX[name]]
        if self.random.random() < 0.15:
            picture, targets = picture.transpose(0, 1), targets.transpose(1, 2)
            targets[INDEX["tangentCos"]] = 255 - targets[INDEX["tangentCos"]]
            targets[[INDEX["bendX"], INDEX["bendY"]]] = targets[[INDEX["bendY"], INDEX["bendX"]]]
        recolour = torch.eye(3)[self.random.permutation(3)] * (-1 if self.random.random() < 0.2 else 1)
        if self.random.random() < 0.3:
            recolour *= self.random.uniform(0.6, 1)
        channels = picture.permute(2, 0, 1).reshape(3, -1).float().sub_(background[:, None])
        return (recolour / 255) @ channels, targets

    def batch(self, size: int) -> tuple[Tensor, Tensor]:
        pictures, drawn = zip(*(self.sample() for _ in range(size)))
        targets = torch.stack(drawn).float() / 255
        return torch.stack(pictures).view(size, 3, CROP, CROP), torch.cat([targets, saliency_of(targets)[:, None]], 1)
