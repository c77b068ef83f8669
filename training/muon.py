"""Muon (Jordan and others, 2024): momentum, made orthogonal by a Newton-Schulz iteration before each step."""

import torch
from torch import Tensor

MOMENTUM = 0.92
DECAY = 0.02
QUINTIC = (3.4445, -4.7750, 2.0315)


def orthogonal(matrix: Tensor) -> Tensor:
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonal(matrix.T).T
    linear, cubic, quintic = QUINTIC
    result = matrix / (matrix.norm() + 1e-7)
    for _ in range(4):
        gram = result @ result.T
        result = linear * result + (cubic * gram + quintic * gram @ gram) @ result
    return result


class Muon:
    def __init__(self, weights: list[Tensor]) -> None:
        self.weights = weights
        self.velocities = [torch.zeros_like(weight) for weight in weights]

    def step(self, rate: float) -> None:
        with torch.no_grad():
            for weight, velocity in zip(self.weights, self.velocities):
                velocity.mul_(MOMENTUM).add_(weight.grad)
                ahead = weight.grad + MOMENTUM * velocity
                update = orthogonal(ahead.reshape(len(weight), -1)).view(weight.shape)
                weight.mul_(1 - rate * DECAY).sub_(update, alpha=rate)
