"""How far the network's maps are from their targets."""

from torch import Tensor
from torch.nn import functional as F

from maps import INDEX, MEASURES
from unet import as_measure

# Each map's weight, and the cells on which it means something.
TERMS = {
    "node": (3, "all"), "centre": (14, "all"), "edge": (3, "all"),
    "label": (3, "all"), "otherText": (2, "all"), "photograph": (0.8, "all"), "saliency": (1.5, "all"),
    "radius": (12, "node"), "hollow": (1, "node"), "named": (0.7, "node"), "rimmed": (0.7, "node"),
    "width": (12, "edge"), "curved": (0.9, "edge"), "tangentCos": (2.5, "edge"), "tangentSin": (2.5, "edge"),
    "bendX": (4, "edge"), "bendY": (4, "edge"),
}


def evenly(mask: Tensor) -> Tensor:
    """Weights that sum to 1, under which a crowded crop counts little more than a sparse one."""
    weights = mask / (mask.sum((1, 2), keepdim=True) + 30) ** 0.7
    return weights / (weights.sum() + 1e-6)


def losses_of(output: Tensor, targets: Tensor) -> dict[str, Tensor]:
    target = targets.unbind(1)
    predicted = output.float().contiguous().unbind(1)
    weights = {
        "node": evenly(target[INDEX["node"]] * (0.15 + target[INDEX["centre"]])),
        "edge": evenly(target[INDEX["edge"]]),
    }
    losses = {}
    for name, (weight, cells) in TERMS.items():
        guess, truth = predicted[INDEX[name]], target[INDEX[name]]
        if name in MEASURES:
            # Most edges do not bend, and under a plain L1 loss the network would settle on saying that none does.
            beta = 0.15 if name.startswith("bend") else 0.01
            error = F.smooth_l1_loss(as_measure(guess), truth, reduction="none", beta=beta)
        else:
            error = F.binary_cross_entropy_with_logits(guess, truth, reduction="none")
        losses[name] = weight * (error.mean() if cells == "all" else (error * weights[cells]).sum())
    return losses
